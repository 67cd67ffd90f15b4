import fc from "fast-check";
import { expect, test } from "vitest";
import { exactValue, toDouble } from "../../oracle/answers/doubles.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { models } from "../../oracle/arbiter/models.testkit.js";
import { objectiveAt, violation } from "../../problem/evaluate.js";
import { parseRational } from "../../problem/number-text.js";
import { equal, isInteger, rational } from "../../problem/rational.js";
import { FEATURES, fit } from "./capabilities.js";
import { model } from "./solvers.testkit.js";

const numbers = ({ objective, constraints, variables }) => [
  objective.constant,
  ...[objective, ...constraints].flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient)),
  ...[...variables, ...constraints].flatMap(({ lower, upper }) => [lower, upper].filter(Boolean)),
];

const HAS = {
  "continuous-variables": (one) => one.variables.some(({ integer }) => !integer),
  "negative-variables": (one) => one.variables.some(({ lower }) => lower === null || lower.numerator < 0n),
  "free-variables": (one) => one.variables.some(({ lower }) => lower === null),
  "unbounded-variables": (one) => one.variables.some(({ lower, upper }) => !lower || !upper),
  bounds: (one) => one.variables.some(({ lower, upper }) => upper || (lower && lower.numerator !== 0n)),
  equations: (one) => one.constraints.some(({ lower, upper }) => lower && upper && equal(lower, upper)),
  ranges: (one) => one.constraints.some(({ lower, upper }) => lower && upper && !equal(lower, upper)),
  minimize: (one) => one.sense === "min",
  maximize: (one) => one.sense === "max",
  fractions: (one) => !numbers(one).every(isInteger),
};

test("a fitted model has nothing that the solver lacks, and keeps its optimal points", () => {
  const property = fc.property(
    fc.oneof(models(), models({ boxed: false })),
    fc.subarray([...FEATURES], { maxLength: 4 }),
    (original, lacks) => {
      const fitted = fit(original, { exact: false, lacks });
      fc.pre(fitted !== null);
      // A variable stays bounded when its bounds become rows.
      const judged = (feature) =>
        feature === "unbounded-variables" ? fit(original, { exact: true, lacks: [feature] }) : fitted;
      expect(lacks.filter((feature) => HAS[feature](judged(feature)))).toEqual([]);
      const [before, after] = [arbitrate(original), arbitrate(fitted)];
      expect(after.status).toBe(before.status);
      if (before.status !== "optimal") return;
      expect(violation(fitted, before.point)).toBeNull();
      expect(objectiveAt(fitted, before.point)).toEqual(after.objective);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test("a row with one variable serves as its missing bound", () => {
  const fitted = fit(model("max x; -2x >= -7"), { exact: true, lacks: ["unbounded-variables"] });
  expect(fitted).toEqual(model("max x; -2x >= -7 | x <= 3"));
});

test("a decimal becomes the nearest double, however long it is", () => {
  const texts = fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -330, max: 5 }));
  const property = fc.property(texts, ([digits, power]) => {
    expect(toDouble(parseRational(`${digits}e${power}`))).toBe(Number(`${digits}e${power}`));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a double's exact value is the double", () => {
  expect(exactValue(0.1)).toEqual(rational(3602879701896397n, 2n ** 55n));
  expect(exactValue(Number.MIN_VALUE)).toEqual(rational(1n, 2n ** 1074n));
  expect([-2.5, 1e300, 123456.789].map((value) => toDouble(exactValue(value)))).toEqual([-2.5, 1e300, 123456.789]);
});
