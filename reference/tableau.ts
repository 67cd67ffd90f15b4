/**
 * The tableau, and the one operation on it.
 *
 *   x_i = a_i0 + Σ_j a_ij (−t_j)    row i; `tableau[i][j]` is a_ij
 *   t_1 … t_n                       the nonbasic variables, which are zero at the current point
 *   α_j                             column j; α_0 is the current point, and a_00 its objective value
 *
 *   row 0           the objective
 *   rows 1…n        the variables
 *   rows n+1…n+m    the slacks
 *   further rows    the bounding row, and cuts that are kept
 */
import Fraction from "fraction.js";
import type { StandardForm } from "../problem/standard-form.js";

export type Row = readonly Fraction[];
export type Column = readonly Fraction[];
export type Tableau = readonly Row[];

export function firstTableau({ c, A, b }: StandardForm): Tableau {
  const objective = [0n, ...c.map((cost) => -cost)];
  const variables = c.map((_, i) => [0n, ...c.map((_, j) => (i === j ? -1n : 0n))]);
  const slacks = A.map((row, i) => [b[i], ...row]);
  return [objective, ...variables, ...slacks].map((row) => row.map((entry) => new Fraction(entry)));
}

/** With pivot row r and pivot column s: α_s becomes −α_s / r_s, and every other α_j becomes α_j − α_s · r_j / r_s. */
export function pivot(tableau: Tableau, r: Row, s: number): Tableau {
  return tableau.map((a) => {
    if (isZero(a[s])) return a;
    const entryInColumnS = a[s].div(r[s]).neg();
    return a.map((entry, j) => {
      if (j === s) return entryInColumnS;
      return isZero(r[j]) ? entry : entry.add(entryInColumnS.mul(r[j]));
    });
  });
}

/** α_j */
export function column(tableau: Tableau, j: number): Column {
  return tableau.map((row) => row[j]);
}

/** 1…n */
export function nonbasicColumns(row: Row): number[] {
  return [...row.keys()].slice(1);
}

/** The columns among 1…n in which the row is negative. */
export function negativeColumns(row: Row): number[] {
  return nonbasicColumns(row).filter((j) => isNegative(row[j]));
}

/** The first row below the objective whose constant is negative. */
export function firstNegativeRow(tableau: Tableau): number | null {
  const i = tableau.findIndex((row, i) => i >= 1 && isNegative(row[0]));
  return i === -1 ? null : i;
}

export function isZero(a: Fraction): boolean {
  return a.n === 0n;
}

export function isNegative(a: Fraction): boolean {
  return a.lt(0n);
}

export function isInteger(a: Fraction): boolean {
  return a.d === 1n;
}

/** f = a − ⌊a⌋, so that 0 ≤ f < 1 for a negative a too, unlike `mod`. */
export function fractionalPart(a: Fraction): Fraction {
  return a.sub(a.floor());
}
