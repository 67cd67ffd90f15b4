/** Between exact numbers and doubles. */
import { floorDivide } from "../../../problem/integer.js";
import { negate, type Rational, rational } from "../../../problem/rational.js";
import type { Matrix } from "../floating/guide.js";
import { Vectors } from "../floating/vectors.js";
import type { Program } from "../program.js";

/** Twice the most by which one rounding changes a number, relative to its size. */
export const EPSILON = 2 ** -52;
/** Integers up to this size are added and subtracted exactly. */
export const LARGEST_WHOLE = 2 ** 51;
/** No product of three such numbers overflows. */
export const LARGEST = 1e100;

/** Ends a guided search whose numbers doubles cannot hold. */
export class BeyondDoubles {}

/** Each number is the nearest double to an integer, so it is off by one rounding at most, and is 0 or at least 1 in size. */
export function matrixOf({ n, forms, objective, lower, upper }: Program): Matrix {
  const rows = new Vectors();
  for (const { support, coefficients } of forms.slice(n, objective)) {
    for (let k = 0; k < support.length; k++) rows.add(support[k], nearest(coefficients[k]));
    rows.close();
  }
  const costs = new Float64Array(n);
  for (const [k, j] of forms[objective].support.entries()) costs[j] = nearest(forms[objective].coefficients[k]);
  const limits = (side: Program["lower"], none: number): Float64Array =>
    Float64Array.from(side.slice(0, objective), (limit) => (limit === null ? none : nearest(limit)));
  return {
    n,
    m: objective - n,
    rows,
    columns: rows.transposed(n),
    costs,
    lower: limits(lower, -Infinity),
    upper: limits(upper, Infinity),
  };
}

function nearest(value: bigint): number {
  if (Math.abs(Number(value)) > LARGEST) throw new BeyondDoubles();
  return Number(value);
}

/** A double that is no more than the number, and the number itself if that is a small integer. */
export function below({ numerator, denominator }: Rational): number {
  if (denominator === 1n && Math.abs(Number(numerator)) <= LARGEST_WHOLE) return Number(numerator);
  const near = Math.min(Number(floorDivide(numerator << 64n, denominator)), Number.MAX_VALUE) / 2 ** 64;
  return near - 2 * EPSILON * Math.abs(near);
}

export function above(value: Rational): number {
  return -below(negate(value));
}

/** A decimal of about nine digits that is no less than a finite double. */
export function decimalAbove(value: number): Rational {
  const places = Math.min(Math.max(8 - Math.floor(Math.log10(Math.abs(value))), 0), 20);
  const shifted = value * 10 ** places;
  return rational(BigInt(Math.ceil(shifted + 2 * EPSILON * Math.abs(shifted))), 10n ** BigInt(places));
}
