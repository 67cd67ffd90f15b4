import { describe, expect, test } from "vitest";
import { TUNING } from "../../bench/false-claims.js";
import { standardize } from "../../problem/standard-form.js";
import { Effort } from "../search/effort.js";
import { checkClaim } from "./check.js";
import { defineClaim } from "./claim.js";
import { runOf } from "./probe.js";
import { counterexampleModel } from "./result.js";
import { climbOn } from "./units.js";

const claimOf = (parts) => ({
  id: "mine",
  about: "run",
  variants: ["fractional/drop"],
  families: ["covering"],
  holds: () => true,
  ...parts,
});
const trial = (parts, options = {}) => checkClaim(claimOf(parts), { seed: 1, runs: 100, climbs: 0, ...options });

test.each([({ cycles }) => cycles <= 40, ({ cycles }) => !(cycles > 40)])(
  "the array of cycles is not taken for a number: %#",
  (holds) => {
    expect(trial({ holds }).obstacle).toMatchObject({
      kind: "threw",
      message: expect.stringContaining("cycles.length"),
    });
  },
);

test.each([
  ["run", ({ stall }) => stall <= 40, /But 'holds' read 'stall', which a run does not have$/],
  ["cycle", ({ cuts }) => cuts <= 40, /But 'holds' read 'cuts', which a cycle does not have$/],
  ["cycle", ({ integerColumns, lambda }, { cuts }) => (integerColumns ?? lambda ?? cuts) < 0, /is false$/],
])("a counterexample says if it rests on a field that does not exist: %s %#", (about, holds, message) => {
  expect(trial({ about, holds }).counterexample.message).toMatch(message);
});

test("a search of the mixed algorithm meets linear programs", () => {
  const when = ({ form }) => form.integers === 0 && form.c.length === 9;
  const claim = claimOf({ variants: ["mixed"], when });
  const { evidence } = climbOn({ claim, seed: 1, host: { timed: (work) => work() } }, 0, () => false);
  expect(evidence.reach.variables).toBe(9);
});

describe("holds", () => {
  test("needs 100 problems that meet the premise", () => {
    expect(trial({})).toMatchObject({ verdict: "holds", checked: 100 });
    expect(trial({}, { runs: 99 })).toMatchObject({ verdict: "undecided", obstacle: { kind: "too-few-cases" } });
    expect(trial({ when: () => false })).toMatchObject({ verdict: "undecided", checked: 0, problems: 100 });
    expect(trial({ holds: () => "undecided" })).toMatchObject({ verdict: "undecided", checked: 0, undecidedRuns: 100 });
  });

  test("is not said of a claim that the runs set aside refute", () => {
    const claim = claimOf({
      variants: ["all-integer/largest"],
      families: ["planted"],
      holds: ({ cycles }) => cycles.length <= 100,
    });
    const { verdict, counterexample } = checkClaim(claim, { seed: 1, runs: 130, maxCycles: 100, climbs: 0 });
    expect([verdict, counterexample.scene.cycle > 100]).toEqual(["refuted", true]);
  });

  test("is not said of one problem, however often it comes", () => {
    const when = ({ form }) => `${form.c};${form.A};${form.b}` === "1;1;1";
    const examples = Array.from({ length: 100 }, () => ({ c: [1], A: [[1]], b: [1] }));
    expect(trial({ when, examples }, { climbs: 1 })).toMatchObject({ verdict: "undecided", checked: 1 });
  });

  test("may rest on the search, where no random problem meets the premise, and says how far that got", () => {
    const when = ({ form }) => form.c.length === 9 && form.b.length <= 3;
    const { verdict, reach } = trial({ when, target: ({ form }) => form.b.length }, { climbs: 1 });
    expect([verdict, reach]).toMatchObject(["holds", { climbs: 1, variables: 9, rows: 3, target: 3 }]);
  });

  test.each([
    ["long-example", {}, ["refuted"]],
    ["short-runs", { maxCycles: 200 }, ["refuted"]],
    ["mostly-undecided", {}, ["set-aside"]],
    ["rerun-typo", {}, ["refuted", "threw"]],
  ])("is not said of %s", async (name, options, expected) => {
    const claims = [(await import(`../../fixtures/faults/${name}.mjs`)).default].flat();
    const results = claims.map((claim) => checkClaim(claim, { seed: 1, climbs: 1, ...options }));
    expect(results.map(({ verdict, obstacle }) => obstacle?.kind ?? verdict)).toEqual(expected);
  });

  test("searches on for a rare premise", () => {
    let calls = 0;
    expect(trial({ when: () => ++calls % 8 === 0 }, { runs: undefined })).toMatchObject({
      problems: 1000,
      checked: 125,
    });
  });

  test("has no support from a run that reached the limit, or from a rerun that did", () => {
    const limited = { maxCycles: 1 };
    const unfinished = (_cycle, { status }) => status === "unfinished";
    const result = trial({ about: "cycle", when: unfinished }, limited);
    expect(result.checked).toBe(0);
    expect(result.undecidedRuns).toBeGreaterThan(10);
    expect(trial({ about: "cycle", when: unfinished, holds: () => false }, limited).verdict).toBe("refuted");
    expect(trial({ holds: ({ status }) => status !== "unfinished" }, limited).verdict).toBe("undecided");

    const neverDone = (tableau) =>
      tableau.with(1, tableau[1].with(0, tableau[1][0].floor().add(1n, 2n)).with(1, tableau[1][0].mul(0n).add(1n, 2n)));
    const holds = (run) => run.rerun({ alter: neverDone }).status !== "unfinished";
    const rerun = trial({ when: ({ cycles }) => cycles.length > 0, holds }, limited);
    expect(rerun.verdict).toBe("undecided");
    expect(rerun.undecidedRuns).toBeGreaterThan(result.undecidedRuns);
  });
});

describe("refuted", () => {
  test.each([1, 2, 3])("comes with the least problem and its cycle, for seed %i", (seed) => {
    const claim = claimOf({ about: "cycle", families: ["planted"], holds: ({ kind }) => kind !== "cut" });
    const { counterexample } = checkClaim(claim, { seed });
    expect(counterexample).toMatchObject({ variables: 1, constraints: 1, scene: { step: { kind: "cut" } } });
    const model = counterexampleModel(counterexample);
    expect(standardize(model).form.A[0][0] ** 2n).toBe(4n);
    expect(
      runOf(claim, standardize(model).form, "fractional/drop", { maxCycles: 9, effort: new Effort() }).cycles[
        counterexample.scene.cycle - 1
      ].kind,
    ).toBe("cut");
    expect(JSON.parse(JSON.stringify(counterexample))).toEqual(counterexample);
  });

  test("an example is run, and not believed", () => {
    const examples = [{ c: [1], A: [[1]], b: [12345] }];
    expect(trial({ examples }).verdict).toBe("holds");
    expect(trial({ examples, holds: ({ form }) => form.b[0] !== 12345n }).counterexample.lp).toContain("12345");
  });

  test("a seed fixes the result", () => {
    const claim = claimOf({ holds: ({ cuts }) => cuts < 3 });
    const result = checkClaim(claim, { runs: 30 });
    expect(checkClaim(claim, { runs: 30, seed: result.seed })).toEqual(result);
  });
});

describe("the search", () => {
  test.each(TUNING.map((claim) => [claim.id, claim]))("refutes %s, which random problems miss", (_, claim) => {
    expect(checkClaim(claim, { seed: 4, runs: 100, climbs: 0 }).verdict).not.toBe("refuted");
    const test = { claim, seed: 4, host: { timed: (work) => work() } };
    const hit = Array.from({ length: 16 }).some((_, k) => climbOn(test, k, () => false).hits[0]?.kind === "refuted");
    expect(hit).toBe(true);
  });

  test("keeps to a premise, shrinks what it finds, and is fixed by its seed", () => {
    const [claim] = TUNING;
    const result = checkClaim(claim, { seed: 1, runs: 1 });
    const { form } = standardize(counterexampleModel(result.counterexample));
    expect(runOf(claim, form, "fractional/drop", { maxCycles: 999, effort: new Effort() }).cuts).toBeGreaterThan(40);
    expect([claim.when({ form }), form.b.length]).toEqual([true, 2]);
    expect(checkClaim(claim, { seed: 1, runs: 1 })).toEqual(result);
  });

  test("puts a claim to a researcher's variant, whose reruns can reach the textbook's", async () => {
    const rules = (await import("../../fixtures/faults/deepest.mjs")).default;
    const holds = (run) => run.cuts === run.rerun({ variant: "fractional/drop" }).cuts;
    expect([trial({ holds }).verdict, trial({ holds }, { rules }).verdict]).toEqual(["holds", "refuted"]);
    expect(() => trial({ variants: ["fractional/keep"] }, { rules })).toThrow("is not about fractional/drop");
  });
});

describe("a fault is no refutation", () => {
  test.each([
    [{ holds: ({ nothing }) => nothing.more }, "'holds' threw TypeError"],
    [{ holds: () => {} }, "'holds' returned undefined"],
    [{ holds: () => 0 }, "'holds' returned 0"],
    [{ holds: () => Promise.reject(new Error("late")) }, "'holds' returned a promise"],
    [{ when: () => 1 }, "'when' returned 1"],
    [{ holds: ({ last }) => last[0].reverse() }, "'holds' threw TypeError"],
    [{ target: () => "high" }, "'target' returned 'high', where it needs a number"],
    [{ holds: (run) => run.rerun({ variant: "keep" }) }, "there is no variant 'keep'"],
  ])("in a claim: %#", (parts, message) => {
    const { verdict, obstacle, counterexample } = trial(parts, { climbs: 1 });
    expect([verdict, obstacle.kind, counterexample]).toEqual(["undecided", "threw", undefined]);
    expect(obstacle.message).toContain(message);
  });

  test("that does not give the same answer twice", () => {
    let calls = 0;
    expect(trial({ holds: () => ++calls !== 5 }).obstacle.kind).toBe("unconfirmed");
  });

  test("in a researcher's rule", () => {
    const { verdict, obstacle } = trial({}, { rules: { base: "fractional/drop", cut: () => null } });
    expect([verdict, obstacle.message]).toEqual(["undecided", expect.stringContaining("the rule cut returned null")]);
  });
});

test.each([
  [{ about: "cycles" }, /'mine' is not well formed: about: .*"cycle"/],
  [{ holds: undefined }, /holds: /],
  [{ variants: ["fractional"] }, /variants\[0\]: .*fractional\/drop/],
  [{ premise: () => true }, /premise/],
  [{ examples: [{ c: [1], A: [[1, 2]], b: [1] }] }, /examples\[0\]: A must have/],
  [{ examples: [{ c: [0.5], A: [], b: [] }] }, /examples\[0\].c\[0\]: /],
])("a definition is checked: %o", (parts, message) => {
  expect(() => defineClaim(claimOf(parts))).toThrow(message);
});

describe("the mixed algorithm", () => {
  const quick = { seed: 1, runs: 60, climbs: 0 };
  const isPure = { id: "pure", about: "run", holds: ({ form }) => form.integers === undefined };

  test("only a claim that names it meets a continuous variable", () => {
    expect(checkClaim(isPure, { seed: 1, runs: 150, climbs: 1 }).verdict).toBe("holds");
    const { counterexample } = checkClaim({ ...isPure, variants: ["fractional/drop", "mixed"] }, quick);
    expect(counterexample).toMatchObject({ variant: "mixed", variables: 1 });
    expect(counterexample.lp).not.toContain("Generals");
  });

  test("rules on its base take a claim that names no variant", () => {
    expect(checkClaim(isPure, { ...quick, rules: { base: "mixed" } }).counterexample.variant).toBe("mixed");
  });

  test("the search goes past the families, and keeps the kinds of the variables", () => {
    const holds = ({ form: { c, integers = c.length } }) => integers < 4 || c.length - integers < 7;
    const claim = { id: "few", about: "run", variants: ["mixed"], holds };
    const { counterexample, reach } = checkClaim(claim, { ...quick, climbs: 8 });
    expect([counterexample.variables, reach.climbs > 0]).toEqual([11, true]);
    expect(counterexample.lp).toMatch(/Generals\s+x1 x2 x3 x4\s+End/);
  });

  test("the textbook's variants refuse a continuous variable", () => {
    expect(() => checkClaim({ ...isPure, families: ["mixed"] })).toThrow(`'variants' must include "mixed"`);
    const holds = (run) => run.rerun({ variant: "fractional/drop" }).cuts >= 0;
    const { obstacle } = checkClaim({ ...isPure, variants: ["mixed"], holds }, quick);
    expect(obstacle.message).toContain("fractional/drop needs every variable to be integer");
  });
});
