/** Exact arithmetic on a point as a solver returned it, which need not be whole. */

import { valueAt } from "../../problem/evaluate.js";
import { absolute } from "../../problem/integer.js";
import { isMixed, type Model } from "../../problem/model.js";
import {
  add,
  compare,
  floor,
  formatRational,
  multiply,
  ONE,
  type Rational,
  rational,
  subtract,
  ZERO,
} from "../../problem/rational.js";
import { toDouble } from "./doubles.js";

const HALF = rational(1n, 2n);
const VALUES_SHOWN = 12;

export function nearest(value: Rational): bigint {
  return value.denominator === 1n ? value.numerator : floor(add(value, HALF));
}

export function distance(a: Rational, b: Rational): Rational {
  const { numerator, denominator } = subtract(a, b);
  return { numerator: absolute(numerator), denominator };
}

/** share · max(1, |value|). */
export function relative(share: Rational, value: Rational): Rational {
  const size = distance(value, ZERO);
  return compare(size, ONE) > 0 ? multiply(share, size) : share;
}

/** Each variable that is not continuous at the nearest integer. */
export function withWholeValues(model: Model, values: readonly Rational[]): Rational[] {
  const isPure = !isMixed(model);
  return values.map((value, j) => (isPure || model.variables[j].integer ? rational(nearest(value)) : value));
}

/** Of a pure model: the first integrality, bound or row that is missed by more than the tolerance, in words. */
export function breach(model: Model, values: readonly Rational[], tolerance: Rational): string | null {
  const outside = (value: Rational, lower: Rational | null, upper: Rational | null): string | null => {
    if (lower !== null && compare(add(value, tolerance), lower) < 0)
      return `is ${showValue(value)} < ${showValue(lower)}`;
    if (upper !== null && compare(value, add(upper, tolerance)) > 0)
      return `is ${showValue(value)} > ${showValue(upper)}`;
    return null;
  };
  for (const [j, { name, lower, upper }] of model.variables.entries()) {
    const value = values[j];
    const fractional = compare(distance(value, rational(nearest(value))), tolerance) > 0;
    const found = fractional ? `is ${showValue(value)}, which is not whole` : outside(value, lower, upper);
    if (found !== null) return `variable ${name} ${found}`;
  }
  for (const { name, terms, lower, upper } of model.constraints) {
    const found = outside(valueAt(terms, values), lower, upper);
    if (found !== null) return `row ${name} ${found}`;
  }
  return null;
}

/** For messages only. A double's exact value is a quotient of some 30 digits, which nobody would recognise. */
export function showValue(value: Rational): string {
  const approximate = toDouble(value);
  const long = value.denominator > 1000n && Number.isFinite(approximate) && !Number.isInteger(approximate);
  return long ? String(approximate) : formatRational(value);
}

/** `x = 1, y = 0`; of a large point, the first values that are not zero. */
export function showPoint({ variables }: Model, point: readonly Rational[]): string {
  const all = point.map((value, j) => [variables[j].name, showValue(value)]);
  const chosen = all.length <= VALUES_SHOWN ? all : all.filter(([, value]) => value !== "0");
  const parts = chosen.slice(0, VALUES_SHOWN).map(([name, value]) => `${name} = ${value}`);
  if (chosen.length > VALUES_SHOWN) parts.push("…");
  else if (chosen.length < all.length) parts.push(chosen.length === 0 ? "all 0" : "the rest 0");
  return `(${parts.join(", ")})`;
}
