import { expect, test } from "vitest";
import { objectiveAt, rayFault, violation, witnessFault } from "./evaluate.js";
import { parseModel } from "./formats/index.js";
import { rational, rationals } from "./rational.js";

const { model } = parseModel("max 0.5 x - y + 1\nst\n a: -1 <= x - 3 y <= 2.5\nbounds\n y >= 1\ngeneral x y\nend");

test("the objective is exact", () => expect(objectiveAt(model, rationals([5n, 1n]))).toEqual(rational(5n, 2n)));

test.each([
  [[2n, 1n], null],
  [[1n, 1n], "row a is -2 < -1"],
  [[6n, 1n], "row a is 3 > 5/2"],
  [[0n, 0n], "variable y is 0 < 1"],
  [[2n], "there are 1 values for 2 variables"],
])("what point %# breaks", (point, expected) => expect(violation(model, rationals(point))).toBe(expected));

test("a ray must stay inside and improve the objective", () => {
  expect(
    [
      [3n, 1n],
      [4n, 1n],
      [2n, 1n],
      [0n, -1n],
      [0n, 0n],
    ].map((ray) => rayFault(model, rationals(ray))),
  ).toEqual([
    null,
    "row a blocks the ray",
    "row a blocks the ray",
    "variable y blocks the ray",
    "the ray does not improve the objective",
  ]);
  expect(rayFault({ ...model, sense: "min" }, rationals([3n, 1n]))).toBe("the ray does not improve the objective");
});

test.each([
  [{ status: "infeasible" }, null],
  [{ status: "optimal", point: rationals([2n, 1n]), objective: rational(1n) }, null],
  [{ status: "optimal", point: rationals([2n, 1n]), objective: rational(2n) }, "the point gives 1, not 2"],
  [{ status: "unbounded", point: rationals([1n, 1n]), ray: rationals([3n, 1n]) }, "at the point, row a is -2 < -1"],
  [{ status: "unbounded", point: rationals([2n, 1n]), ray: rationals([1n, 0n]) }, "row a blocks the ray"],
])("what is wrong with answer %#", (answer, expected) => expect(witnessFault(model, answer)).toBe(expected));

test("a fraction is feasible for a continuous variable only", () => {
  const mixed = parseModel("max x + y\nst\n a: x + 3 y <= 3\ngeneral x\nend").model;
  const [one, third] = [rational(1n), rational(1n, 3n)];
  expect(violation(mixed, [one, third])).toBeNull();
  expect(objectiveAt(mixed, [one, third])).toEqual(rational(4n, 3n));
  expect(violation(mixed, [third, third])).toBe("variable x is 1/3, which is not whole");
  expect(rayFault(mixed, [third, third])).toBe("variable x is 1/3, which is not whole");
});
