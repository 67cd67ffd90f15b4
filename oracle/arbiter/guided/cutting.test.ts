import { expect, test } from "vitest";
import { drawFor } from "../../../properties/generators/draw.js";
import { provesAnswer } from "../../certificate/proves-answer.js";
import { deriveFromTrees } from "../../proof/from-tree.js";
import { viprLines } from "../../proof/vipr.js";
import { branchAndBound } from "../branch-and-bound.js";
import { jeroslow, mixedLp, outcome } from "../models.testkit.js";
import { programOf } from "../program.js";
import { CUTTING, lying, sparseModel } from "./guides.testkit.js";
import { GUIDANCE } from "./search.js";
import { proveCut } from "./split-cut.js";

/** Lot sizing with big-M rows, and its optimum by the recurrence of Wagner and Whitin. */
function lotSizing(periods, seed) {
  const draw = drawFor(seed, 0);
  const demands = Array.from({ length: periods }, () => draw.count(20, 99));
  const model = mixedLp(
    [
      `Min\n${demands.map((_, t) => `300 y${t} + 2 s${t}`).join(" + ")}\nst`,
      ...demands.flatMap((demand, t) => [
        `${t > 0 ? `s${t - 1} + ` : ""}x${t} - s${t} = ${demand}`,
        `x${t} - 5000 y${t} <= 0`,
      ]),
      `Binary\n${demands.map((_, t) => `y${t}`).join(" ")}`,
    ].join("\n"),
  );
  const costs = [0];
  for (let end = 1; end <= periods; end++) {
    const from = (start) => demands.slice(start, end).reduce((sum, demand, wait) => sum + 2 * wait * demand, 300);
    costs.push(Math.min(...costs.map((cost, start) => cost + from(start))));
  }
  return { model, optimum: `${costs[periods]}` };
}

function faultOf(model, { answer, proof }) {
  return provesAnswer(model, answer, viprLines(model, answer, deriveFromTrees(model, proof), ""));
}

test("cuts decide lot sizing that branching alone does not, and are in its certificate", () => {
  const { model, optimum } = lotSizing(40, 1);
  const result = branchAndBound(model, { maxNodes: 3000, prove: true });
  expect([outcome(result.answer), faultOf(model, result)]).toEqual([optimum, null]);
  const guidance = { ...GUIDANCE, nodesBeforeCuts: Infinity };
  expect(branchAndBound(model, { maxNodes: 3000, guidance }).answer.status).toBe("undecided");
});

test("cuts from proposals that lie lose no optimum, and are proved", () => {
  let cuts = 0;
  for (let seed = 1; seed < 40; seed += 2) {
    const { model, optimum } = lotSizing(6, seed);
    const guidance = { ...CUTTING, separate: lying(seed, 30).separate };
    const result = branchAndBound(model, { guidance, prove: true });
    expect([outcome(result.answer), faultOf(model, result)]).toEqual([optimum, null]);
    cuts += result.proof[0].program.cuts ?? 0;
  }
  expect(cuts).toBeGreaterThan(50);
});

test("a certificate with a cut that is one unit too tight is refused", () => {
  const { model } = lotSizing(6, 1);
  const result = branchAndBound(model, { guidance: CUTTING, prove: true });
  for (const cut of result.proof[0].tree.rest.cuts) cut.limit--;
  expect(faultOf(model, result)).toMatch(/the combination gives/);
});

test("the sparse models that the two searches are compared on do get cuts", () => {
  for (const mixed of [false, true]) {
    const proofs = Array.from({ length: 15 }, (_, seed) => sparseModel(seed, { mixed })).flatMap(
      (model) => branchAndBound(model, { guidance: CUTTING, prove: true }).proof ?? [],
    );
    expect(proofs.filter(({ program }) => program.cuts > 0).length).toBeGreaterThan(3);
  }
});

test("cuts that do not move the bound are left out", () => {
  const model = { ...jeroslow(9), objective: { ...jeroslow(9).objective, terms: [] } };
  expect(branchAndBound(model, { guidance: CUTTING, prove: true }).proof[0].program.cuts).toBeUndefined();
});

test("a cut's limit comes from its weights, and a split of a continuous variable gives none", () => {
  // x ≤ 3 y + 4 follows from x ≤ 7 and x ≤ 4 + 6 y, but not with a smaller limit.
  const program = programOf(mixedLp("Max\n x + y\nst\n x - 6 y <= 4\nBounds\n x <= 7\nGenerals\n y"));
  const proposal = (variable, at) => ({
    split: { support: [variable], values: [1] },
    at,
    sides: [
      { splitWeight: 3, rows: { support: [2], values: [1] } },
      { splitWeight: -3, rows: { support: [], values: [] } },
    ],
    fromAbove: [0],
  });
  expect(proveCut(program, [], proposal(1, 0))).toMatchObject({ form: { coefficients: [1n, -3n] }, limit: 4n });
  expect(proveCut(program, [], proposal(1, 1))).toMatchObject({ form: { coefficients: [1n, -3n] }, limit: 7n });
  expect(proveCut(program, [], proposal(0, 0))).toBeNull();
});
