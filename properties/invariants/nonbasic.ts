/** What each t_j is in the original variables. */
import type { ScaledRow } from "../../problem/cycle.js";
import { gcd, lcm } from "../../problem/integer.js";
import { times } from "./entries.js";

/** t_j as g_0 − Σ g_k x_k. Entry 0 is unused. Only the slack of a mixed cut has a denominator other than 1. */
export type Nonbasic = ScaledRow[];

export function firstNonbasic(n: number): Nonbasic {
  const columns = Array.from({ length: n + 1 }, (_, j) => j);
  return columns.map((j) => ({ entries: columns.map((k) => (j === k ? -1n : 0n)), denominator: 1n }));
}

/** A row over the nonbasic variables, in the original ones. */
export function inVariables(nonbasic: Nonbasic, { entries, denominator }: ScaledRow): ScaledRow {
  let common = 1n;
  for (let j = 1; j < entries.length; j++) if (entries[j] !== 0n) common = lcm(common, nonbasic[j].denominator);
  const sum = entries.map((entry, k) => (k === 0 ? times(entry, common) : 0n));
  for (let j = 1; j < entries.length; j++) {
    if (entries[j] === 0n) continue;
    const definition = nonbasic[j].entries;
    const factor = common === 1n ? entries[j] : entries[j] * (common / nonbasic[j].denominator);
    for (let k = 0; k < sum.length; k++) if (definition[k] !== 0n) sum[k] -= factor * definition[k];
  }
  return { entries: sum, denominator: times(denominator, common) };
}

export function inLowestTerms(row: ScaledRow): ScaledRow {
  if (row.denominator === 1n) return row;
  const divisor = row.entries.reduce(
    (common, entry) => (entry % common === 0n ? common : gcd(common, entry)),
    row.denominator,
  );
  return { entries: row.entries.map((entry) => entry / divisor), denominator: row.denominator / divisor };
}
