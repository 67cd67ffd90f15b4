/** Solvers on models with continuous variables. */
import { describe, expect, test } from "vitest";
import { exactValue, toDouble } from "../../oracle/answers/doubles.js";
import { DEFAULT_TOLERANCE } from "../../oracle/answers/judge.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { witnessFault } from "../../problem/evaluate.js";
import { writeModel } from "../../problem/formats/index.js";
import { ZERO } from "../../problem/rational.js";
import { FEATURES } from "../adapters/capabilities.js";
import { SOLVER_NAMES } from "../adapters/solver.js";
import { lacksSolver, mixedModel, open } from "../adapters/solvers.testkit.js";
import { prepare } from "./given.js";
import { problemSource } from "./problems.js";
import { tryModel } from "./trial.js";

const DOUBLES = { capabilities: { exact: false, lacks: [] } };
const word = (trial) => trial.kind ?? (trial.turnsOnRounding ? "rounding" : trial.verdict);
const give = async (solver, model, known = {}, tolerance = DEFAULT_TOLERANCE) =>
  word(await tryModel({ solver, tolerance, timeoutMs: 60_000 }, model, known));

function problems(family, count) {
  const problemAt = problemSource({ kind: "random", families: [family] }, 1, [], DOUBLES);
  return Array.from({ length: count }, (_, k) => problemAt(k, () => false));
}

const [MIXED, LINEAR] = [problems("mixed", 150), problems("linear", 100)];

function rounding(round) {
  const rounded = (value) => exactValue(round(toDouble(value)));
  const ask = async (model) => {
    const { status, objective, point } = arbitrate(model);
    return status === "optimal" ? { status, objective: rounded(objective), values: point.map(rounded) } : { status };
  };
  return { ...DOUBLES, ask };
}

test("an answer that is carried over to a variation is its answer, and a linear program stays one", () => {
  for (const { model, answer } of [...MIXED, ...LINEAR].filter((problem) => problem.answer !== null)) {
    const { status, objective } = arbitrate(model);
    expect([answer.status, answer.objective, witnessFault(model, answer)]).toEqual([status, objective, null]);
  }
  expect(LINEAR.flatMap(({ model }) => model.variables).filter(({ integer }) => integer)).toEqual([]);
});

test("a slack is continuous if its row is", () => {
  const restated = MIXED.filter(({ steps }) => `${steps}` === "equations");
  expect(restated.length).toBeGreaterThan(3);
  for (const { model } of restated) {
    for (const { terms } of model.constraints) {
      const [slack, ...rest] = terms.map(({ variable }) => model.variables[variable]).reverse();
      if (slack?.name.startsWith("s")) expect(slack.integer).toBe(rest.every(({ integer }) => integer));
    }
  }
});

test.each([
  ["doubles, with no tolerance", (value) => value, ZERO, ["right"]],
  ["7 places", (value) => Number(value.toFixed(7)), DEFAULT_TOLERANCE, ["right", "tolerated"]],
  ["4 places", (value) => Number(value.toFixed(4)), DEFAULT_TOLERANCE, expect.arrayContaining(["infeasible-point"])],
])("an exact solver that rounds its answers to %s", async (_, round, tolerance, expected) => {
  const verdicts = new Set();
  for (const one of [...MIXED, ...LINEAR]) verdicts.add(await give(rounding(round), one.model, one, tolerance));
  expect([...verdicts].sort()).toEqual(expected);
});

test.each([
  // Only x is integer.
  ["max x + y; x <= 1; 3000y <= 2000", [1.66666667, 1, 0.66666667], "tolerated"],
  ["max x + y; x <= 1; 3000y <= 2000", [1.66667, 1, 0.66667], "infeasible-point"],
  ["max x + y; x <= 1; 3000y <= 2000", [1.7, 1, 0.66666667], "infeasible-point"],
  ["max x + y; x <= 1; 3000y <= 2000", [0.66666667, 0, 0.66666667], "infeasible-point"],
  ["max x + y; x <= 1; 3x + 3y <= 4", [1, 1, 0], "suboptimal"],
  ["max x + y; x <= 1; 3x + 3y = 4", "infeasible", "wrong-status"],
  ["min x + y; y - 1000000x <= 0; y >= 1", [1, 0, 1], "infeasible-point"],
  ["max x + y; x <= 1; 0.1x + 0.1y = 0.3; x + y = 3", "infeasible", "rounding"],
  ["max x; x <= 1; 0.1x + 0.1y = 0.3; x + y = 3", [0, 0, 3], "suboptimal"],
  ["max x; x <= 1; 3000000000000y - 7000000000000x = 1", "infeasible", "unjudged"],
  ["max y; x <= 1; 3000000000000y - 7000000000000x <= 1", "infeasible", "wrong-status"],
])("%s, answered with %s", async (text, said, expected) => {
  const [objective, ...values] = Array.isArray(said) ? said.map(exactValue) : [];
  const ask = async () => (objective ? { status: "optimal", objective, values } : { status: said });
  expect(await give({ ...DOUBLES, ask }, mixedModel(text, "x"))).toBe(expected);
});

test.each(FEATURES.filter((feature) => !/^(negative|free|continuous)-/.test(feature)))(
  "without %s, a continuous variable keeps its values",
  (feature) => {
    for (const sense of ["max", "min"]) {
      const model = mixedModel(`${sense} x + y + z; 3y <= 7; 3y >= 1; x <= 2 | 0.1 <= z <= 2.2`, "x");
      for (const numbers of ["own", "scaled"]) {
        const given = prepare(model, { capabilities: { exact: false, lacks: [feature] } }, numbers);
        expect(arbitrate(given).point).toEqual(arbitrate(model).point);
        const hasRange = given.constraints.some(({ lower, upper }) => lower && upper);
        if (feature === "ranges") expect(hasRange).toBe(false);
        if (feature === "fractions") expect(writeModel(given, "lp")).not.toContain(".");
      }
    }
  },
);

describe.each(SOLVER_NAMES)("%s", (name) => {
  test.skipIf(lacksSolver(name))("is told which variables are continuous, and is read rightly", async () => {
    const solver = await open({ kind: "built-in", name });
    for (const integers of ["x", ""]) {
      const verdict = (text) => give(solver, mixedModel(text, integers));
      expect(await verdict("max 7x + 10y; -x + 3y <= 6; 7x + y <= 35")).toBe("right");
      expect(await verdict("min x + y; 2x + 3y >= 4 | y <= 0.5")).toBe("right");
      expect(await verdict("max x; x + y >= 2; x + 2y <= 1")).toBe("right");
      expect(await verdict("max x + y; x - y <= 1")).toMatch(/right|no-answer/);
    }
  });
});
