/** Wrong pieces that several mutants are made of. */
import Fraction from "fraction.js";
import { lexLeast } from "../../../reference/lexicographic.js";
import { isNegative, negativeColumns, type Row, type Tableau } from "../../../reference/tableau.js";

/** Towards zero, as integer division goes in most languages. */
export function truncated(a: Fraction): Fraction {
  return new Fraction((a.s * a.n) / a.d);
}

/** The double's exact value. fraction.js would look for a simple fraction nearby, and so repair the mistake. */
export function exactly(double: number): Fraction {
  let [numerator, denominator] = [double, 1n];
  while (Number.isFinite(numerator) && !Number.isInteger(numerator))
    [numerator, denominator] = [2 * numerator, 2n * denominator];
  return new Fraction(BigInt(numerator), denominator);
}

/** The first of the positions with the least key, or null if there are none. */
export function leastBy(positions: readonly number[], key: (position: number) => Fraction): number | null {
  return positions.length === 0 ? null : positions.reduce((least, next) => (key(next).lt(key(least)) ? next : least));
}

/** Of the columns in which the row is negative, the one that is lexicographically least by `entry`. */
export function leastNegativeColumn(row: Row, entry: (i: number, j: number) => Fraction): number | null {
  const candidates = negativeColumns(row);
  return candidates.length === 0 ? null : lexLeast(candidates, entry);
}

export function negativeRows(tableau: Tableau): number[] {
  return [...tableau.keys()].filter((i) => i >= 1 && isNegative(tableau[i][0]));
}

export function mostNegativeRow(tableau: Tableau): number | null {
  return leastBy(negativeRows(tableau), (i) => tableau[i][0]);
}
