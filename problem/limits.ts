/** What input may hold. Past one of these it is refused at once, instead of filling the memory. */
export const LIMITS = {
  digits: 10_000,
  exponent: 10_000,
  /** Rows times columns of the first tableau, which is dense. */
  tableauCells: 10_000_000,
} as const;
