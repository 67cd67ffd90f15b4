/** The one proof that a run never stops. It is sound for the textbook's rules, in a run without L. */
import type Fraction from "fraction.js";
import type { Cycle, ScaledTableau } from "../../problem/cycle.js";
import type { Column, Tableau } from "../../reference/tableau.js";

/** The tableau after `from + length` cycles is the one after `from` cycles, with `shift` added to column 0. */
export interface Period {
  readonly from: number;
  readonly length: number;
  readonly shift: Column;
}

/**
 * Takes the tableaux of a run in turn, the first of them after `first` cycles, and returns a period once one closes.
 *
 * The rules read column 0 only for its fractional parts, for its signs below row 0, and for the constant of a negative
 * row. An integer shift that is zero in each row that was ever negative, and nonnegative in the others, alters none of
 * these. So the same pivots follow, they add the same shift again, and so on for ever.
 */
export function periodFinder(first: number): (tableau: Tableau) => Period | null {
  const constants: Column[] = [];
  const seen = new Map<string, number[]>();
  return (tableau) => {
    const now = constants.push(tableau.map((row) => row[0])) - 1;
    const key = tableau.map((row) => row.slice(1).map(text)).join(";");
    const earlier = seen.get(key) ?? [];
    for (const then of earlier.toReversed()) {
      const shift = constants[now].map((entry, i) => entry.sub(constants[then][i]));
      const stayedNonnegative = (i: number): boolean => constants.slice(then).every((column) => column[i].gte(0n));
      const repeats = shift.every(
        (d, i) => d.d === 1n && (i === 0 || d.n === 0n || (d.gt(0n) && stayedNonnegative(i))),
      );
      if (repeats) return { from: first + then, length: now - then, shift };
    }
    seen.set(key, [...earlier, now]);
    return null;
  };
}

/**
 * Says when a run looks periodic, which is cheap enough for every cycle. It compares each tableau with the one at the
 * latest power of two, and speaks at most once for each of those. Only `periodFinder` decides.
 */
export function periodSuspicion(): (cycle: Cycle) => boolean {
  let mark: ScaledTableau | null = null;
  return ({ t, tableau }) => {
    const { rows, denominator } = tableau;
    const fits = (row: readonly bigint[], i: number): boolean => {
      const then = (mark as ScaledTableau).rows[i];
      const shift = row[0] - then[0];
      return (
        row.every((a, j) => j === 0 || a === then[j]) && (i === 0 || shift === 0n || (shift > 0n && then[0] >= 0n))
      );
    };
    const isLike = mark?.denominator === denominator && mark.rows.length === rows.length && rows.every(fits);
    mark = (t & (t - 1)) === 0 ? tableau : isLike ? null : mark;
    return isLike;
  };
}

function text({ s, n, d }: Fraction): string {
  return `${s * n}/${d}`;
}
