import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitrate } from "../arbiter/arbiter.js";
import { branchAndBound } from "../arbiter/branch-and-bound.js";
import { jeroslow, mixedLp, models } from "../arbiter/models.testkit.js";
import { provesAnswer } from "../certificate/proves-answer.js";
import { deriveFromTrees } from "./from-tree.js";
import { viprLines } from "./vipr.js";

function proved(model) {
  const { answer, proof } = branchAndBound(model, { prove: true, maxNodes: 20_000 });
  return { answer, lines: proof ? [...viprLines(model, answer, deriveFromTrees(model, proof), "a test")] : null };
}

test.each([
  [true, 9n],
  [false, 9n],
  [false, 2n ** 70n],
])("mixed models are proved, with boxed = %s and numbers up to %s", (boxed, size) => {
  let splits = 0;
  for (const model of fc.sample(models({ mixed: true, boxed, size, variables: 5 }), { seed: 1, numRuns: 400 })) {
    const { answer, lines } = proved(model);
    expect(provesAnswer(model, answer, lines)).toBeNull();
    expect(provesAnswer(model, arbitrate(model), lines)).toBeNull();
    if (lines?.some((line) => line.includes("OBJ { uns"))) splits++;
  }
  expect(splits).toBeGreaterThan(3);
});

test("a mixed certificate lists only the integer variables as such, and its point is rational", () => {
  const model = mixedLp("Max\n 7 x + 10 y\nst\n -x + 3 y <= 6\n 7 x + y <= 35\nGenerals\n x");
  const { answer, lines } = proved(model);
  const text = lines.join("\n");
  expect(text).toContain("INT 1\n0\n");
  expect(text).toContain("best 2 0 4 1 10/3\n");
  expect(provesAnswer(model, answer, text)).toBeNull();
  const continuous = { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: false })) };
  expect(provesAnswer(continuous, answer, text.replace("INT 1\n0\n", "INT 0\n"))).toMatch(/are not v·x ≤ k/);
});

test("a tree or a proof that outgrows its room is given up, and the answer is not", () => {
  for (const model of [jeroslow(9), jeroslow(17)]) {
    const short = branchAndBound(model, { prove: true, maxProofNodes: 5 });
    expect([short.answer.status, short.proof]).toEqual(["optimal", undefined]);
    const { proof } = branchAndBound(model, { prove: true });
    expect(deriveFromTrees(model, proof, 2)).toEqual({ whyNone: "the proof is too large to keep in memory" });
  }
});
