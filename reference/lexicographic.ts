import type Fraction from "fraction.js";
import { type Column, isNegative, isZero } from "./tableau.js";

/** The position of the first entry that is not zero; −1 in a zero column. */
export function leadingPosition(alpha: Column): number {
  return alpha.findIndex((entry) => !isZero(entry));
}

/** Its first entry that is not zero is positive. */
export function isLexPositive(alpha: Column): boolean {
  const leading = alpha.find((entry) => !isZero(entry));
  return leading !== undefined && !isNegative(leading);
}

/**
 * Of the candidate columns, the one that is lexicographically least, reading `entry(i, j)` down each. Columns are
 * linearly independent, so two never tie all the way down.
 */
export function lexLeast(candidates: readonly number[], entry: (i: number, j: number) => Fraction): number {
  let least = candidates;
  for (let i = 0; least.length > 1; i++) {
    const entries = least.map((j) => entry(i, j));
    const minimum = entries.reduce((a, b) => (b.lt(a) ? b : a));
    least = least.filter((_, k) => entries[k].equals(minimum));
  }
  return least[0];
}
