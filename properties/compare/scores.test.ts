import { expect, test } from "vitest";
import { labelOf } from "./entrants.js";
import { noScores, scoreProblem } from "./scores.js";

const run = (cycles, more = {}) => ({ status: "optimal", cycles, cuts: 1, stall: 0, digits: 1, limit: null, ...more });
const unfinished = (cycles, limit = "cycles") => run(cycles, { status: "undecided", limit });

function scored(problems, measure = "cycles") {
  const scores = noScores(2);
  for (const runs of problems) scoreProblem(scores, runs, measure);
  return { ...scores, pair: scores.pairs["0 1"] };
}

test("an unfinished run loses even with the lower count, and two of them are no tie", () => {
  const { pair, variants, ...totals } = scored([
    [run(4), run(6)],
    [run(5), run(5)],
    [unfinished(3, "digits"), run(90)],
    [unfinished(100), unfinished(100)],
  ]);
  expect(pair).toEqual({ wins: 1, ties: 1, losses: 1, neither: 1, firstUnfinished: 2, secondUnfinished: 1 });
  expect(totals).toMatchObject({ compared: 4, finishedByAll: 2, finishedByNone: 1 });
  expect([variants[0].total, variants[1].total]).toEqual([9, 11]);
  expect([variants[0].ratios, variants[1].ratios]).toEqual([{ 1: 2 }, { 1: 2, "3/2": 1 }]);
});

test("only a problem whose best count is 0 has 1 added, so that 0 still beats 1", () => {
  const stalls = (...counts) => counts.map((stall) => run(9, { stall }));
  const { pair, variants } = scored([stalls(0, 1), stalls(0, 0), stalls(1, 3)], "stall");
  expect(pair).toMatchObject({ wins: 2, ties: 1 });
  expect(variants[1].ratios).toEqual({ 1: 1, 2: 1, 3: 1 });
});

test("a failure is no win, and the clock is no loss", () => {
  const { compared, leftOut, pair } = scored([
    [run(1, { status: "failed" }), run(9)],
    [run(1, { status: "disputed" }), run(9, { status: "disputed" })],
    [run(9), unfinished(0, "time")],
  ]);
  expect([compared, leftOut, pair.wins]).toEqual([0, { failure: 2, time: 1 }, 0]);
});

test("labels differ from each other and from the textbook's names", () => {
  const paths = ["/p/a/x/mine.mjs", "/p/b/x/mine.mjs", "/p/c/mine.mjs", "/p/other.mjs", "/p/mixed"];
  expect(paths.map((path) => labelOf(path, paths))).toEqual([
    "a/x/mine.mjs",
    "b/x/mine.mjs",
    "c/mine.mjs",
    "other.mjs",
    "./mixed",
  ]);
});
