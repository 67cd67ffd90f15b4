import fc from "fast-check";
import { expect, test } from "vitest";
import { objectiveAt, violation } from "./evaluate.js";
import { form } from "./form.testkit.js";
import { parseModel } from "./formats/index.js";
import { dot } from "./integer.js";
import { box, feasiblePoints, fractions, models } from "./models.testkit.js";
import { rational, rationals } from "./rational.js";
import { modelOf, objectiveInModel, pointInModel, standardize } from "./standard-form.js";

const small = models({ number: fractions([1n, 2n, 3n], 4n) });
const satisfies = ({ A, b }, x) => x.every((value) => value >= 0n) && A.every((row, i) => dot(row, x) <= b[i]);

test("no point is lost: each of the model's has one in the standard form, with the same objective", () => {
  let feasible = 0;
  fc.assert(
    fc.property(small, (model) => {
      const standardized = standardize(model);
      for (const point of feasiblePoints(model, 3)) {
        const x = standardized.form.c.map(() => 0n);
        standardized.substitutions.forEach(({ offset, plus, minus }, j) => {
          const shift = point[j].numerator - offset;
          if (shift !== 0n) x[shift > 0n ? plus : minus] = shift > 0n ? shift : -shift;
        });
        const objective = objectiveInModel(standardized, rational(dot(standardized.form.c, x)));
        expect([satisfies(standardized.form, x), pointInModel(standardized, rationals(x)), objective]).toEqual([
          true,
          point,
          objectiveAt(model, point),
        ]);
        feasible++;
      }
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(feasible).toBeGreaterThan(500);
});

test("no point is gained, and a greater c·x is better for the model", () => {
  fc.assert(
    fc.property(small, (model) => {
      const standardized = standardize(model);
      const points = box(standardized.form.c.length, 0, 2).filter((x) => satisfies(standardized.form, x));
      expect(points.filter((x) => violation(model, pointInModel(standardized, rationals(x))) !== null)).toEqual([]);
      expect(standardized.objectiveScale > 0n).toBe(model.sense === "max");
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("a model in standard form keeps its numbers", () => {
  const given = form([4, 0], [2, 4, 6], [0, -3, -9]);
  expect(standardize(modelOf(given)).form).toEqual(given);
});

test("a mixed model has its integer variables first, and its continuous bounds as they are", () => {
  const { model } = parseModel("max y + 2x + 3z\nst\n y + x <= 4\nbounds\n 0.5 <= y <= 1.25\n z free\ngeneral x z");
  const standardized = standardize(model);
  const expected = { ...form([2, 3, -3, 1], [2, 0, 0, 2, 7], [0, 0, 0, 4, 3]), integers: 3 };
  expect(standardized.form).toEqual(expected);
  expect(pointInModel(standardized, rationals([1n, 0n, 2n, 0n]))).toEqual([rational(1n, 2n), ...rationals([1n, -2n])]);
  expect(standardize(modelOf(expected)).form).toEqual(expected);
});

test("a variable that is fixed at an integer leaves a model pure", () => {
  const { form } = standardize(parseModel("max x + y\nbounds\n y = 2\ngeneral x").model);
  expect(Object.keys(form)).toEqual(["c", "A", "b"]);
});
