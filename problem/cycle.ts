/**
 * What a run consists of, whoever made it: the reference, the engine, or a stranger's trace.
 *
 * Row i of a tableau reads x_i = a_i0 + Σ_j a_ij (−t_j). Row 0 is the objective, rows 1…n the variables, rows
 * n+1…n+m the slacks; then comes the bounding row if there is a start cycle, and then any cut rows that are kept.
 */
import { lcm } from "./integer.js";
import { formatRational, type Rational, rational } from "./rational.js";

/** a_ij = rows[i][j] / denominator. The denominator is positive, and need not be the least. */
export interface ScaledTableau {
  readonly rows: readonly (readonly bigint[])[];
  readonly denominator: bigint;
}

/** r_j = entries[j] / denominator, likewise. */
export interface ScaledRow {
  readonly entries: readonly bigint[];
  readonly denominator: bigint;
}

export type CycleKind = "start" | "simplex" | "cut";

/** One pivot. `pivotRow` and `tableau` may be built on first use, so read them only when they are needed. */
export interface Cycle {
  /** Counts from 1, the start cycle included. */
  readonly t: number;
  readonly kind: CycleKind;
  /** The row that the cut is derived from; in any other cycle, the pivot row itself. */
  readonly source: number;
  /** In the all-integer algorithm's cuts. */
  readonly lambda: Rational | null;
  readonly pivotRow: ScaledRow;
  /** 1…n */
  readonly pivotColumn: number;
  /** After the pivot. */
  readonly tableau: ScaledTableau;
}

/**
 * Why a run ended. `stuck-row`: the pivot row, which is that row or a cut from it, has no negative entry.
 * `below-bound`: a00 fell below L. Both mean infeasible.
 */
export type Stop =
  | { readonly reason: "optimal" }
  | { readonly reason: "stuck-row"; readonly row: number }
  | { readonly reason: "below-bound" };

export function entryOf({ rows, denominator }: ScaledTableau, i: number, j: number): Rational {
  const entry = rows[i][j];
  // Most entries that are asked for are integers, and one remainder is much cheaper than a gcd.
  return denominator !== 1n && entry % denominator === 0n
    ? rational(entry / denominator)
    : rational(entry, denominator);
}

export function scaleTableau(rows: readonly (readonly Rational[])[]): ScaledTableau {
  let denominator = 1n;
  for (const row of rows) for (const entry of row) denominator = lcm(denominator, entry.denominator);
  return { rows: rows.map((row) => row.map((a) => a.numerator * (denominator / a.denominator))), denominator };
}

export function scaleRow(row: readonly Rational[]): ScaledRow {
  const { rows, denominator } = scaleTableau([row]);
  return { entries: rows[0], denominator };
}

export function rowText({ entries, denominator }: ScaledRow): string[] {
  return entries.map((entry) => formatRational(rational(entry, denominator)));
}

export function tableauText({ rows, denominator }: ScaledTableau): string[][] {
  return rows.map((entries) => rowText({ entries, denominator }));
}
