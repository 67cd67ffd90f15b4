import fc from "fast-check";
import { expect, test } from "vitest";
import { isBetter } from "../../problem/evaluate.js";
import { provesAnswer } from "../certificate/proves-answer.js";
import { deriveFromTrees } from "../proof/from-tree.js";
import { viprLines } from "../proof/vipr.js";
import { arbitrate } from "./arbiter.js";
import { branchAndBound } from "./branch-and-bound.js";
import { GUIDANCE } from "./guided/search.js";
import { jeroslow, lp, models, outcome } from "./models.testkit.js";

/** The first model's sense and constant, with everybody's variables, costs and rows. */
function together(parts) {
  const offsets = parts.map((_, k) => parts.slice(0, k).reduce((sum, { variables }) => sum + variables.length, 0));
  const moved = (terms, k) => terms.map((term) => ({ ...term, variable: term.variable + offsets[k] }));
  return {
    ...parts[0],
    objective: { ...parts[0].objective, terms: parts.flatMap(({ objective }, k) => moved(objective.terms, k)) },
    variables: parts.flatMap(({ variables }) => variables).map((variable, j) => ({ ...variable, name: `x${j}` })),
    constraints: parts.flatMap(({ constraints }, k) =>
      constraints.map((row) => ({ ...row, terms: moved(row.terms, k) })),
    ),
  };
}

test("block by block the answer is that of the whole, and is proved", () => {
  const seen = new Set();
  const part = models({ mixed: true, boxed: false, variables: 3 }).map((model) => ({
    ...model,
    constraints: model.constraints.slice(0, 1),
  }));
  for (const model of fc
    .sample(fc.array(part, { minLength: 2, maxLength: 3 }), { seed: 1, numRuns: 400 })
    .map(together)) {
    const { answer, proof } = branchAndBound(model, { guidance: GUIDANCE, prove: true });
    expect(outcome(answer)).toBe(outcome(branchAndBound(model, { guidance: null }).answer));
    expect(
      provesAnswer(model, answer, proof ? viprLines(model, answer, deriveFromTrees(model, proof), "") : null),
    ).toBeNull();
    if (proof?.[0].block !== undefined || answer.status === "unbounded") seen.add(answer.status);
  }
  expect(seen.size).toBe(3);
});

test("a hard block hides no infeasible one, and the bound of an undecided model counts every block", () => {
  const hard = jeroslow(21);
  const larger = together([jeroslow(23)]);
  const empty = {
    ...larger,
    constraints: [...larger.constraints, { ...larger.constraints[0], lower: null, upper: larger.objective.constant }],
  };
  expect(arbitrate(together([hard, empty]), { maxNodes: 1000 }).status).toBe("infeasible");

  const model = together([hard, lp("Min\n 5 x\nst\n 2 x >= 3"), hard]);
  const { answer, nodes } = branchAndBound(model, { maxNodes: 1000 });
  expect([answer.status, nodes, outcome({ status: "optimal", objective: answer.bound })]).toEqual([
    "undecided",
    1000,
    "10",
  ]);
  expect(isBetter(model, branchAndBound(model).answer.objective, answer.bound)).toBe(false);
});

test("the roots of all the blocks count as one node", () => {
  const model = together(Array.from({ length: 200 }, () => lp("Max\n x + y\nst\n x + y <= 1")));
  expect(outcome(arbitrate(model, { maxNodes: 1 }))).toBe("200");
});
