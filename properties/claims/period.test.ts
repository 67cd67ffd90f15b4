import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { form } from "../../problem/form.testkit.js";
import { cyclesOf, PROCEDURES } from "../../reference/engine.js";
import { Effort } from "../search/effort.js";
import { periodFinder } from "./period.js";
import { claimRun } from "./run.js";

/** Tableaux of two rows, each given as a00, a10 and the entry that fills column 1. */
function periodOf(...steps) {
  const find = periodFinder(0);
  const tableaux = steps.map(([a00, a10, entry]) => [a00, a10].map((a) => [new Fraction(a), new Fraction(entry)]));
  const period = tableaux.map(find).find(Boolean);
  return period ? [period.from, period.length, period.shift.join()] : null;
}

test.each([
  [
    "a row that is negative and comes back level",
    [
      [0, -1, 1],
      [0, 2, 2],
      [-3, -1, 1],
    ],
    [0, 2, "-3,0"],
  ],
  [
    "a rise in a row that stays nonnegative",
    [
      [0, 0, 1],
      [0, 0, 2],
      [-1, 4, 1],
    ],
    [0, 2, "-1,4"],
  ],
  [
    "columns that come back twice before column 0 fits",
    [
      [0, 0, 1],
      ["-1/2", 0, 1],
      [-1, 0, 1],
    ],
    [0, 2, "-1,0"],
  ],
  [
    "other columns",
    [
      [0, 0, 1],
      [-1, 0, "1/2"],
      [-2, 0, -1],
    ],
    null,
  ],
  [
    "a fractional fall of a00",
    [
      [0, 0, 1],
      ["-1/2", 0, 1],
    ],
    null,
  ],
  [
    "a fractional rise below row 0",
    [
      [0, 0, 1],
      [-1, "1/2", 1],
    ],
    null,
  ],
  [
    "a row that falls, and so will turn negative",
    [
      [0, 9, 1],
      [-1, 8, 1],
    ],
    null,
  ],
  [
    "a rise in a row that was negative on the way",
    [
      [0, 0, 1],
      [0, -1, 2],
      [-1, 1, 1],
    ],
    null,
  ],
  [
    "a rise in a row that was negative at first",
    [
      [0, -1, 1],
      [-1, 0, 1],
    ],
    null,
  ],
])("%s", (_name, steps, period) => {
  expect(periodOf(...steps)).toEqual(period);
});

const runOf = (form, variant, withoutLowerBound, maxCycles = 100, rules) =>
  claimRun({ form, variant, withoutLowerBound, runner: { maxCycles, rules, effort: new Effort() } });

const ALL_INTEGER = form([-1, -2, -1], [5, -3, 3, 0], [-5, 4, -4, -3]);
const FRACTIONAL = form([-1, -2, -1, -1], [1, -4, 4, 4, 3], [-1, 4, -4, -4, -3], [1, 2, 4, -2, 0], [-2, 0, 1, -4, -5]);

test.each([
  ["all-integer/smallest", ALL_INTEGER, 3, 3],
  ["fractional/drop", FRACTIONAL, 13, 24],
])("%s has a known period, and keeps to it", (variant, problem, from, length) => {
  const { status, period, M, cycles } = runOf(problem, variant, true);
  expect([status, period.from, period.length, Number(period.shift[0])]).toEqual(["endless", from, length, -3]);

  const later = cyclesOf(PROCEDURES[variant], problem, { M, L: null });
  for (let t = 1; t < from + 10 * length; t++) later.next();
  const predicted = cycles[from - 1].after.map((row, i) => row.with(0, row[0].add(period.shift[i].mul(10))));
  expect(later.next().value.after).toEqual(predicted);
});

test("a run is not endless for having reached the limit, nor if L will stop it", () => {
  expect(runOf(FRACTIONAL, "fractional/drop", true, 36).status).toBe("unfinished");
  expect(runOf(FRACTIONAL, "fractional/drop", false).status).toBe("unfinished");
});

test("a period proves nothing of a researcher's rules", () => {
  expect(runOf(FRACTIONAL, "fractional/drop", true, 100, PROCEDURES["fractional/drop"]).status).toBe("unfinished");
});
