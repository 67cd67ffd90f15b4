/**
 * What the algorithms ask of a tableau, whichever numbers it is kept in. The notation is in problem/cycle.ts.
 *
 * Entries are integers over a common denominator D, the determinant of the basis. With pivot row r and pivot column s
 * an entry a_j becomes (a_j · |r_s| ∓ a_s · r_j) / D, the division leaves no remainder, and the new D is |r_s|.
 *
 * Rows 0 … height − 1 never change. One spare row, numbered `height`, takes the cut, and is written at most once.
 */
import type { ScaledRow, ScaledTableau } from "../problem/cycle.js";
import type { Rational } from "../problem/rational.js";

/** In place of a row or column that does not exist. */
export const NONE = -1;

/** An integer, with the nearest double. Both lie on the same side of any safe integer. */
export interface Threshold {
  readonly exact: bigint;
  readonly nearest: number;
}

export interface Tableau {
  readonly height: number;
  /** n + 1 */
  readonly width: number;

  isNegative(i: number, j: number): boolean;
  entry(i: number, j: number): Rational;
  /** ⌊a_i0⌋ */
  floor(i: number): bigint;
  scaledRow(i: number): ScaledRow;
  scaled(): ScaledTableau;
  /** Of the rounded cut in the spare row. */
  lambda(): Rational | null;

  /** a00 < L */
  isBelow(L: Threshold): boolean;
  /** The first row i ≥ 1 with a_i0 < 0. */
  negativeRow(): number;
  /** The first row v ≤ n with a fractional a_v0. */
  fractionalRow(): number;
  /** Among the rows with a_is > 0, the first with the least a_i0 / a_is. */
  blockingRow(s: number): number;
  /** Among the columns with a_rj < 0, the lexicographically least α_j / |a_rj|, or α_j if not `byRatio`. */
  leastColumn(r: number, byRatio: boolean): number;

  /** Writes −f_v to the spare row. */
  cutFractions(v: number): void;
  /** This tableau, in other numbers if need be, with ⌊a_v / λ⌋ in its spare row. */
  cutByRounding(v: number, s: number, smallestLambda: boolean): Tableau;
  /** The tableau after the pivot. It keeps the spare row if `height` is one more than now. */
  pivot(r: number, s: number, height: number): Tableau;
  /** The same basis, with row 0 standing for costs · x. A number is the cost of every variable. */
  withObjective(costs: readonly bigint[] | number): Tableau;
  /** A copy of a first tableau, with the row Σx ≤ M unless M is null. */
  withBoundingRow(M: bigint | null): Tableau;
}
