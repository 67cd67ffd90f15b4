import { ceilDivide, floorDivide, gcd } from "./integer.js";

/**
 * An exact number in lowest terms, with a positive denominator. It is plain data, so it crosses threads unchanged, and
 * it owes nothing to fraction.js, so the judges do not share the reference's arithmetic.
 */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new RangeError("division by zero");
  const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export const ZERO: Rational = rational(0n);
export const ONE: Rational = rational(1n);

export function add(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) return rational(a.numerator + b.numerator, a.denominator);
  return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function negate(a: Rational): Rational {
  return { numerator: -a.numerator, denominator: a.denominator };
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.numerator, a.denominator * b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  return rational(a.numerator * b.denominator, a.denominator * b.numerator);
}

export function sign(a: Rational): number {
  return a.numerator < 0n ? -1 : a.numerator > 0n ? 1 : 0;
}

/** Negative, zero or positive as a is below, at or above b. */
export function compare(a: Rational, b: Rational): number {
  const left = a.numerator * b.denominator;
  const right = b.numerator * a.denominator;
  return left < right ? -1 : left > right ? 1 : 0;
}

export function equal(a: Rational, b: Rational): boolean {
  return a.numerator === b.numerator && a.denominator === b.denominator;
}

export function isInteger(a: Rational): boolean {
  return a.denominator === 1n;
}

export function floor(a: Rational): bigint {
  return a.denominator === 1n ? a.numerator : floorDivide(a.numerator, a.denominator);
}

export function ceil(a: Rational): bigint {
  return a.denominator === 1n ? a.numerator : ceilDivide(a.numerator, a.denominator);
}

/** `-7` or `35/2`. */
export function formatRational(a: Rational): string {
  return a.denominator === 1n ? `${a.numerator}` : `${a.numerator}/${a.denominator}`;
}

/** Integers, as a point. */
export function rationals(values: readonly bigint[]): Rational[] {
  return values.map((numerator) => ({ numerator, denominator: 1n }));
}

/** `(4, 10/3)` */
export function formatPoint(point: readonly Rational[]): string {
  return `(${point.map(formatRational).join(", ")})`;
}
