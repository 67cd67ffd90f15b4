/** Options and depth, against the real solvers. */
import { describe, expect, test } from "vitest";
import { DEFAULT_TOLERANCE } from "../../oracle/answers/judge.js";
import { build } from "../../properties/generators/build.js";
import { drawFor, times } from "../../properties/generators/draw.js";
import { tryModel } from "../trials/trial.js";
import { checkOptions } from "../trials/varied-options.js";
import { CHOICES } from "./choices.js";
import { SOLVER_NAMES } from "./solver.js";
import { lacksSolver, model, open, openFaulty } from "./solvers.testkit.js";
import { readSolution } from "./stated.js";

const draw = drawFor(1, 0);
const ROWS = times(3, () => [draw.integers(12, 10, 99), "<=", 300n]);
const KNAPSACK = build("max", draw.integers(12, 20, 99), ROWS, 1n);

const give = (solver, one, options) =>
  tryModel({ solver, tolerance: DEFAULT_TOLERANCE, timeoutMs: 60_000, options }, one, {});

/** An option with a value that it does not take, and options that make it give up. */
const SAMPLES = {
  "glpk.js": [{ presol: "maybe" }, { presol: "off" }],
  highs: [{ presolve: "maybe" }, { time_limit: "0" }],
  yalps: [{ maxPivots: "many" }, { maxPivots: "0" }],
  "javascript-lp-solver": [{ branching: "maybe" }, null],
  glpsol: [{ gomory: "maybe" }, { tmlim: "0" }],
  cbc: [{ gomoryCuts: "maybe" }, { maxNodes: "0", cutsOnOff: "off", strongBranching: "0" }],
  scip: [{ "lp/scaling": "9" }, { "limits/nodes": "0" }],
};

describe.each(SOLVER_NAMES)("%s", (name) => {
  test.skipIf(lacksSolver(name))("refuses what it does not know, and obeys what it does", async () => {
    const solver = await open({ kind: "built-in", name });
    const [wrong, limiting] = SAMPLES[name];
    for (const options of [{ nonsense: "1" }, { constructor: "1" }, wrong]) {
      await expect(checkOptions(solver, { options }, false)).rejects.toThrow(`${name} does not take --option`);
    }
    if (limiting) expect((await give(solver, KNAPSACK, limiting)).verdict).toBe("no-answer");
  });

  test.skipIf(lacksSolver(name))("takes every choice of --vary-options", async ({ skip }) => {
    expect((await checkOptions(await openFaulty(name, skip), {}, true)).choices).toEqual(CHOICES[name]);
  });
});

test.skipIf(lacksSolver("cbc"))("cbc is given no command in the guise of an option", async () => {
  const solver = await open({ kind: "built-in", name: "cbc" });
  for (const options of [{ quit: "1" }, { expo: "file" }, { log: "1 -quit" }])
    await expect(give(solver, KNAPSACK, options)).rejects.toThrow("does not take");
});

test.for([
  ["cbc", { maxIt: "3" }],
  ["highs", { objective_bound: "-100" }],
  ["highs", { infinite_bound: "1e15" }],
])("%s is not blamed for obeying %o", async ([name, options], { skip }) => {
  skip(lacksSolver(name), `${name} is not installed`);
  await expect(give(await open({ kind: "built-in", name }), KNAPSACK, options)).rejects.toThrow("does not take");
});

test.skipIf(lacksSolver("cbc"))("cbc's infeasible is no answer after a time limit of the user's", async () => {
  const [solver, empty] = [await open({ kind: "built-in", name: "cbc" }), model("max x; x + y <= -1")];
  expect((await give(solver, empty, { sec: "0.0001" })).verdict).toBe("no-answer");
  expect((await give(solver, empty, { sec: "60" })).verdict).toBe("right");
});

test.for([
  ["cbc", { cutsOnOff: "off" }, {}],
  [
    "scip",
    { "separating/emphasis": "off", "heuristics/emphasis": "off", "presolving/emphasis": "off" },
    { "presolving/emphasis": "off" },
  ],
  ["glpsol", {}, null],
  ["highs", null, { presolve: "off" }],
])("%s tells how deep it went", async ([name, branching, cutting], { skip }) => {
  skip(lacksSolver(name), `${name} is not installed`);
  const solver = await openFaulty(name, skip);
  expect((await give(solver, model("max x; x <= 3"))).stage).toBe("presolve");
  if (branching) expect(await give(solver, KNAPSACK, branching)).toEqual({ verdict: "right", stage: "branching" });
  if (cutting) expect(await give(solver, KNAPSACK, cutting)).toEqual({ verdict: "right", stage: "cuts" });
});

test("a user's solver tells how deep it went by its nodes and cuts", () => {
  const counts = [{}, { nodes: "?" }, { nodes: 0 }, { nodes: "1", cuts: 0 }, { cuts: 4 }, { nodes: 2, cuts: 4 }];
  const stages = counts.map((told) => readSolution(KNAPSACK, { status: "infeasible", ...told }).stage);
  expect(stages).toEqual([undefined, undefined, "presolve", "relaxation", "cuts", "branching"]);
});
