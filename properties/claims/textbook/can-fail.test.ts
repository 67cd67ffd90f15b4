/** Each claim that holds is refuted once the algorithm is wrong, or its record is doctored. */
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { standardize } from "../../../problem/standard-form.js";
import { PROCEDURES } from "../../../reference/engine.js";
import { dropCutRows } from "../../../reference/fractional.js";
import { negativeColumns, pivot } from "../../../reference/tableau.js";
import { problems } from "../../generators/problems.js";
import { Effort } from "../../search/effort.js";
import { variantsOf } from "../claim-test.js";
import { probe, runOf } from "../probe.js";
import { firstHit } from "../shrink.js";
import { TEXTBOOK_CLAIMS } from "./index.js";

const runOfRules = (claim, form, variant, rules) =>
  runOf(claim, form, variant, { maxCycles: 20, rules, effort: new Effort() });

/** Replaces rules in the variants whose names start so. */
function wrong(prefix, own) {
  return (claim, form, variant) => {
    const { algorithm, rules } = PROCEDURES[variant];
    return runOfRules(
      claim,
      form,
      variant,
      variant.startsWith(prefix) ? { algorithm, rules: { ...rules, ...own(rules) } } : undefined,
    );
  };
}

function doctored(change) {
  return (_, form, variant) => {
    const run = runOfRules({ about: "cycle" }, form, variant);
    const cycles = run.cycles.map((cycle) => ({ ...cycle, ...change(cycle, run) }));
    return { ...run, cycles, last: cycles.at(-1)?.after ?? run.last };
  };
}

const withEntry = (tableau, i, j, value) => tableau.with(i, tableau.at(i).with(j, new Fraction(value)));
const withConstant = (row, change) => row.with(0, change(row[0]));

const cutTooDeep = ({ cut }) => ({ cut: (...args) => withConstant(cut(...args), (r) => r.sub(1n)) });
const constantTruncated = wrong("all-integer", ({ cut }) => ({
  cut: (row, lambda) => withConstant(cut(row, lambda), () => row[0].div(lambda).ceil()),
}));
const lambdaIsOne = wrong("all-integer", () => ({ lambda: () => new Fraction(1) }));
const firstNegativeColumn = wrong("fractional", () => ({ pivotColumn: (_, r) => negativeColumns(r)[0] ?? null }));
const eitherSign = wrong("fractional", () => ({
  pivotColumn: (tableau, r) =>
    dropCutRows.pivotColumn(
      tableau,
      r.map((a) => a.abs().neg()),
    ),
}));
const cutHalved = wrong("fractional", ({ cut }) => ({ cut: (row) => withConstant(cut(row), (r) => r.div(2n)) }));
const standsStill = doctored(({ before }) => ({ after: before }));

const FAULTS = {
  "start-is-dual-feasible": wrong("", () => ({ startColumn: () => 1, isBelowBound: () => true })),
  "columns-stay-lex-positive": firstNegativeColumn,
  "solution-column-lex-decreases": standsStill,
  "objective-never-rises": eitherSign,
  "cuts-are-valid": wrong("", cutTooDeep),
  "cuts-are-integer": cutHalved,
  "stuck-row-means-infeasible": wrong("", cutTooDeep),
  // It still ends at an optimum, though not always at the greatest.
  "ends-at-lex-greatest-optimum": wrong("", () => ({ needsStart: ([costs]) => negativeColumns(costs).length > 0 })),
  "final-components-are-nonnegative-integers": wrong("fractional", () => ({ sourceRow: () => null })),
  "pivot-is-negative": eitherSign,
  "cut-fractions-are-proper": wrong("fractional", cutTooDeep),
  "objective-drops-to-floor": cutHalved,
  "level-objective-is-integer": wrong("fractional", ({ sourceRow }) => ({
    sourceRow: (tableau, n) => sourceRow(withEntry(tableau, 0, 0, 0), n),
  })),
  "component-drops-to-floor": cutHalved,
  "entry-is-at-least-its-fraction": doctored(({ before, source, pivotColumn }) => ({
    before: withEntry(before, source, pivotColumn, "-1/2"),
  })),
  "negative-entry-lowers-earlier-component": standsStill,
  "negative-row-lowers-earlier-component": standsStill,
  "first-components-suffice": doctored(({ after }) => ({ after: withEntry(after, -1, 0, "1/2") })),
  "cut-slack-enters-positive": eitherSign,
  // A kept row is too deep, so that deleting it matters.
  "basic-cut-row-may-be-deleted": wrong("fractional", cutTooDeep),
  "cut-rows-keep-the-answer": wrong("fractional/keep", cutTooDeep),
  "division-identity": constantTruncated,
  "slack-is-nonnegative-integer": wrong("", () => ({
    pivot: (tableau, r, s) =>
      pivot(tableau, r, s).map((row, i) => (i === 1 ? withConstant(row, (a) => a.sub(1n)) : row)),
  })),
  "lambda-one-gives-fractional-cut": wrong("fractional", () => ({ cut: (row) => row.map((a) => a.mod(1n).neg()) })),
  "cut-constant-is-negative": constantTruncated,
  "large-lambda-gives-minus-one": wrong("all-integer", () => ({ lambda: (_, a, s) => a[s].neg() })),
  "pivot-is-minus-one": lambdaIsOne,
  "tableau-stays-integer": lambdaIsOne,
  "mixed-cut-is-a-split-cut": wrong("mixed", () => ({ cut: dropCutRows.cut })),
  "mixed-cut-dominates-fractional-cut": wrong("mixed", ({ cut }) => ({ cut: (row) => cut(row, []) })),
  "mixed-stops-with-integer-objective": wrong("mixed", ({ cut }) => ({
    cut: (...args) => withConstant(cut(...args), (r) => r.div(2n)),
  })),
};

function hitOn(id, faultyRun, families, variants) {
  const claim = TEXTBOOK_CLAIMS.find((claim) => claim.id === id);
  const attempt = (model) =>
    (variants ?? variantsOf({ claim }))
      .map((variant) => probe(claim, faultyRun(claim, standardize(model).form, variant), (work) => work()).bearing)
      .find((bearing) => typeof bearing === "object") ?? null;
  return firstHit(problems(families), attempt, { seed: 1, numRuns: 300 })?.kind;
}

test.each(TEXTBOOK_CLAIMS.filter((claim) => claim.expect !== "refuted").map(({ id }) => id))("%s can fail", (id) => {
  expect(hitOn(id, FAULTS[id], id.startsWith("mixed") ? ["mixed"] : ["degenerate", "packing", "dense"])).toBe(
    "refuted",
  );
});

test.each(["cuts-are-valid", "ends-at-lex-greatest-optimum"])("%s can fail on a mixed problem", (id) => {
  expect(hitOn(id, FAULTS["mixed-cut-is-a-split-cut"], ["mixed"], ["mixed"])).toBe("refuted");
});

test.each(["cuts-are-valid", "stuck-row-means-infeasible", "ends-at-lex-greatest-optimum"])(
  "%s can fail where the points are too many to list",
  (id) => {
    const emptied = doctored(({ after }) => ({
      after: after.with(
        -1,
        after[0].map((_, j) => new Fraction(j ? 0 : -1)),
      ),
    }));
    expect(hitOn(id, id.startsWith("stuck") ? emptied : wrong("", cutTooDeep), ["covering"])).toBe("refuted");
  },
);
