/** Rows, columns and λ, chosen in BigInt. Each comparison is within one row, so no denominator enters. */
import type { ScaledRow } from "../../problem/cycle.js";
import { type Rational, rational } from "../../problem/rational.js";
import { NONE } from "../tableau.js";

type Rows = readonly ScaledRow[];

export function blockingRow(rows: Rows, s: number): number {
  let least = NONE;
  for (let i = 1; i < rows.length; i++) {
    const a = rows[i].entries;
    if (a[s] <= 0n) continue;
    if (least === NONE || a[0] * rows[least].entries[s] < rows[least].entries[0] * a[s]) least = i;
  }
  return least;
}

export function leastColumn(rows: Rows, r: readonly bigint[], byRatio: boolean): number {
  const precedes = (j: number, k: number): boolean => {
    for (const { entries: a } of rows) {
      if (a[j] === 0n && a[k] === 0n) continue;
      const left = byRatio ? a[k] * r[j] : a[j];
      const right = byRatio ? a[j] * r[k] : a[k];
      if (left !== right) return left < right;
    }
    return false;
  };
  let least = NONE;
  for (let j = 1; j < r.length; j++) if (r[j] < 0n && (least === NONE || precedes(j, least))) least = j;
  return least;
}

/** max(−a_j / μ_j), where every μ_j is 1 unless `smallest`. */
export function chooseLambda(rows: Rows, a: readonly bigint[], s: number, smallest: boolean): Rational {
  let numerator = -a[s];
  let denominator = 1n;
  for (let j = 1; j < a.length; j++) {
    if (a[j] >= 0n || j === s) continue;
    const multiple = smallest ? largestMultiple(rows, j, s) : 1n;
    if (multiple === 0n || -a[j] * denominator <= numerator * multiple) continue;
    numerator = -a[j];
    denominator = multiple;
  }
  return rational(numerator, denominator);
}

/** μ_j, or 0 if column j sets no limit. */
function largestMultiple(rows: Rows, j: number, s: number): bigint {
  let quotient = 0n;
  for (const { entries: a } of rows) {
    if (quotient === 0n && a[s] !== 0n) quotient = a[j] / a[s];
    const taken = quotient * a[s];
    if (a[j] !== taken) return a[j] > taken ? quotient : quotient - 1n;
  }
  return quotient - 1n;
}
