/**
 * Exact operations on integers held in doubles. Rounding is monotonic and 2^53 is a double, so a sum or product whose
 * computed size is below 2^53 was not rounded. `limit` is the largest size that the engine accepts as such.
 */
import type { Rational } from "../../problem/rational.js";

/** Has the sign of a·b − c·d. */
export function compareProducts(a: number, b: number, c: number, d: number, limit: number): number {
  const left = a * b;
  const right = c * d;
  if (Math.abs(left) + Math.abs(right) <= limit) return left - right;
  return Number(toBigInt(a) * toBigInt(b) - toBigInt(c) * toBigInt(d));
}

/** ⌊a / b⌋ for b > 0. A quotient that is no integer is at least 1/b from one, and is rounded by less than that. */
export function floorQuotient(a: number, b: number): number {
  return Math.floor(a / b);
}

/** In 0 … b − 1. Truncating keeps the product no larger than a; `%` is exact too, but several times slower. */
export function residue(a: number, b: number): number {
  const remainder = a - Math.trunc(a / b) * b;
  return remainder < 0 ? remainder + b : remainder;
}

const SMALL = 1024;
const SMALL_BIGINTS = Array.from({ length: 2 * SMALL }, (_, k) => BigInt(k - SMALL));

export function toBigInt(a: number): bigint {
  return a >= -SMALL && a < SMALL ? SMALL_BIGINTS[(a | 0) + SMALL] : BigInt(Math.trunc(a));
}

/** For b > 0. */
export function toRational(a: number, b: number): Rational {
  let divisor = b;
  for (let rest = residue(a, b); rest > 0; ) {
    const next = residue(divisor, rest);
    divisor = rest;
    rest = next;
  }
  return { numerator: toBigInt(a / divisor), denominator: toBigInt(b / divisor) };
}
