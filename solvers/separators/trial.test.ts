import { expect, test } from "vitest";
import { freshResult } from "../../campaign/result.js";
import { ZERO } from "../../problem/rational.js";
import { model } from "../adapters/solvers.testkit.js";
import { summarizeSeparator } from "./summary.js";
import { separationOf, trySeparation } from "./trial.js";

test("one cut that cannot be decided is no pass, however many are valid", async () => {
  const [cut] = model("max x + y; x + 2y <= 4").constraints;
  const separator = { capabilities: { exact: false, lacks: [] }, ask: async () => ({ status: "cuts", cuts: [cut] }) };
  const separation = separationOf(model("max x + y; 2x + 3y <= 7"), separator, "own", () => false);
  const outcome = async (limits) =>
    (await trySeparation(separator, separation, { tolerance: ZERO, limits: () => limits })).outcome;
  expect([await outcome({}), await outcome({ maxNodes: 0 })]).toEqual(["valid", "unjudged"]);

  const result = { ...freshResult({ settings: { source: { kind: "random" } } }), state: "complete" };
  Object.assign(result.tally.counts, {
    problems: 1000,
    outcomes: { valid: 999, unjudged: 1 },
    cuts: { valid: 999, undecided: 1 },
  });
  result.tally.findings.unjudged = { count: 1, first: 7, detail: null };
  expect(summarizeSeparator(result)).toMatchObject({
    verdict: "undecided",
    doubts: [expect.stringContaining("problem 7")],
  });
});
