import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { negate, rational, ZERO } from "../../problem/rational.js";
import { deriveBounds } from "../../reference/bounds/derive.js";
import { invalidBounds } from "./bounds.js";

const bounded = form([7, -10], [-1, 3, 6], [7, 1, 35]);
const empty = form([-1], [1, -1]);
const open = form([1, -2], [3, -4, 1], [4, -3, 0]);
const improving = form([1, 0], [1, -2, 3]);
const withRelaxation = (change) => (bounds) => ({
  ...bounds,
  relaxation: { ...bounds.relaxation, ...change(bounds.relaxation) },
});
const zeroWeights = withRelaxation(({ weights }) => ({ weights: weights.map(() => ZERO) }));

test.each([
  [bounded, (bounds) => ({ ...bounds, M: bounds.M - 1n }), "not shown to stay below M"],
  [bounded, (bounds) => ({ ...bounds, L: bounds.L + 1n }), "may lie below L"],
  [bounded, (bounds) => ({ ...bounds, M: bounds.M + 1n, L: -1000n }), "M = 10, where 9 is prescribed"],
  [open, (bounds) => ({ ...bounds, M: bounds.M + 1n, L: -1000n }), "M = 151, where 150 is prescribed"],
  [bounded, (bounds) => ({ ...bounds, vertex: [rational(7n), ZERO] }), "(7, 0), outside the region"],
  [improving, (bounds) => ({ ...bounds, vertex: [rational(-1n), ZERO] }), "outside the region"],
  [bounded, zeroWeights, "not shown to stay below M"],
  [bounded, withRelaxation(({ weights }) => ({ weights: weights.map(negate) })), "nonnegative"],
  [bounded, withRelaxation(() => ({ kind: "empty" })), "not shown to be empty"],
  [empty, zeroWeights, "not shown to be empty"],
  [open, zeroWeights, "not shown to be bounded"],
  [open, (bounds) => ({ ...bounds, M: bounds.M - 1n }), "Hadamard"],
  [improving, (bounds) => ({ ...bounds, M: bounds.M - 1n }), "Hadamard"],
  [improving, withRelaxation(() => ({ ray: [1n, 0n] })), "no improving ray"],
  [improving, withRelaxation(() => ({ ray: [0n, 1n] })), "no improving ray"],
])("derived bounds pass, and spoilt ones do not: case %#", (problem, spoil, message) => {
  const bounds = deriveBounds(problem);
  expect(invalidBounds(problem, bounds)).toBeNull();
  expect(invalidBounds(problem, spoil(bounds))).toContain(message);
});
