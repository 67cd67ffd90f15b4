import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { sameValue } from "../../oracle/answers/compare.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { digest } from "../../problem/digest.js";
import { drive } from "../../problem/drive.js";
import { witnessFault } from "../../problem/evaluate.js";
import { writeModel } from "../../problem/formats/index.js";
import { standardize } from "../../problem/standard-form.js";
import { drawFor } from "./draw.js";
import { DEFAULT_FAMILIES } from "./families.js";
import { problemAt, problems } from "./problems.js";
import { modelInScope, scopeSize } from "./scope.js";
import { shrink } from "./shrink.js";
import { TRANSFORMATIONS } from "./twins.js";

const sample = (family, size = 100) => Array.from({ length: size }, (_, k) => problemAt(1, k, [family]).model);
const solved = (model) => drive(model, fastEngine, "fractional/drop", { maxCycles: 2000 });
const numbers = (model) => {
  const { A, b } = standardize(model).form;
  return [...A.flat(), ...b].map((value) => (value < 0n ? -value : value));
};

describe("each family is what it says", () => {
  test.each([
    ["planted", "is feasible", 100, (model) => solved(model).answer.status === "optimal"],
    ["dense", "is infeasible", 10, (model) => solved(model).answer.status === "infeasible"],
    ["knapsack", "has one row", 100, (model) => model.constraints.length === 1],
    ["covering", "needs no start", 100, (model) => standardize(model).form.c.every((cost) => cost < 0n)],
    ["packing", "is bounded by its rows", 100, (model) => solved(model).bounds.relaxation.kind === "bounded"],
    ["parity", "has a feasible relaxation", 100, (model) => solved(model).bounds.relaxation.kind === "bounded"],
    ["parity", "has no integer point", 30, (model) => solved(model).answer.status === "infeasible"],
    ["degenerate", "has a zero cost", 40, (model) => model.objective.terms.length < model.variables.length],
    ["unbounded", "has no bounded region", 100, (model) => solved(model).bounds.relaxation.kind !== "bounded"],
    ["unbounded", "has a finite optimum", 20, (model) => solved(model).answer.status === "optimal"],
    ["unbounded", "is unbounded", 20, (model) => solved(model).answer.status === "unbounded"],
    ["tight", "has large coefficients", 95, (model) => numbers(model).some((value) => value > 100_000n)],
    ["huge", "passes 2^53", 100, (model) => numbers(model).some((value) => value > 2n ** 53n)],
    ["general", "has a free variable", 10, (model) => model.variables.some(({ lower, upper }) => !lower && !upper)],
    ["general", "has a decimal", 30, (model) => /\d\.\d/.test(writeModel(model, "lp"))],
    ["general", "minimises", 30, (model) => model.sense === "min"],
  ])("%s: %s in at least %i of 100", (family, _what, least, holds) => {
    expect(sample(family).filter(holds).length).toBeGreaterThanOrEqual(least);
  });

  test("at least half of the default problems need a cut", () => {
    const models = DEFAULT_FAMILIES.flatMap((family) => sample(family));
    expect(models.filter((model) => solved(model).cuts > 0).length).toBeGreaterThan(models.length / 2);
  });
});

test("problem k depends on the seed and on k, all their bits included, and on nothing else", () => {
  const at = ([seed, k]) => digest(problemAt(seed, k, ["planted"]));
  const pairs = [
    [1, 2],
    [2, 1],
    [1, 3],
    [-1, 2],
    [1 + 2 ** 32, 2],
    [1, 2 + 2 ** 32],
  ];
  expect(new Set(pairs.map(at)).size).toBe(pairs.length);
  expect(pairs.toReversed().map(at).reverse()).toEqual(pairs.map(at));
});

test("a scope holds every problem of its size once", () => {
  const scope = { variables: 2, rows: 1, entries: 1 };
  const forms = Array.from({ length: scopeSize(scope) }, (_, k) => standardize(modelInScope(scope, k)).form);
  expect(new Set(forms.map(digest)).size).toBe(3 ** 5);
  expect(new Set(forms.flatMap(({ c, A, b }) => [...c, ...A.flat(), ...b]))).toEqual(new Set([-1n, 0n, 1n]));
  expect(scopeSize({ variables: 2, rows: 2, entries: 2 })).toBe(390_625);
});

describe("shrinking", () => {
  test.each(DEFAULT_FAMILIES)("through fast-check takes a %s problem that needs a cut to a tiny one", (family) => {
    const { counterexample } = fc.check(
      fc.property(problems([family]), (model) => solved(model).cuts === 0),
      { seed: 1 },
    );
    const [model] = counterexample;
    expect(model.variables.length).toBeLessThanOrEqual(2);
    expect(model.constraints.length).toBeLessThanOrEqual(2);
    expect(numbers(model).every((value) => value <= 9n)).toBe(true);
  });

  test("ends even if every model has the fault", async () => {
    for (const model of sample("general", 30)) {
      const shrunk = await shrink({ model, fault: true }, () => true);
      expect(standardize(shrunk.model).form).toEqual({ c: [0n], A: [], b: [] });
    }
  });
});

test.each(Object.keys(TRANSFORMATIONS))("a twin by %s has the answer that it claims", (name) => {
  let changed = 0;
  for (let k = 0; k < 150; k++) {
    const { model } = problemAt(2, k, ["general", "dense", "unbounded", "parity"]);
    const twin = TRANSFORMATIONS[name](model, arbitrate(model), drawFor(3, k));
    if (twin === null) continue;
    expect(witnessFault(twin.model, twin.answer)).toBeNull();
    expect(sameValue(arbitrate(twin.model), twin.answer)).toBe(true);
    if (digest(twin.model) !== digest(model)) changed++;
  }
  expect(changed).toBeGreaterThan(50);
});
