import { expect, test } from "vitest";
import { posixTest } from "../../problem/files.testkit.js";
import { ZERO } from "../../problem/rational.js";
import { KNOWN, lacksProgram, model, open, openFaulty } from "../adapters/solvers.testkit.js";
import { padded } from "../trials/models.testkit.js";
import { tryModel } from "../trials/trial.js";
import { reduceFault } from "./reduce.js";

async function reduce(solver, start, options = {}, timeoutMs = 1000) {
  const harness = {
    solver: { capabilities: { exact: true, lacks: [] }, reset() {}, ...solver },
    tolerance: ZERO,
    timeoutMs,
  };
  return reduceFault(harness, await tryModel(harness, start, {}), { deadline: Number.POSITIVE_INFINITY, ...options });
}

const WIDE = padded(model("min x; x >= 1"), 8);

test("the kind of fault stays the same", async () => {
  const ask = async ({ variables }) =>
    variables.length >= 3 ? { status: "infeasible" } : { status: "crash", message: "" };
  const { failed, minimal } = await reduce({ ask }, WIDE);
  expect([failed.kind, failed.model.variables.length, minimal]).toEqual(["wrong-status", 3, true]);
});

test("a solver that is only slow on a smaller model is not said to hang on it", async () => {
  const saved = [];
  const ask = async ({ variables }, { timeoutMs }) => ({
    status: variables.length >= 4 || timeoutMs < 1000 ? "hang" : "undecided",
  });
  const { failed, minimal } = await reduce({ ask }, WIDE, {
    onBetter: (better) => saved.push(better.model.variables.length),
  });
  expect([failed.model.variables.length, minimal, Math.min(...saved)]).toEqual([4, true, 4]);
});

test("a fault that needs what an earlier model left behind is not reported on a later one", async () => {
  let spoiled = false;
  async function ask({ variables }) {
    spoiled ||= variables.length >= 5;
    return { status: spoiled ? "infeasible" : "undecided" };
  }
  const { failed } = await reduce({ ask, reset: () => (spoiled = false) }, WIDE);
  expect(failed.model.variables.length).toBeGreaterThanOrEqual(5);
});

test("an interruption keeps what was reached, and does not call it minimal", async () => {
  let better = 0;
  const options = { onBetter: () => better++, interrupted: () => better > 0 };
  const { failed, minimal } = await reduce({ ask: async () => ({ status: "infeasible" }) }, WIDE, options);
  expect([failed.model.variables.length < 9, minimal]).toEqual([true, false]);
});

test("a big M and its limit shrink together", async () => {
  const ask = async ({ constraints: [row] }) => {
    const [big, limit] = [row?.terms[0]?.coefficient.numerator, row?.upper?.numerator];
    return { status: big >= 5_000_000n && limit >= big && limit < big + 9n ? "infeasible" : "undecided" };
  };
  const { failed, trials } = await reduce({ ask }, model("max x; 1000000000000x <= 1000000000000"));
  expect([failed.model.constraints[0].upper.numerator, trials < 5000]).toEqual([5_000_000n, true]);
});

posixTest("the abort of glpk.js shrinks to two variables", async () => {
  const { failed } = await reduce(await open({ kind: "built-in", name: "glpk.js" }), KNOWN.glpkAborts, {}, 10_000);
  expect([failed.kind, failed.model.variables.length]).toEqual(["crash", 2]);
  expect(failed.model.constraints.length).toBeLessThan(4);
});

test.skipIf(lacksProgram("cbc"))("a fault of cbc sheds 50 harmless variables and rows", async ({ skip }) => {
  let size = Number.POSITIVE_INFINITY;
  // Its numbers would take hundreds of runs more.
  const options = {
    onBetter: ({ model }) => (size = model.variables.length + model.constraints.length),
    interrupted: () => size <= 6,
  };
  const { failed } = await reduce(await openFaulty("cbc", skip), padded(KNOWN.cbcErrs, 50), options, 10_000);
  expect([failed.kind, failed.model.variables.length]).toEqual(["suboptimal", 2]);
});
