import { describe, expect, test } from "vitest";
import { rowText } from "../problem/cycle.js";
import { drive } from "../problem/drive.js";
import { follow } from "../problem/follow.js";
import { form } from "../problem/form.testkit.js";
import { parseModel } from "../problem/formats/index.js";
import { formatPoint, formatRational, rational } from "../problem/rational.js";
import { VARIANTS } from "../problem/run.js";
import { modelOf } from "../problem/standard-form.js";
import { allInteger } from "./all-integer.js";
import { deriveBounds } from "./bounds/derive.js";
import { referenceEngine } from "./engine.js";
import { fractional } from "./fractional.js";
import { mixed } from "./mixed.js";

const FIRST = { ...form([7, 10], [-1, 3, 6], [7, 1, 35]), integers: 1 };
const SECOND = { ...form([1, 1, 0], [3, 2, -1, 4], [-2, 3, 1, 3], [0, 0, 2, 3]), integers: 2 };
/** Cook, Kannan and Schrijver's. */
const ENDLESS = { ...form([0, 0, 1], [-1, 0, 1, 0], [0, -1, 1, 0], [1, 1, 1, 2]), integers: 2 };

function solve(model, options = {}) {
  const cycles = [];
  const result = drive(model, referenceEngine, "mixed", {
    ...options,
    observers: [{ cycle: (one) => cycles.push(one) }],
  });
  const cuts = cycles.filter(({ kind }) => kind === "cut").map((cut) => [cut.source, rowText(cut.pivotRow).join(" ")]);
  return { ...result, cuts };
}

const lp = (text) => parseModel(`${text}\nend`).model;
const outcome = ({ answer }) => `${formatRational(answer.objective)} at ${formatPoint(answer.point)}`;

describe("worked examples", () => {
  test("one cut, to a point that is not integer", () => {
    const run = solve(modelOf(FIRST));
    expect([run.bounds.M, run.cuts, outcome(run)]).toEqual([9n, [[1, "-1/2 -1/22 -3/22"]], "184/3 at (4, 10/3)"]);
  });

  test("two cuts, the first from an integer objective", () => {
    const run = solve(modelOf(SECOND), { bound: 6n });
    expect([outcome(run), outcome(solve(modelOf(SECOND)))]).toEqual(Array(2).fill("2 at (1, 1, 3/2)"));
    expect(run.cuts).toEqual([
      [0, "-3/13 -2/13 -5/13 -1/13"],
      [1, "-1/2 -1/2 -1 -2"],
    ]);
  });

  test("a run that never stops has a00 = 1/(k+1) after k cuts", () => {
    const bounds = deriveBounds(ENDLESS);
    const cycles = [];
    const { limit } = follow(mixed(ENDLESS, bounds), { maxCycles: 100 }, (cycle) => cycles.push(cycle));
    const beforeCuts = cycles.filter(({ kind }) => kind === "cut").map(({ before }) => before[0][0].toFraction());
    expect([bounds.M, limit, beforeCuts.length > 40]).toEqual([3n, "cycles", true]);
    expect(beforeCuts.slice(1)).toEqual(beforeCuts.slice(1).map((_, k) => `1/${k + 2}`));
  });

  test("a linear program takes no cut", () => {
    const run = solve(modelOf({ ...FIRST, integers: 0 }));
    expect([run.cuts, outcome(run)]).toEqual([[], "133/2 at (9/2, 7/2)"]);
  });

  test("a pure problem ends where the textbook's algorithms do", () => {
    expect(outcome(solve(modelOf({ ...FIRST, integers: undefined })))).toBe("58 at (4, 3)");
  });
});

describe("the answer is in the model's own terms", () => {
  test("with its order, and with bounds that are not rounded", () => {
    const model = lp(
      "min y - z + x + 0.5\nst\n x + y >= 1.75\nbounds\n 0.25 <= y <= 0.6\n -inf <= z <= -0.1\ngeneral x",
    );
    expect(outcome(solve(model))).toBe("57/20 at (1/4, -1/10, 2)");
  });

  test("where only a continuous variable makes an equation solvable", () => {
    const upTo = (room) => solve(lp(`max x\nst\n 2x + y = 3\nbounds\n y <= ${room}\ngeneral x`)).answer.status;
    expect([upTo(1), upTo(0.99)]).toEqual(["optimal", "infeasible"]);
  });

  test("with a ray", () => {
    const { answer } = solve(lp("max x\nst\n 2x - 3y = 0.5\ngeneral x"));
    expect([answer.status, formatPoint(answer.ray)]).toEqual(["unbounded", "(3, 2)"]);
  });
});

describe("a limit", () => {
  test("leaves a bound that is rounded down only if the objective is an integer", () => {
    expect(solve(modelOf(FIRST), { maxCycles: 3 }).answer.bound).toEqual(rational(133n, 2n));
    // Before its first cut, a00 is 29/13.
    const cycles = [...mixed(SECOND, deriveBounds(SECOND))];
    const maxCycles = cycles.findIndex(({ kind }) => kind === "cut");
    expect(solve(modelOf(SECOND), { maxCycles }).answer.bound).toEqual(rational(2n));
  });

  test("on digits ends a run at the first pivot row that has more", () => {
    const { answer, cycles } = solve(modelOf(ENDLESS), { maxDigits: 2 });
    expect(answer).toMatchObject({ status: "undecided", limit: "digits", bound: { numerator: 1n } });
    const steps = [];
    follow(mixed(ENDLESS, deriveBounds(ENDLESS)), { maxCycles: cycles + 1 }, (step) => steps.push(step));
    const longest = ({ pivotRow }) => Math.max(...pivotRow.flatMap(({ n, d }) => [`${n}`.length, `${d}`.length]));
    expect(steps.findIndex((step) => longest(step) > 2)).toBe(cycles);
    expect(follow(mixed(ENDLESS, deriveBounds(ENDLESS)), { maxDigits: 2 }, () => {})).toMatchObject({
      cycles,
      limit: "digits",
    });
  });
});

test("the textbook's algorithms refuse a mixed problem", () => {
  for (const algorithm of [fractional, allInteger]) {
    expect(() => algorithm(FIRST, deriveBounds(FIRST)).next()).toThrow("use the mixed algorithm");
  }
  for (const variant of VARIANTS) expect(() => drive(modelOf(FIRST), referenceEngine, variant)).toThrow(variant);
});
