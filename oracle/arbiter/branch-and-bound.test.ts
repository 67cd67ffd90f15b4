import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isBetter, witnessFault } from "../../problem/evaluate.js";
import { readModelFile } from "../../problem/files/read.js";
import { hasSharedModels, SHARED_MODELS } from "../../problem/files.testkit.js";
import { rational } from "../../problem/rational.js";
import { provableBox } from "./box.js";
import { branchAndBound } from "./branch-and-bound.js";
import { solveRelaxation } from "./linear/relaxation.js";
import { jeroslow, lp, models, outcome } from "./models.testkit.js";
import { programOf } from "./program.js";

test.each([
  ["a row that its gcd empties", "Min\n x\nst\n 2 x + 2 y = 1\nBounds\n x free\n y free", "infeasible"],
  ["parity across two rows, with an improving ray", "Max\n x\nst\n x - 2 y = 0\n x - 2 z = 1", "infeasible"],
  [
    "an endless prism with no point in it",
    "Max\n z\nst\n 3 x - 3 z + y >= 1\n 3 x - 3 z + 2 y <= 2\n 3 x - 3 z - y >= 1",
    "infeasible",
  ],
  [
    "an endless optimal face with no point on it",
    "Max\n -8 w + 3 x + 6 y - 6 z\nst\n 8 w - 8 x + 2 y - 8 z <= -29\n -7 w + 3 x + 8 y - 6 z <= 13",
    "12",
  ],
  ["a first point that is far away", "Max\n x\nst\n 1000000007 x - 998244353 y = 1", "unbounded"],
  ["an inverse modulo 2^61 − 1", `Min\n x\nst\n ${2n ** 31n} x - ${2n ** 61n - 1n} y = 1`, `${2n ** 30n}`],
])("decides %s in few nodes", (_, text, expected) => {
  const model = lp(text);
  const { answer } = branchAndBound(model, { maxNodes: 1000 });
  expect(outcome(answer)).toBe(expected);
  expect(witnessFault(model, answer)).toBeNull();
});

test("a thin direction settles Jeroslow's problem", () => {
  expect(outcome(branchAndBound(jeroslow(25), { maxNodes: 10_000 }).answer)).toBe("1");
});

test("the box holds a point as good as the one that a search without it proves optimal", () => {
  let compared = 0;
  for (const model of fc.sample(models({ boxed: false }), { seed: 3, numRuns: 500 })) {
    const { answer } = branchAndBound(model, { prove: true });
    if (answer.status !== "optimal") continue;
    const program = programOf(model);
    const box = provableBox(
      program,
      solveRelaxation(program, () => {}),
    );
    const constraints = model.variables.map((_, variable) => ({
      name: "box",
      terms: [{ variable, coefficient: rational(1n) }],
      lower: rational(box.lower[variable]),
      upper: rational(box.upper[variable]),
    }));
    const inside = branchAndBound({ ...model, constraints: [...model.constraints, ...constraints] }, { prove: true });
    expect(outcome(inside.answer)).toBe(outcome(answer));
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});

test("wherever a limit falls, the answer is undecided and its bound is true", () => {
  const model = lp("Min\n 7.5 a + 9 b + 10.5 c + 12.1 d + 3\nst\n 21 a + 26 b + 31 c + 37 d = 400");
  let pivots = 0;
  const full = branchAndBound(model, { expired: () => ++pivots < 0 });
  const stopped = [];
  for (let maxNodes = 0; maxNodes < full.nodes; maxNodes++) {
    const { answer, nodes } = branchAndBound(model, { maxNodes });
    expect([answer.limit, nodes]).toEqual(["nodes", maxNodes]);
    stopped.push(answer);
  }
  for (let allowed = 0; allowed < pivots; allowed += 3) {
    let asked = 0;
    const { answer } = branchAndBound(model, { expired: () => ++asked > allowed });
    expect([answer.limit, asked]).toEqual(["time", allowed + 1]);
    stopped.push(answer);
  }
  const bounds = stopped.map(({ bound }) => bound).filter((bound) => bound !== null);
  expect(bounds.length).toBeGreaterThan(10);
  expect(bounds.filter((bound) => isBetter(model, full.answer.objective, bound))).toEqual([]);
});

test("a model with an improving ray has no bound to report", () => {
  const { answer } = branchAndBound(lp("Max\n x\nst\n x - 2 y = 0\n x - 2 z = 1"), { maxNodes: 10 });
  expect(answer).toEqual({ status: "undecided", limit: "nodes", bound: null });
});

test.skipIf(!hasSharedModels)("gives the known answer of every reported and toy model", async () => {
  const rows = readFileSync(join(SHARED_MODELS, "answers.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  for (const [file, , expected] of rows.filter(([file]) => /^reports|toy_|pulp_|enlight/.test(file))) {
    const { model } = await readModelFile(join(SHARED_MODELS, file));
    expect(outcome(branchAndBound(model, { maxNodes: 1000 }).answer), file).toBe(expected);
  }
});
