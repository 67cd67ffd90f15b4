/**
 * A vertex is where n forms, the nonbasic ones, have given values. Most of them are variables, so only the square part
 * of the other nonbasic forms (`rows`) over the basic variables (`columns`) is inverted. Everything is an integer over
 * that part's determinant, and every division is exact.
 */
import { absolute } from "../../../problem/integer.js";
import type { Form, Program } from "../program.js";

export interface Basis {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** inverse[s][r] / determinant is how variable columns[s] moves with form rows[r]. */
  readonly inverse: readonly (readonly bigint[])[];
  /** Positive. */
  readonly determinant: bigint;
}

export const ALL_VARIABLES: Basis = { rows: [], columns: [], inverse: [], determinant: 1n };

/** The rates e with determinant · form = Σ e[f] · forms[f], which are zero on the basic forms. */
export function express({ forms }: Program, { rows, columns, inverse, determinant }: Basis, form: Form): bigint[] {
  const rates = new Array<bigint>(forms.length).fill(0n);
  for (const j of form.support) rates[j] = determinant * form.coefficients[j];
  for (let r = 0; r < rows.length; r++) {
    let rate = 0n;
    for (let s = 0; s < columns.length; s++) {
      const coefficient = form.coefficients[columns[s]];
      if (coefficient !== 0n) rate += coefficient * inverse[s][r];
    }
    if (rate === 0n) continue;
    rates[rows[r]] = rate;
    const { support, coefficients } = forms[rows[r]];
    for (const j of support) rates[j] -= rate * coefficients[j];
  }
  return rates;
}

/** Every form's value, times the determinant, when the nonbasic ones have their `positions`. */
export function valuesAt({ n, forms }: Program, basis: Basis, positions: readonly bigint[]): bigint[] {
  const { rows, columns, inverse, determinant } = basis;
  const values = new Array<bigint>(forms.length).fill(0n);
  const include = (j: number, value: bigint): void => {
    if (value === 0n) return;
    values[j] = value;
    for (let f = n; f < forms.length; f++) {
      const coefficient = forms[f].coefficients[j];
      if (coefficient !== 0n) values[f] += value === 1n ? coefficient : coefficient * value;
    }
  };
  for (let j = 0; j < n; j++) if (positions[j] !== 0n && !columns.includes(j)) include(j, positions[j]);
  const remainders = rows.map((f) => positions[f] - values[f]);
  for (let f = 0; f < values.length; f++) if (values[f] !== 0n) values[f] *= determinant;
  for (let s = 0; s < columns.length; s++) {
    let value = 0n;
    for (let r = 0; r < rows.length; r++) if (inverse[s][r] !== 0n) value += inverse[s][r] * remainders[r];
    include(columns[s], value);
  }
  return values;
}

/** Makes `entering` basic in place of `leaving`, whose `rates` come from `express`. */
export function exchange(
  { n, forms }: Program,
  basis: Basis,
  leaving: number,
  rates: readonly bigint[],
  entering: number,
): Basis {
  const { rows, determinant } = basis;
  const pivot = absolute(rates[entering]);
  const position = rows.indexOf(entering);
  const columns: number[] = [];
  const inverse: bigint[][] = [];
  /** `dependence` is the rate at which the variable moves with the entering form. */
  const substitute = (variable: number, old: readonly bigint[], dependence: bigint): void => {
    const factor = rates[entering] < 0n ? -dependence : dependence;
    const row: bigint[] = [];
    for (let r = 0; r < rows.length; r++) {
      if (r === position) continue;
      const entry = factor === 0n ? old[r] * pivot : old[r] * pivot - factor * rates[rows[r]];
      row.push(entry === 0n ? 0n : entry / determinant);
    }
    if (leaving >= n) row.push(factor);
    columns.push(variable);
    inverse.push(row);
  };
  for (const [s, variable] of basis.columns.entries()) {
    if (variable === leaving) continue;
    const old = basis.inverse[s];
    let dependence = entering < n ? 0n : old[position];
    for (let r = 0; entering < n && r < rows.length; r++) {
      const coefficient = forms[rows[r]].coefficients[entering];
      if (coefficient !== 0n) dependence -= old[r] * coefficient;
    }
    substitute(variable, old, dependence);
  }
  if (entering < n)
    substitute(
      entering,
      rows.map(() => 0n),
      determinant,
    );
  const kept = rows.filter((f) => f !== entering);
  return { rows: leaving < n ? kept : [...kept, leaving], columns, inverse, determinant: pivot };
}
