/** What input may hold. Past one of these it is refused at once, instead of filling the memory. */
export const LIMITS = {
  /** Of a file that is read whole, after unzipping too. Traces and certificates are read by lines, at any size. */
  fileBytes: 64 * 2 ** 20,
  lineCharacters: 64 * 2 ** 20,
  variables: 50_000,
  rows: 100_000,
  coefficients: 500_000,
  nameCharacters: 10_000,
  digits: 10_000,
  /** Of all the numbers of a model, written out: `1e9999` is short in a file and long in memory. */
  digitsInAll: 20_000_000,
  jsonNesting: 64,
  jsonValues: 5_000_000,
  exponent: 10_000,
  /** Rows times columns of the first tableau, which is dense. */
  tableauCells: 10_000_000,
} as const;
