/** Rows in BigInt. Each keeps the D of the last pivot that changed it, so a pivot shares the rows that it leaves alone. */
import type { ScaledRow } from "../../problem/cycle.js";

/** The row after a pivot in column s of `pivotRow`, which is over the current D. `size` is |r_s|. */
export function pivotedRow(row: ScaledRow, pivotRow: readonly bigint[], s: number, size: bigint, D: bigint): ScaledRow {
  const { entries, denominator } = row;
  if (entries[s] === 0n) return row;
  const factor = pivotRow[s] < 0n ? entries[s] : -entries[s];
  const integral = size === 1n && denominator === 1n;
  const sameScale = size === denominator;
  const result = entries.slice();
  for (let j = 0; j < result.length; j++) {
    const a = entries[j];
    const r = pivotRow[j];
    if (j === s) result[j] = denominator === D ? factor : (factor * D) / denominator;
    else if (r === 0n) result[j] = a === 0n || sameScale ? a : (a * size) / denominator;
    else if (integral) result[j] = a + factor * r;
    else result[j] = (a === 0n ? factor * r : a * size + factor * r) / denominator;
  }
  return { entries: result, denominator: size };
}

/** The row's numerators over the current D. */
export function rescaled({ entries, denominator }: ScaledRow, D: bigint): readonly bigint[] {
  return denominator === D ? entries : entries.map((a) => (a === 0n ? a : (a * D) / denominator));
}

/** Whether no numerator over the current D is larger than `bound`. */
export function isWithin({ entries, denominator }: ScaledRow, D: bigint, bound: bigint): boolean {
  const upper = denominator === D ? bound : (bound * denominator) / D;
  const lower = -upper;
  for (const a of entries) if (a > upper || a < lower) return false;
  return true;
}
