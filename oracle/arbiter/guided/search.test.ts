import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isBetter, witnessFault } from "../../../problem/evaluate.js";
import { FAMILY_NAMES } from "../../../properties/generators/families.js";
import { problemAt } from "../../../properties/generators/problems.js";
import { provesAnswer } from "../../certificate/proves-answer.js";
import { deriveFromTrees } from "../../proof/from-tree.js";
import { viprLines } from "../../proof/vipr.js";
import { branchAndBound } from "../branch-and-bound.js";
import { jeroslow, mixedLp, models, outcome } from "../models.testkit.js";
import { SafeBound } from "./bound.js";
import { CUTTING, lying, sparseModel } from "./guides.testkit.js";
import { GUIDANCE } from "./search.js";

const LIMIT = { maxNodes: 20_000 };
const ofFamily = (family, count) => Array.from({ length: count }, (_, k) => problemAt(1, k, [family]).model);
const sparse = (count, shape) => Array.from({ length: count }, (_, seed) => sparseModel(seed, shape));
const random = (count, shape) => fc.sample(models(shape), { seed: 5, numRuns: count });

/** The guided search gives the rational one's answer, and a certificate of it. Returns its nodes. */
function expectRight(model, guidance) {
  const truth = branchAndBound(model, { ...LIMIT, guidance: null }).answer;
  const { answer, proof, nodes } = branchAndBound(model, { ...LIMIT, guidance, prove: true });
  expect(outcome(answer)).toBe(outcome(truth));
  expect(
    provesAnswer(model, answer, proof ? viprLines(model, answer, deriveFromTrees(model, proof), "") : null),
  ).toBeNull();
  return nodes;
}

const SAMPLES = [
  ...FAMILY_NAMES.map((family) => [`the family ${family}`, () => ofFamily(family, 30)]),
  ["mixed models without a box", () => random(200, { mixed: true, boxed: false, variables: 5 })],
  ["numbers that doubles round", () => random(100, { mixed: true, boxed: false, size: 2n ** 70n })],
  ["numbers that doubles cannot hold", () => random(30, { mixed: true, size: 10n ** 400n })],
  ["sparse pure models", () => sparse(15)],
  ["sparse mixed models", () => sparse(25, { mixed: true })],
];

describe.each(SAMPLES)("on %s the answers are those of the rational search, and are proved", (_, sample) => {
  test("with an honest guide", () => {
    for (const model of sample()) expectRight(model, GUIDANCE);
  });

  test("with cuts", () => {
    for (const model of sample()) expectRight(model, CUTTING);
  });

  test("with a guide that lies", () => {
    for (const [k, model] of sample().entries()) expectRight(model, lying(k, [5, 30, 100][k % 3]));
  });
});

describe("a search that prunes on an unproved bound is caught", () => {
  const wrongAnswers = (sample, guidance) =>
    sample.filter((model, k) => {
      const [truth, answer] = [null, guidance(k)].map(
        (each) => branchAndBound(model, { ...LIMIT, guidance: each }).answer,
      );
      return answer.status !== "undecided" && outcome(answer) !== outcome(truth);
    }).length;

  /** Takes the guide's objective for a bound, and its word for infeasibility. */
  function credulous({ guide: makeGuide }) {
    let guide = null;
    class Believed extends SafeBound {
      from(_, hasObjective) {
        return hasObjective ? guide.objective() + 1e-6 * (1 + Math.abs(guide.objective())) : -1;
      }
    }
    return {
      ...GUIDANCE,
      guide(matrix, tick) {
        guide = makeGuide(matrix, tick);
        return guide;
      },
      safeBound: (...parts) => new Believed(...parts),
    };
  }

  test("by a guide that lies", () => {
    expect(wrongAnswers(ofFamily("planted", 40), (k) => credulous(lying(k, 30)))).toBeGreaterThan(0);
  });

  test("by numbers that an honest guide rounds", () => {
    const sample = ["near-ties", "huge", "tight"].flatMap((family) => ofFamily(family, 100));
    expect(wrongAnswers(sample, () => credulous(GUIDANCE))).toBeGreaterThan(0);
  });
});

test("wherever a limit falls, the answer is undecided, and its bound is true", () => {
  const bounds = [];
  for (const model of sparse(6, { mixed: true })) {
    const full = branchAndBound(model);
    for (let maxNodes = 0; maxNodes < full.nodes; maxNodes += 1 + (maxNodes >> 2)) {
      const { answer, nodes } = branchAndBound(model, { maxNodes });
      // Beside an unbounded block, any point of the others will do.
      if (answer.status === "unbounded" && full.answer.status === "unbounded") continue;
      expect([answer.limit, nodes]).toEqual(["nodes", maxNodes]);
      if (answer.bound !== null && full.answer.status === "optimal")
        bounds.push(isBetter(model, full.answer.objective, answer.bound));
    }
  }
  expect(bounds.length).toBeGreaterThan(10);
  expect(bounds).not.toContain(true);
});

test("a point beyond 2^53 is left to the rational search", () => {
  const model = mixedLp(`Max\n x\nst\n 2 x - 3 y <= 0\n 2 y <= ${2n ** 60n + 3n}\nGenerals\n x y`);
  expect(outcome(branchAndBound(model, { guidance: GUIDANCE }).answer)).toBe(`${3n * 2n ** 58n + 1n}`);
});

test("thin directions take turns with the guided search, in a proof too", () => {
  expect(expectRight(jeroslow(25), GUIDANCE)).toBeLessThan(10_000);
});

test("a connected model of 6,000 variables is decided", () => {
  const names = Array.from({ length: 6000 }, (_, j) => `x${j}`);
  const rows = names.slice(1).map((name, j) => `${names[j]} + ${name} <= 1`);
  const model = mixedLp(`Max\n ${names.join(" + ")}\nst\n ${rows.join("\n ")}\nBinary\n ${names.join(" ")}`);
  const { answer } = branchAndBound(model, { maxNodes: 10 });
  expect([outcome(answer), witnessFault(model, answer)]).toEqual(["3000", null]);
});
