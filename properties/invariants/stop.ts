/** That the last tableau proves what the run concludes from it. */
import type { ScaledTableau, Stop } from "../../problem/cycle.js";
import { gcd } from "../../problem/integer.js";
import { show } from "./entries.js";
import type { Setting } from "./invariant.js";
import type { Kinds } from "./kinds.js";

/**
 * The other invariants have shown that every t_j is nonnegative at every feasible point, and that every column
 * is lexicographically positive. So a feasible α_0 is the lexicographically greatest optimum.
 */
export function unjustifiedStop({ form, L }: Setting, last: ScaledTableau, stop: Stop, kinds: Kinds): string | null {
  const { rows, denominator } = last;
  const constant = (i: number): string => show(rows[i][0], denominator);
  switch (stop.reason) {
    case "optimal": {
      const negative = rows.findIndex((row, i) => i > 0 && row[0] < 0n);
      if (negative !== -1) return `called optimal, but row ${negative} is ${constant(negative)}`;
      const fractional = rows.findIndex(
        (row, i) => i <= form.c.length && kinds.isIntegerRow(i) && row[0] % denominator !== 0n,
      );
      return fractional === -1 ? null : `called optimal, but row ${fractional} is ${constant(fractional)}`;
    }
    case "below-bound":
      return L !== null && rows[0][0] < L * denominator ? null : `a00 = ${constant(0)} is not below L = ${L}`;
    case "stuck-row":
      return isStuck(last, stop.row, kinds) ? null : `called infeasible, but row ${stop.row} can still be satisfied`;
  }
}

/** Whether row i must stay negative, which row 0 may, or must be an integer and can never be one. */
export function isStuck({ rows, denominator }: ScaledTableau, i: number, kinds: Kinds): boolean {
  if (rows[i] === undefined) return false;
  const [constant, ...entries] = rows[i];
  const staysNegative = i > 0 && constant < 0n && entries.every((entry) => entry >= 0n);
  // One continuous t_j can make up any remainder.
  const isInIntegers =
    kinds.isIntegerRow(i) && entries.every((entry, k) => entry === 0n || kinds.isIntegerColumn(k + 1));
  return staysNegative || (isInIntegers && constant % entries.reduce(gcd, denominator) !== 0n);
}
