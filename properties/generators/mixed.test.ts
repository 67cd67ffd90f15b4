import fc from "fast-check";
import { expect, test } from "vitest";
import { sameValue } from "../../oracle/answers/compare.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { digest } from "../../problem/digest.js";
import { witnessFault } from "../../problem/evaluate.js";
import { parseModel, writeModel } from "../../problem/formats/index.js";
import { assumeInteger, isMixed } from "../../problem/model.js";
import { drawFor } from "./draw.js";
import { problemAt, problems } from "./problems.js";
import { TRANSFORMATIONS } from "./twins.js";

const sample = (family) => Array.from({ length: 200 }, (_, k) => problemAt(1, k, [family]).model);
const SAMPLES = { mixed: sample("mixed"), linear: sample("linear") };
const hasCoefficient = (holds) => (model) =>
  model.constraints.some(({ terms }) => terms.some(({ coefficient }) => holds(coefficient)));

test.each(["mixed", "linear"])("the family %s has every kind of problem that it is meant to", (family) => {
  const models = SAMPLES[family];
  const count = (holds) => models.filter(holds).length;
  expect(count(isMixed)).toBe(200);
  expect(count(({ variables }) => variables.some(({ integer }) => integer))).toBe(family === "mixed" ? 200 : 0);
  const answers = new Map(models.map((model) => [model, arbitrate(model)]));
  const kinds = {
    infeasible: count((model) => answers.get(model).status === "infeasible"),
    unbounded: count((model) => answers.get(model).status === "unbounded"),
    needsContinuous: count((model) => !sameValue(answers.get(model), arbitrate(assumeInteger(model)))),
    bigM: count(hasCoefficient(({ numerator }) => numerator <= -1000n)),
    decimal: count(hasCoefficient(({ denominator }) => denominator % 5n === 0n)),
    free: count(({ variables }) => variables.some(({ lower, upper, integer }) => !integer && !lower && !upper)),
  };
  expect(Object.keys(kinds).filter((kind) => kinds[kind] < 2)).toEqual([]);
  const readBack = (model) => parseModel(writeModel(model, "lp")).model;
  expect(count((model) => sameValue(answers.get(model), arbitrate(readBack(model))))).toBe(200);
});

test.each(Object.keys(TRANSFORMATIONS))("a mixed model's twin by %s has the answer that it claims", (name) => {
  let changed = 0;
  for (const [k, model] of SAMPLES.mixed.slice(0, 100).entries()) {
    const twin = TRANSFORMATIONS[name](model, arbitrate(model), drawFor(3, k));
    if (twin === null) continue;
    expect(witnessFault(twin.model, twin.answer)).toBeNull();
    expect(sameValue(arbitrate(twin.model), twin.answer)).toBe(true);
    if (digest(twin.model) !== digest(model)) changed++;
  }
  expect(changed).toBeGreaterThan(50);
});

test("shrinking keeps each variable's kind", () => {
  const isWhole = (model) => arbitrate(model).point?.every(({ denominator }) => denominator === 1n) ?? true;
  const [model] = fc.check(fc.property(problems(["mixed"]), isWhole), { seed: 1 }).counterexample;
  expect(model.variables.map(({ integer }) => integer)).toEqual([false]);
});
