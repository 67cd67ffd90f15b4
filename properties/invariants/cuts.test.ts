import fc from "fast-check";
import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { dot } from "../../problem/integer.js";
import { referenceEngine } from "../../reference/engine.js";
import { feasiblePoints } from "./feasible-points.js";
import { noChecks } from "./statements.js";
import { Watcher } from "./watcher.js";

const entries = (length) => fc.array(fc.bigInt(-5n, 5n), { minLength: length, maxLength: length });

test("the points that are kept reach as far in every direction as all feasible points do", () => {
  const box = [0n, 1n, 2n, 3n, 4n];
  const grid = box.flatMap((x) => box.flatMap((y) => box.map((z) => [x, y, z])));
  const property = fc.property(fc.array(entries(4), { maxLength: 3 }), entries(3), (rows, direction) => {
    const problem = form([0, 0, 0], ...rows, [1, 1, 1, 4]);
    const all = grid.filter((point) => problem.A.every((row, i) => dot(row, point) <= problem.b[i]));
    const kept = feasiblePoints(problem);
    const reach = (points) => Math.max(...points.map((point) => Number(dot(direction, point))));
    expect(all).toEqual(expect.arrayContaining(kept));
    expect(reach(kept)).toBe(reach(all));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("an unbounded or a large region is not enumerated", () => {
  expect(feasiblePoints(form([0, 0], [1, -1, 3]))).toBeNull();
  expect(feasiblePoints(form([0, 0], [1, 1, 1e9]))).toBeNull();
});

test.each([
  ["by its points", 5],
  ["beyond enumeration", 2e9 + 1],
])("a cut that is too deep is caught %s, and a deep one that is valid is not", (_how, demand) => {
  // Every feasible point has x1 + x2 ≥ k.
  const k = BigInt((demand + 1) / 2);
  const problem = form([-1, -1], [-2, -2, -demand], [1, 1, 4 * demand]);
  const bounds = referenceEngine.deriveBounds(problem);
  const kindsFor = (constant, lambda) => {
    const { first, cycles } = referenceEngine.run(problem, bounds, "all-integer/smallest");
    const { t, kind, source, pivotColumn, tableau } = cycles.next().value;
    const watcher = new Watcher(
      { form: problem, bounds, algorithm: "all-integer", prescribed: null },
      first,
      noChecks(),
    );
    expect(watcher.setting.points() === null).toBe(demand > 5);
    const pivotRow = { entries: [constant, -1n, -1n], denominator: 1n };
    return watcher.cycle({ t, kind, source, lambda, pivotRow, pivotColumn, tableau }).map((breach) => breach.kind);
  };
  const two = { numerator: 2n, denominator: 1n };
  expect(kindsFor(-k, two)).toEqual([]);
  expect(kindsFor(-k, null)).toEqual([]);
  expect(kindsFor(-k - 1n, two)).toContain("cuts-are-valid");
});
