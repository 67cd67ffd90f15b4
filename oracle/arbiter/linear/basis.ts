/**
 * A vertex is where n forms, the nonbasic ones, have given values. Most of them are variables, so only the square part
 * of the other nonbasic forms (`rows`) over the basic variables (`columns`) is ever solved. Everything is an integer over
 * that part's determinant, and every division is exact.
 */
import { type Form, formAt, type Program } from "../program.js";

export interface Basis {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Positive. */
  readonly determinant: bigint;
  /** The values of the columns that give the rows these values, times the determinant. */
  solve(values: readonly bigint[]): bigint[];
  /** The weights of the rows that give the columns these coefficients, times the determinant. */
  solveTransposed(coefficients: readonly bigint[]): bigint[];
  /** Makes `entering` basic in place of `leaving`, whose `rates` come from `express`. */
  exchange(program: Program, leaving: number, rates: readonly bigint[], entering: number): Basis;
}

/** The rates e with determinant · form = Σ e[f] · forms[f], which are zero on the basic forms. */
export function express({ forms }: Program, basis: Basis, form: Form): bigint[] {
  const { rows, columns, determinant } = basis;
  const rates = new Array<bigint>(forms.length).fill(0n);
  for (let k = 0; k < form.support.length; k++) rates[form.support[k]] = form.coefficients[k];
  const weights = basis.solveTransposed(columns.map((j) => rates[j]));
  if (determinant !== 1n) for (const j of form.support) rates[j] *= determinant;
  for (let r = 0; r < rows.length; r++) {
    const weight = weights[r];
    if (weight === 0n) continue;
    rates[rows[r]] = weight;
    const { support, coefficients } = forms[rows[r]];
    for (let k = 0; k < support.length; k++) rates[support[k]] -= weight * coefficients[k];
  }
  return rates;
}

/** Every form's value, times the determinant, when the nonbasic ones have their `positions`. */
export function valuesAt({ n, forms }: Program, basis: Basis, positions: readonly bigint[]): bigint[] {
  const { rows, columns, determinant } = basis;
  const values = positions.slice();
  for (const j of columns) values[j] = 0n;
  const basic = basis.solve(rows.map((f) => positions[f] - formAt(forms[f], values)));
  if (determinant !== 1n) for (let j = 0; j < n; j++) if (values[j] !== 0n) values[j] *= determinant;
  for (let s = 0; s < columns.length; s++) values[columns[s]] = basic[s];
  for (let f = n; f < forms.length; f++) values[f] = formAt(forms[f], values);
  return values;
}
