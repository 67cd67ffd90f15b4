import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { valueAt, violation, witnessFault } from "../../problem/evaluate.js";
import { readModelFile } from "../../problem/files/read.js";
import { hasSharedModels, SHARED_MODELS } from "../../problem/files.testkit.js";
import { parseInequality } from "../../problem/formats/lp/inequality.js";
import { compare, formatRational, ONE, rational, ZERO } from "../../problem/rational.js";
import { arbitrate, solveLinear, solveWithIntegersFixed } from "./arbiter.js";
import { branchAndBound } from "./branch-and-bound.js";
import { judgeCut } from "./cut.js";
import { mixedLp, models, outcome } from "./models.testkit.js";

const TEXTBOOK = mixedLp("Max\n 7 x + 10 y\nst\n -x + 3 y <= 6\n 7 x + y <= 35\nGenerals\n x");

test.each([
  ["a row that must not be rounded", "Max\n x + y\nst\n 2 x + 2 y <= 3\nGenerals\n x", "3/2"],
  ["an equation that no gcd empties", "Min\n y\nst\n 2 x + 2 y = 1\nGenerals\n x", "1/2"],
  ["bounds that hold no integer", "Max\n y\nst\n x + y <= 9\nBounds\n 0.25 <= y <= 0.75\nGenerals\n x", "3/4"],
  [
    "a small box that cannot be enumerated",
    "Max\n y\nst\n 3 y - x <= 0\nBounds\n x <= 1\n y <= 1\nGenerals\n x",
    "1/3",
  ],
  ["an integer row beside a continuous one", "Max\n x + y\nst\n 2 x <= 3\n 2 y <= 3\nGenerals\n x", "5/2"],
  ["an integer fixed at a fraction", "Max\n y\nst\n y <= 1\nBounds\n x = 0.5\nGenerals\n x", "infeasible"],
  ["a continuous variable fixed at a fraction", "Max\n x\nst\n x + y <= 2\nBounds\n y = 0.5\nGenerals\n x", "1"],
  ["a ray in a continuous variable", "Max\n y\nst\n 3 y - 2 x = 0.5\nBounds\n y >= 0.1\nGenerals\n x", "unbounded"],
  ["a ray with no point", "Max\n y\nst\n 4 x + z = 2\nBounds\n z <= 1\nGenerals\n x", "infeasible"],
  ["a linear program", "Min\n x + y + 0.5\nst\n 3 x + y >= 1\n x + 3 y >= 1", "1"],
  ["Cook, Kannan and Schrijver's", "Max\n z\nst\n z - x <= 0\n z - y <= 0\n x + y + z <= 2\nGenerals\n x y", "0"],
  [
    "an endless strip, thin in the integer variables",
    "Max\n x\nst\n 1000003 x - 1000003 y + z = 500000\nBounds\n z <= 1000.5\nGenerals\n x y",
    "infeasible",
  ],
])("decides %s", (_, text, expected) => {
  const model = mixedLp(text);
  const answer = arbitrate(model);
  expect([outcome(answer), witnessFault(model, answer)]).toEqual([expected, null]);
});

test("a point that is better by less than 1 is still better", () => {
  const seen = new Set();
  for (let k = 1; k < 10; k++) {
    // With x = 0 the row leaves y = k/10, and with x = 1 it leaves 1 − k/10.
    const rows = `10 y - 100 x <= ${k}\n 10 y + 100 x <= ${110 - k}`;
    const answer = arbitrate(mixedLp(`Max\n y\nst\n ${rows}\n y <= 7\nBinary\n x`));
    expect(answer.objective).toEqual(rational(BigInt(Math.max(k, 10 - k)), 10n));
    seen.add(formatRational(answer.point[1]));
  }
  expect(seen.size).toBe(2);
});

test("the optimum is the best of the linear programs that fixing the integers leaves", () => {
  let compared = 0;
  for (const model of fc.sample(models({ mixed: true, variables: 3 }), { seed: 1, numRuns: 250 })) {
    const choices = model.variables.map(({ integer }) => (integer ? [-2n, -1n, 0n, 1n, 2n, 3n] : [0n]));
    const points = choices.reduce(
      (all, values) => all.flatMap((point) => values.map((x) => [...point, rational(x)])),
      [[]],
    );
    const optima = points.flatMap((point) => solveWithIntegersFixed(model, point).objective ?? []).sort(compare);
    const best = optima.at(model.sense === "max" ? -1 : 0);
    expect(outcome(arbitrate(model))).toBe(best === undefined ? "infeasible" : formatRational(best));
    if (best !== undefined && best.denominator > 1n) compared++;
  }
  expect(compared).toBeGreaterThan(40);
});

test("the relaxation, and the linear program that fixed integers leave", () => {
  expect([arbitrate(TEXTBOOK), solveLinear(TEXTBOOK)].map(outcome)).toEqual(["184/3", "133/2"]);
  const fixedAt = (x) => outcome(solveWithIntegersFixed(TEXTBOOK, [x, ZERO]));
  expect([3n, 6n, -1n].map((x) => fixedAt(rational(x)))).toEqual(["51", "infeasible", "infeasible"]);
  expect(fixedAt(rational(1n, 2n))).toBe("infeasible");
});

test.each([
  ["y <= 3.3333333333333333", "invalid"],
  ["3 y <= 10", "valid"],
  ["x + y <= 7", "invalid"],
  ["2 x <= 11", "valid"],
  ["y >= 0.000001", "invalid"],
])("the cut %s is %s", (text, status) => {
  expect(judgeCut(TEXTBOOK, parseInequality(text, TEXTBOOK)).status).toBe(status);
});

test("a cut is valid exactly when its left side cannot pass its limit", () => {
  const seen = { valid: 0, invalid: 0 };
  for (const whole of fc.sample(models({ mixed: true, boxed: false }), { seed: 2, numRuns: 400 })) {
    const [{ terms } = { terms: [] }, ...constraints] = whole.constraints;
    const model = { ...whole, constraints };
    const most = arbitrate({ ...model, sense: "max", objective: { name: "", terms, constant: ZERO } });
    const limit = most.objective ?? ONE;
    const below = rational(limit.numerator * 10n ** 20n - 1n, limit.denominator * 10n ** 20n);
    for (const upper of [limit, below]) {
      const verdict = judgeCut(model, { name: "cut", terms, lower: null, upper });
      const holds = most.status === "infeasible" || (most.status === "optimal" && upper === limit);
      expect(verdict.status).toBe(holds ? "valid" : "invalid");
      if (!holds)
        expect([violation(model, verdict.point), compare(valueAt(terms, verdict.point), upper)]).toEqual([null, 1]);
      seen[verdict.status]++;
    }
  }
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(100);
});

test.skipIf(!hasSharedModels)("gives the known answer of every mixed model that has an exact one", async () => {
  const folder = join(SHARED_MODELS, "..", "mixed");
  const rows = readFileSync(join(folder, "answers.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  for (const [file, , expected] of rows.filter(([, , , how]) => how?.startsWith("exact"))) {
    const { model } = await readModelFile(join(folder, file));
    const { answer } = branchAndBound(model);
    expect([outcome(answer), witnessFault(model, answer)], file).toEqual([expected, null]);
  }
});
