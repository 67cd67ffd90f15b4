import { join } from "node:path";
import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { lp } from "../../oracle/arbiter/models.testkit.js";
import { readModelFile } from "../../problem/files/read.js";
import { scratch } from "../../problem/files.testkit.js";
import { form } from "../../problem/form.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { formatRational } from "../../problem/rational.js";
import { modelOf } from "../../problem/standard-form.js";
import { cutBudgetFor } from "./budget.js";
import { writeProof } from "./prove.js";
import { solve } from "./solve.js";

const { model } = await readModelFile(packageFile("fixtures/faults/report-46.lp"));
const engine = fastEngine;
/** Its time is up after this many pivots. */
function clockOf(pivots = Number.POSITIVE_INFINITY) {
  let left = pivots;
  return ({ work }) => work(() => --left < 0);
}

test("branch and bound finishes what cuts cannot, and proves it", () => {
  const solved = solve(model, { engine }, clockOf());
  expect(solved).toMatchObject({ method: "branch-and-bound", begunBy: "fractional/drop", work: { cycles: 20_000 } });
  expect(formatRational(solved.answer.objective)).toBe("6982892142331043/500000000000000");
  const clocks = { finding: clockOf(), checking: clockOf() };
  expect(writeProof(join(scratch({}), "proof.vipr"), model, solved, { engine }, clocks)).toEqual({
    outcome: "written",
    method: "branch-and-bound",
  });
});

test.each([{ method: "fractional/drop" }, { maxCycles: 20_010 }, { isShown: true }, { bound: 300n }])(
  "%o keeps to the cuts",
  (request) => {
    const { answer, method, work } = solve(model, { engine, ...request }, clockOf(20_100));
    expect([answer.status, method, work.cycles > 20_000]).toEqual(["undecided", "fractional/drop", true]);
  },
);

test("a limit that ends the cuts ends the solve, and one that ends the search keeps the cuts' bound", () => {
  expect(solve(model, { engine }, clockOf(100))).toMatchObject({
    method: "fractional/drop",
    answer: { limit: "time" },
  });
  const { answer } = solve(model, { engine, maxNodes: 0 }, clockOf());
  expect([answer.limit, formatRational(answer.bound)]).toEqual(["nodes", "1393166089885463/100000000000000"]);
});

test("cuts that finish are left to it", () => {
  const solved = solve(modelOf(form([7, 10], [-1, 3, 6], [7, 1, 35])), { engine }, clockOf());
  expect([solved.method, solved.work]).toEqual(["fractional/drop", { cycles: 7, cuts: 3 }]);
});

test("a large tableau, or one with long numbers, gets fewer pivots", () => {
  const pivots = (n, entry) => {
    const budget = cutBudgetFor({ c: Array(n).fill(entry), A: [], b: [] });
    let count = 0;
    while (!budget.spend()) count++;
    return count;
  };
  expect(pivots(2000, 1n)).toBeLessThan(100);
  expect(pivots(100, 10n ** 500n)).toBeLessThan(pivots(100, 1n) / 100);
});

test.each([undefined, "fractional/keep", "branch-and-bound"])(
  "with the method %s, a proof takes no second solve",
  (method) => {
    const small = modelOf(form([7, 10], [-1, 3, 6], [7, 1, 35]));
    const request = { engine, method, keepsProof: true };
    const solved = solve(small, request, clockOf());
    // These clocks allow no pivot.
    expect(
      writeProof(join(scratch({}), "proof.vipr"), small, solved, request, {
        finding: clockOf(0),
        checking: clockOf(0),
      }),
    ).toEqual({
      outcome: "written",
      method: method ?? "fractional/drop",
    });
  },
);

test("a model that is too large for a tableau goes straight to branch and bound, unless cuts are asked for", () => {
  const rows = Array.from({ length: 1500 }, (_, k) => `2 x${k} + 2 y${k} <= 3`);
  const large = lp(`Max\n ${rows.map((_, k) => `x${k} + y${k}`).join(" + ")}\nst\n ${rows.join("\n ")}`);
  const request = { engine, keepsProof: true };
  const solved = solve(large, request, clockOf());
  expect([solved.method, solved.begunBy, formatRational(solved.answer.objective)]).toEqual([
    "branch-and-bound",
    undefined,
    "1500",
  ]);
  const clocks = { finding: clockOf(0), checking: clockOf(0) };
  expect(writeProof(join(scratch({}), "proof.vipr"), large, solved, request, clocks).outcome).toBe("written");
  expect(() => solve(large, { engine, method: "fractional/drop" }, clockOf())).toThrow("the tableau would have");
});
