import { expect, test } from "vitest";
import { parseModel } from "../../problem/formats/index.js";
import { standardize } from "../../problem/standard-form.js";
import { cutOf, planeOf } from "./inequality.js";

const row = (...entries) => ({ entries, denominator: 1n });

function setup(bounds, integers = "x y") {
  const text = `Maximize\nx + y\nSubject To\n2 x + 3 y <= 7\nBounds\n${bounds}\nGeneral\n${integers}\nEnd`;
  const { model } = parseModel(text, { format: "lp" });
  return { model, standardized: standardize(model) };
}

test("undoes shifts and reflections", () => {
  const shifted = setup("x >= 2\n-inf <= y <= 5");
  // 3 (x − 2) + (5 − y) ≤ 4
  expect(cutOf(shifted, [], row(4n, 3n, 1n))).toEqual({ text: "3 x − y ≤ 5", line: ["5", "3", "-1"] });
  expect(planeOf(shifted).lines.map(String)).toEqual(["7,2,3", "-2,-1,0", "5,0,1"]);
});

test("joins the parts of a free variable only where the cut treats them alike", () => {
  const [free, labels] = [setup("x free"), ["z", "x+", "x-", "y"]];
  expect(cutOf(free, labels, row(-1n, -2n, 2n, 1n))).toEqual({ text: "−2 x + y ≤ −1", line: ["-1", "-2", "1"] });
  expect(cutOf(free, labels, row(9n, 1n, 1n, 0n))).toEqual({ text: "(x+) + (x-) ≤ 9", line: null });
});

test("a mixed cut is not rounded, and nor is a continuous variable's bound", () => {
  const mixed = { ...setup("x >= 0.5", "y"), variant: "mixed" };
  // 2/7 y + 6/7 (x − 1/2) ≤ 3/7
  expect(cutOf(mixed, [], { entries: [3n, 2n, 6n], denominator: 7n }).text).toBe("3 x + y ≤ 3");
  expect(planeOf(mixed)).toMatchObject({
    axes: [
      { name: "x", isInteger: false, offset: ["1", "2"], plus: 1 },
      { name: "y", isInteger: true, offset: ["0", "1"], plus: 0 },
    ],
    lines: expect.arrayContaining([["-1", "-2", "0"]]),
  });
});
