import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { modelOf, standardize } from "../../problem/standard-form.js";
import { PROCEDURES, referenceEngine, runProcedure } from "../../reference/engine.js";
import { mixedCuts } from "../../reference/mixed.js";
import { examine } from "../examine/examine.js";
import { implementationOf, withMixed } from "../examine/implementation.js";
import { problemAt } from "../generators/problems.js";
import { withinBoundingRow } from "./cuts.js";
import { firstKinds } from "./kinds.js";
import { noChecks } from "./statements.js";
import { isStuck } from "./stop.js";
import { Watcher } from "./watcher.js";

const EXAMPLE = { ...form([7, 10], [-1, 3, 6], [7, 1, 35]), integers: 1 };

/** The first breaches of a run with these rules. */
function breaches(rules, prescribed, problem = EXAMPLE, see = (_watcher) => {}) {
  const bounds = referenceEngine.deriveBounds(problem);
  const { first, cycles } = runProcedure({ ...PROCEDURES.mixed, rules: { ...mixedCuts, ...rules } }, problem, bounds);
  const watcher = new Watcher({ form: problem, bounds, algorithm: "mixed", prescribed }, first, noChecks());
  for (let t = 0; t < 12; t++) {
    const { done, value } = cycles.next();
    const found = done ? watcher.stop(value) : watcher.cycle(value);
    if (done || found.length > 0) return Object.fromEntries(found.map(({ kind, message }) => [kind, message]));
    see(watcher);
  }
  return {};
}

/** The prescribed cut, with its constant multiplied. */
const deeper = (factor) => ({ cut: (...args) => mixedCuts.cut(...args).map((r, j) => (j === 0 ? r.mul(factor) : r)) });

test("a cut that is too deep is refuted by a point, on a side of its split and of the problem", () => {
  const found = breaches(deeper("11/10"), "mixed");
  expect(found["cuts-hold-on-both-sides"]).toBe("the cut removes (4, 10/3), which is on the lower side of its split");
  expect(found["cuts-are-valid"]).toContain("removes the feasible point (");
});

test("a cut that no multiple of a side gives may still hold there, because of the other rows", () => {
  // Nothing is on the upper side, x1 ≥ 2, so only the lower side limits the coefficient of x2.
  const problem = { ...form([1, -9], [2, -1, 3], [0, 4, 1]), integers: 1 };
  const lowerOnly = {
    cut: (row, kinds) => mixedCuts.cut(row, kinds).map((r, j) => (j > 0 && row[j].lt(0) ? row[j].neg() : r)),
  };
  expect(Object.keys(breaches(lowerOnly, "mixed", problem))).toEqual(["prescribed-choices"]);
});

test("a variant's weaker cut passes, and its stronger one does not", () => {
  expect(breaches(deeper("9/10"), null)).toEqual({});
  expect(Object.keys(breaches(deeper("11/10"), null))).toEqual(["cuts-are-valid"]);
});

test("a stop needs integer constants in the integer rows, and in those alone", () => {
  expect(breaches({}, "mixed")).toEqual({});
  expect(breaches({ sourceRow: () => null }, null)).toEqual({
    "stop-is-justified": "called optimal, but row 1 is 9/2",
  });
});

test("a remainder proves a row stuck only if the row and all its t_j are integer", () => {
  // Rows 1 and 2 are 1/2 + t_1, and row 3 is 1/2 + t_2.
  const tableau = {
    rows: [
      [0n, 0n, 0n],
      [1n, -2n, 0n],
      [1n, -2n, 0n],
      [1n, 0n, -2n],
    ],
    denominator: 2n,
  };
  const problem = { ...form([1, 0], [1, 0, 1]), integers: 1 };
  const stuck = (algorithm) => [1, 2, 3].map((i) => isStuck(tableau, i, firstKinds(problem, algorithm, false)));
  expect(stuck("mixed")).toEqual([true, false, false]);
  expect(stuck("fractional")).toEqual([true, true, true]);
});

test("after mixed cuts, each variable's row still reads as that variable", () => {
  let fractionalSlacks = 0;
  for (let k = 0; k < 40; k++) {
    breaches({}, "mixed", standardize(problemAt(1, k, ["mixed"]).model).form, (watcher) => {
      const { rows, denominator } = watcher.tableau;
      const { entries, denominator: one } = watcher.inVariables({ entries: rows[1], denominator });
      expect(entries).toEqual(entries.map((_, j) => (j === 1 ? -one : 0n)));
      if (one !== denominator) fractionalSlacks++;
    });
  }
  expect(fractionalSlacks).toBeGreaterThan(10);
});

test("the bounding row leaves continuous variables continuous", () => {
  expect(withinBoundingRow({ form: EXAMPLE, M: 9n }).integers).toBe(1);
});

test("a mixed run is held to its own invariants, and to none of the all-integer algorithm's", () => {
  const checks = noChecks();
  expect(
    examine(modelOf(EXAMPLE), withMixed(implementationOf(referenceEngine)), { maxCycles: 9, checks }).failures,
  ).toEqual([]);
  expect(checks).toMatchObject({
    "pivot-is-negative": 3,
    "cuts-hold-on-both-sides": 1,
    "pivot-is-minus-one": 0,
    "tableau-stays-integer": 0,
    "cuts-are-integer": 0,
  });
});
