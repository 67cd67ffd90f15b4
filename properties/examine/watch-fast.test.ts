import fc from "fast-check";
import { expect, test } from "vitest";
import { engineWithGuard, fastEngine } from "../../engine/engine.js";
import { form } from "../../problem/form.testkit.js";
import type { Model } from "../../problem/model.js";
import { lowerBound, VARIANTS } from "../../problem/run.js";
import { modelOf, standardize } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";
import { times } from "../generators/draw.js";
import { problemAt } from "../generators/problems.js";
import { noChecks } from "../invariants/statements.js";
import { BOUNDARY_FORMS } from "../lock-step/boundary.testkit.js";
import { departure } from "../lock-step/lock-step.testkit.js";
import { looseGuardEngine } from "../mutants/loose-guard.js";
import { failuresOn } from "./counterexample.js";
import { examine } from "./examine.js";
import { type Implementation, implementationOf } from "./implementation.js";
import { replayed, screenedImplementation } from "./screened.js";
import { screenRun } from "./watch-fast.js";

const fast = screenedImplementation(fastEngine);
const reference = implementationOf(referenceEngine);
const problems = times(132, (k) => problemAt(6, k));

function examined(model: Model, implementation: Implementation, maxCycles: number) {
  const checks = noChecks();
  return { ...examine(model, implementation, { maxCycles, checks }), checks };
}

test.each([0, 2, 100])("with a limit of %i cycles, the answers and all the counts are the reference's", (limit) => {
  for (const { model } of problems) expect(examined(model, fast, limit)).toEqual(examined(model, reference, limit));
});

test("the screen passes every run in small numbers, and none in huge ones", () => {
  for (const { family, model } of problems.filter(({ family }) => family !== "tight" && family !== "general")) {
    const problem = standardize(model).form;
    const bounds = fastEngine.deriveBounds(problem) ?? expect.unreachable();
    for (const variant of fast.tested) {
      const watched = screenRun(variant, problem, bounds, { maxCycles: 100, checks: noChecks() });
      expect([family, watched === null]).toEqual([family, family === "huge"]);
    }
  }
});

test("the screen lets none of a loose guard's failures through, and the reference is cleared of them", () => {
  const [screened, watched] = [screenedImplementation(looseGuardEngine), implementationOf(looseGuardEngine)];
  const messages = problems.flatMap(({ model }) => {
    const { failures } = examined(model, screened, 100);
    const where = ({ variant, scene }: (typeof failures)[number]) => [variant, scene?.cycle];
    expect(failures.map(where)).toEqual(examined(model, watched, 100).failures.map(where));
    return failures.map((failure) => replayed(failure, model, { implementation: reference, maxCycles: 100 }).message);
  });
  expect(messages.length).toBeGreaterThan(0);
  for (const message of messages) expect(message).toContain("the fault is in the fast engine");
});

test("a failure that the reference shares is said to be shared", () => {
  const model = modelOf(form([7, 10], [-1, 3, 6], [7, 1, 35]));
  const broken = (implementation: Implementation) => ({
    implementation: { ...implementation, conclude: () => ({ status: "infeasible" }) as const },
    maxCycles: 100,
  });
  const [failure] = failuresOn(model, broken(fast));
  expect(replayed(failure, model, broken(reference)).message).toContain("The reference has this failure too");
});

test("near 2^53, a run that the screen passes has not been rounded", () => {
  const engine = engineWithGuard(2 ** 70);
  const verdicts = new Set<string>();
  for (const problem of fc.sample(fc.oneof(...Object.values(BOUNDARY_FORMS)), { seed: 7, numRuns: 300 })) {
    const bounds = { M: 20n, L: lowerBound(problem, 20n), relaxation: { kind: "unexamined" } } as const;
    for (const [v, variant] of implementationOf(engine).tested.entries()) {
      const passed = screenRun(variant, problem, bounds, { maxCycles: 6, checks: noChecks() }) !== null;
      const exact = departure(engine, problem, bounds, VARIANTS[v], 6) === null;
      verdicts.add(`${exact ? "exact" : "rounded"}, ${passed ? "passed" : "handed over"}`);
    }
  }
  expect([...verdicts].sort()).toEqual(["exact, handed over", "exact, passed", "rounded, handed over"]);
});
