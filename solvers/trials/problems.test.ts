import { expect, test } from "vitest";
import { drive } from "../../problem/drive.js";
import { witnessFault } from "../../problem/evaluate.js";
import { writeModel } from "../../problem/formats/index.js";
import { ZERO } from "../../problem/rational.js";
import { ENGINES } from "../../properties/engines.js";
import { DEFAULT_FAMILIES } from "../../properties/generators/families.js";
import { TRANSFORMATIONS } from "../../properties/generators/twins.js";
import { prepare } from "./given.js";
import { problemSource } from "./problems.js";
import { REFORMULATIONS } from "./reformulations.js";
import { reportedModel, reportFailure } from "./report.js";
import { truthOf, tryModel } from "./trial.js";

/** Gomory's algorithm as the solver, so that it shares nothing with the arbiter that judges it. */
const solver = {
  capabilities: { exact: true, lacks: [] },
  async ask(model) {
    const { answer } = drive(model, ENGINES.fast, "fractional-drop", { maxCycles: 300 });
    return answer.status === "optimal" ? { ...answer, values: answer.point } : answer;
  },
};

const problemAt = problemSource({ kind: "random", families: DEFAULT_FAMILIES }, 1, [], solver);
const PROBLEMS = Array.from({ length: 500 }, (_, k) => problemAt(k, () => false));

test("every twin and every statement occurs", () => {
  const steps = new Set(PROBLEMS.flatMap((problem) => problem.steps));
  expect([...steps].sort()).toEqual(
    [...Object.keys({ ...REFORMULATIONS, ...TRANSFORMATIONS }), "no-upper-bounds", "opposite-row"].sort(),
  );
});

test("an answer that is carried over to a variation is its answer", () => {
  for (const { model, answer } of PROBLEMS.filter((problem) => problem.answer !== null)) {
    const truth = truthOf(model);
    expect([answer.status, answer.objective, witnessFault(model, answer)]).toEqual([
      truth.status,
      truth.objective,
      null,
    ]);
  }
});

test("an exact solver is never accused, even with no tolerance", async () => {
  const verdicts = [];
  for (const problem of PROBLEMS)
    verdicts.push((await tryModel({ solver, tolerance: ZERO }, problem.model, problem)).verdict);
  expect(verdicts.filter((verdict) => verdict !== "right" && verdict !== "no-answer")).toEqual([]);
  expect(verdicts.filter((verdict) => verdict === "right").length).toBeGreaterThan(450);
});

test("a report gives back the model that the solver was given", () => {
  for (const problem of PROBLEMS.slice(0, 200)) {
    const model = prepare(problem.model, solver);
    expect(writeModel(reportedModel(reportFailure({ model, truth: null })), "json")).toBe(writeModel(model, "json"));
  }
});
