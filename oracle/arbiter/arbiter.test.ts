import fc from "fast-check";
import { expect, test } from "vitest";
import { isBetter, witnessFault } from "../../problem/evaluate.js";
import { arbitrate } from "./arbiter.js";
import { branchAndBound } from "./branch-and-bound.js";
import { bestByEnumeration, models } from "./models.testkit.js";

test.each([9n, 2n ** 70n])("in a box, with numbers up to %s, both methods agree with plain enumeration", (size) => {
  for (const model of fc.sample(models({ size }), { seed: 1, numRuns: 600 })) {
    const best = bestByEnumeration(model);
    for (const answer of [arbitrate(model), branchAndBound(model).answer]) {
      expect(answer).toMatchObject(best === null ? { status: "infeasible" } : { status: "optimal", objective: best });
      expect(witnessFault(model, answer)).toBeNull();
    }
  }
});

test("without a box, every answer has its witness, and no nearby point contradicts it", () => {
  const statuses = new Set();
  for (const model of fc.sample(models({ boxed: false, variables: 3 }), { seed: 2, numRuns: 800 })) {
    const answer = arbitrate(model);
    statuses.add(answer.status);
    if (answer.status === "undecided") continue;
    expect(witnessFault(model, answer)).toBeNull();
    const best = bestByEnumeration(model);
    if (answer.status === "infeasible") expect(best).toBeNull();
    if (answer.status === "optimal" && best !== null) expect(isBetter(model, best, answer.objective)).toBe(false);
  }
  expect([...statuses].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});
