import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import {
  add,
  ceil,
  compare,
  divide,
  equal,
  floor,
  formatRational,
  isInteger,
  multiply,
  ONE,
  rational,
  sign,
  subtract,
  ZERO,
} from "./rational.js";

const whole = fc.oneof(fc.bigInt(-6n, 6n), fc.bigInt(-(2n ** 70n), 2n ** 70n));
const pair = fc.tuple(
  whole,
  whole.filter((denominator) => denominator !== 0n),
);

test("every operation agrees with fraction.js, in lowest terms", () => {
  fc.assert(
    fc.property(pair, pair, (first, second) => {
      const [a, b] = [rational(...first), rational(...second)];
      const [x, y] = [new Fraction(...first), new Fraction(...second)];
      expect(
        [a, add(a, b), subtract(a, b), multiply(a, b), rational(floor(a)), rational(ceil(a))].map(formatRational),
      ).toEqual([x, x.add(y), x.sub(y), x.mul(y), x.floor(), x.ceil()].map((value) => value.toFraction()));
      expect([compare(a, b), equal(a, b), sign(a), isInteger(a)]).toEqual([
        x.compare(y),
        x.equals(y),
        x.compare(0),
        x.d === 1n,
      ]);
      if (sign(b) !== 0) expect(formatRational(divide(a, b))).toBe(x.div(y).toFraction());
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("division by zero throws", () => expect(() => divide(ONE, ZERO)).toThrow(RangeError));
