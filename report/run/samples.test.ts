import { expect, test } from "vitest";
import { Samples } from "./samples.js";

function curveOf(values) {
  const samples = new Samples();
  const tableau = (value) => ({ rows: [[value]], denominator: 1n });
  for (const [k, value] of values.entries()) samples.add(k + 1, tableau(value));
  return samples.curve(values.length, tableau(values.at(-1)));
}

test("keeps values apart that differ only in their last digits", () => {
  const base = 10n ** 400n;
  const { points, scale } = curveOf([base + 2n, base + 1n, base]);
  expect([points.map(({ y }) => y), scale]).toEqual([[2, 1, 0], { base: `${base}`, exponent: 0 }]);
});

test("scales values that no double holds", () => {
  const { points, scale } = curveOf([3n, 2n, -1n].map((digit) => digit * 10n ** 400n));
  expect([points.map(({ y }) => y), scale]).toEqual([[300, 200, -100], { base: "0", exponent: 398 }]);
});

test("leaves out a first value of the size of M, which would flatten the rest", () => {
  expect(curveOf([10n ** 9n, 9n, 7n, 4n]).points.map(({ x }) => x)).toEqual([2, 3, 4]);
});
