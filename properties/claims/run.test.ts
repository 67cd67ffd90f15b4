import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { cyclesOf, PROCEDURES } from "../../reference/engine.js";
import { problemAt } from "../generators/problems.js";
import { Effort } from "../search/effort.js";
import { probe } from "./probe.js";
import { claimRun, recordingOf } from "./run.js";

const runOf = (form, variant = "fractional/drop") =>
  claimRun({ form, variant, withoutLowerBound: false, runner: { maxCycles: 40, effort: new Effort() } });
const EXAMPLE = form([7, 10], [-1, 3, 6], [7, 1, 35]);

test.each(VARIANTS)("a run of %s has the reference's fractions, though other runs come between", (variant) => {
  const runs = Array.from({ length: 66 }, (_, k) => runOf(standardize(problemAt(1, k).model).form, variant));
  const lengths = runs.map(({ cycles }) => cycles.length);
  for (const [k, run] of runs.entries()) {
    const steps = cyclesOf(PROCEDURES[variant], run.form, run);
    const expected = Array.from({ length: lengths[k] }, (_, t) => ({ ...steps.next().value, t: t + 1 }));
    const text = (value) =>
      JSON.stringify(value, ["t", "kind", "source", "lambda", "pivotRow", "pivotColumn", "before", "after"]);
    const plain = (cycle) =>
      Object.fromEntries(
        Object.entries(cycle).map(([name, part]) => [
          name,
          part && `${[part].flat(2).map((a) => a.toFraction?.() ?? a)}`,
        ]),
      );
    expect(text(run.cycles.map(plain))).toBe(text(expected.map(plain)));
    if (lengths[k] > 0) expect(plain({ last: run.last })).toEqual(plain({ last: expected.at(-1).after }));
  }
});

test("a run and its cycles behave as frozen plain data", () => {
  const run = runOf(EXAMPLE);
  const { cycles, cuts } = { ...run };
  expect([Array.isArray(cycles), [...cycles].length, Object.keys(cycles).length]).toEqual([
    true,
    cycles.length,
    cycles.length,
  ]);
  expect([].concat(cycles).filter(({ kind }) => kind === "cut")).toHaveLength(cuts);
  expect(() => cycles.pop()).toThrow(TypeError);
  expect(() => cycles[0].after[0].fill(null)).toThrow(TypeError);
});

test.each([
  ["run", ({ form }) => form.c.length > 2, false],
  ["cycle", (_, { form }) => form.c.length > 2, false],
  ["cycle", (cycle) => cycle.kind === "cut", true],
  ["cycle", (cycle) => cycle.t > 1, true],
])("a premise about a %s that reads only the form costs no run: %#", (about, when, isMade) => {
  const run = runOf(EXAMPLE);
  const { bearing } = probe({ about, when, holds: () => true }, run, (work) => work());
  expect([bearing, recordingOf(run).made !== null]).toEqual([isMade ? "supports" : "premise not met", isMade]);
});
