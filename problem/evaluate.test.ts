import { expect, test } from "vitest";
import { objectiveAt, rayFault, violation, witnessFault } from "./evaluate.js";
import { parseModel } from "./formats/index.js";
import { rational } from "./rational.js";

const { model } = parseModel("max 0.5 x - y + 1\nst\n a: -1 <= x - 3 y <= 2.5\nbounds\n y >= 1\ngeneral x y\nend");

test("the objective is exact", () => expect(objectiveAt(model, [5n, 1n])).toEqual(rational(5n, 2n)));

test.each([
  [[2n, 1n], null],
  [[1n, 1n], "row a is -2 < -1"],
  [[6n, 1n], "row a is 3 > 5/2"],
  [[0n, 0n], "variable y is 0 < 1"],
  [[2n], "there are 1 values for 2 variables"],
])("what point %# breaks", (point, expected) => expect(violation(model, point)).toBe(expected));

test("a ray must stay inside and improve the objective", () => {
  expect(
    [
      [3n, 1n],
      [4n, 1n],
      [2n, 1n],
      [0n, -1n],
      [0n, 0n],
    ].map((ray) => rayFault(model, ray)),
  ).toEqual([
    null,
    "row a blocks the ray",
    "row a blocks the ray",
    "variable y blocks the ray",
    "the ray does not improve the objective",
  ]);
  expect(rayFault({ ...model, sense: "min" }, [3n, 1n])).toBe("the ray does not improve the objective");
});

test.each([
  [{ status: "infeasible" }, null],
  [{ status: "optimal", point: [2n, 1n], objective: rational(1n) }, null],
  [{ status: "optimal", point: [2n, 1n], objective: rational(2n) }, "the point gives 1, not 2"],
  [{ status: "unbounded", point: [1n, 1n], ray: [3n, 1n] }, "at the point, row a is -2 < -1"],
  [{ status: "unbounded", point: [2n, 1n], ray: [1n, 0n] }, "row a blocks the ray"],
])("what is wrong with answer %#", (answer, expected) => expect(witnessFault(model, answer)).toBe(expected));
