/** What the text says of both algorithms. All that does not speak of integers is put to the mixed one too. */
import { ALL_VARIANTS, VARIANTS } from "../../../problem/run.js";
import type { Tableau } from "../../../reference/tableau.js";
import { type Claim, defineClaim } from "../claim.js";
import type { ClaimRun } from "../run.js";
import { hasNoPoint, isLexGreatest, isNonnegative } from "./feasible.js";
import {
  columnsAreLexPositive,
  constants,
  inVariables,
  isAfterStart,
  isCut,
  isStart,
  isWhole,
  lowersAbove,
  resultOf,
  sameResult,
  show,
} from "./reading.js";

export const BOTH: readonly Claim[] = [
  defineClaim({
    id: "start-is-dual-feasible",
    statement: "One pivot on the bounding row, in the least column, leaves columns 1…n lexicographically positive.",
    about: "cycle",
    variants: ALL_VARIANTS,
    when: isStart,
    holds: ({ after }) => columnsAreLexPositive(after),
  }),
  defineClaim({
    id: "columns-stay-lex-positive",
    statement: "Columns 1…n are lexicographically positive after every later cycle.",
    about: "cycle",
    variants: ALL_VARIANTS,
    when: isAfterStart,
    holds: ({ after }) => columnsAreLexPositive(after),
  }),
  defineClaim({
    id: "solution-column-lex-decreases",
    statement: "Every cycle but the start makes column 0 lexicographically smaller.",
    about: "cycle",
    variants: ALL_VARIANTS,
    when: isAfterStart,
    holds: (cycle) => lowersAbove(cycle, cycle.before.length),
  }),
  defineClaim({
    id: "objective-never-rises",
    statement: "No cycle but the start raises a00.",
    about: "cycle",
    variants: ALL_VARIANTS,
    when: isAfterStart,
    holds: ({ before, after }) => after[0][0].lte(before[0][0]),
  }),
  defineClaim({
    id: "objective-always-falls",
    statement: "Every cycle but the start lowers a00.",
    expect: "refuted",
    about: "cycle",
    variants: ALL_VARIANTS,
    when: isAfterStart,
    holds: ({ before, after }) => after[0][0].lt(before[0][0]),
    explain: ({ before, after }) => `a00 goes from ${show(before[0][0])} to ${show(after[0][0])}`,
  }),
  defineClaim({
    id: "cuts-are-valid",
    statement: "Every feasible point satisfies every cut.",
    about: "cycle",
    variants: ALL_VARIANTS,
    // A cut is trivially valid for a problem with no point.
    when: (cycle, run) => isCut(cycle) && (run.status === "optimal" || hasNoPoint(run) !== true),
    holds: (cycle, run) => isNonnegative(inVariables(cycle.pivotRow, cycle, run), run),
  }),
  defineClaim({
    id: "cuts-are-integer",
    statement: "A cut that is rewritten in the original variables has only integers in it.",
    about: "cycle",
    variants: VARIANTS,
    when: isCut,
    holds: (cycle, run) => inVariables(cycle.pivotRow, cycle, run).every(isWhole),
  }),
  defineClaim({
    id: "stuck-row-means-infeasible",
    statement: "If a row below row 0 is negative in column 0 and nowhere else, the problem has no solution.",
    about: "run",
    variants: ALL_VARIANTS,
    when: ({ first, cycles }) => [first, ...cycles.map(({ after }) => after)].some(hasStuckRow),
    holds: hasNoPoint,
  }),
  defineClaim({
    id: "ends-at-lex-greatest-optimum",
    statement: "With valid M and L, a run ends at the lexicographically greatest (z, x), or rightly finds no point.",
    about: "run",
    variants: ALL_VARIANTS,
    holds(run) {
      if (run.status !== "optimal") return hasNoPoint(run);
      return isLexGreatest(constants(run.last).slice(0, run.form.c.length + 1), run);
    },
  }),
  defineClaim({
    id: "final-objective-is-nonnegative",
    statement: "At the optimum all of column 0 is nonnegative, a00 included.",
    expect: "refuted",
    about: "run",
    variants: ALL_VARIANTS,
    when: ({ status }) => status === "optimal",
    holds: ({ last }) => constants(last).every((a) => a.gte(0n)),
    explain: (run) => `the run ends with ${resultOf(run)}`,
  }),
  defineClaim({
    id: "final-components-are-nonnegative-integers",
    statement: "At the optimum column 0 holds integers, and none below row 0 is negative.",
    about: "run",
    variants: VARIANTS,
    when: ({ status }) => status === "optimal",
    holds: ({ last }) => constants(last).every((a, i) => isWhole(a) && (i === 0 || a.gte(0n))),
  }),
  defineClaim({
    id: "any-bound-will-do",
    statement: "Every M ≥ 0 gives the same result.",
    expect: "refuted",
    about: "run",
    variants: ALL_VARIANTS,
    // Over an unbounded region no M is large enough, which would refute the claim too cheaply.
    when: ({ cycles, relaxation }) => cycles.some(isStart) && relaxation === "bounded",
    holds: (run) => withOtherBound(run) === undefined,
    explain(run) {
      const other = withOtherBound(run) as ClaimRun;
      return `M = ${run.M} gives ${resultOf(run)}, but M = ${other.M} gives ${resultOf(other)}`;
    },
  }),
];

function hasStuckRow(tableau: Tableau): boolean {
  return tableau.slice(1).some((row) => row.every((a, j) => a.lt(0n) === (j === 0)));
}

/** A run with another M and another result. */
function withOtherBound(run: ClaimRun): ClaimRun | undefined {
  return [0n, run.M / 2n, 2n * run.M].map((M) => run.rerun({ M })).find((other) => !sameResult(run, other));
}
