/** The text's derivation of the all-integer algorithm. Numbers in brackets are those of its equations. */
import Fraction from "fraction.js";
import type { Row } from "../../../reference/tableau.js";
import { type Claim, defineClaim } from "../claim.js";
import type { ClaimCycle, ClaimRun } from "../run.js";
import { all, isNonnegative, regionOf, type Truth } from "./feasible.js";
import { inVariables, isAfterStart, isCut, isWhole } from "./reading.js";
import { stopsWithoutLowerBound } from "./stopping.js";

const variants = ["all-integer/smallest", "all-integer/largest"] as const;

const ONE = new Fraction(1);
const LAMBDAS = ["1", "11/10", "3/2", "2", "7/3", "3", "5", "19/2", "100"].map((text) => new Fraction(text));

export const ALL_INTEGER: readonly Claim[] = [
  defineClaim({
    id: "division-identity",
    statement: "Whatever the sign of y, y − ⌊y/λ⌋λ lies in [0, λ); and ⌊1/λ⌋ is 0 once λ > 1.",
    about: "cycle",
    variants,
    when: isCut,
    // Each y is an entry of the source row, and ⌊y/λ⌋ is what the algorithm made of it.
    holds: ({ before, source, pivotRow, lambda = ONE }) =>
      before[source].every((y, j) => {
        const remainder = y.sub(pivotRow[j].mul(lambda));
        return isWhole(pivotRow[j]) && remainder.gte(0n) && remainder.lt(lambda);
      }) &&
      ONE.div(lambda)
        .floor()
        .equals(lambda.gt(1n) ? 0n : 1n),
  }),
  defineClaim({
    id: "slack-is-nonnegative-integer",
    statement:
      "For any row below row 0 and any λ ≥ 1, the s of (8) is one of 0, 1, 2, … at each feasible integer point.",
    about: "cycle",
    variants: ["fractional/drop", "all-integer/smallest"],
    when: (_, run) => Boolean(regionOf(run).points?.length),
    // Every row is tried in every tableau, with a λ that changes from row to row and from cycle to cycle.
    holds: (cycle, run) =>
      all(
        cycle.before
          .slice(1)
          .map((row, i) => isNatural(slack(row, LAMBDAS[(i + cycle.t) % LAMBDAS.length]), cycle, run)),
      ),
  }),
  defineClaim({
    id: "lambda-one-gives-fractional-cut",
    statement: "For λ = 1, equation (8) is the cut of the fractional algorithm.",
    about: "cycle",
    variants: ["fractional/drop", "fractional/keep"],
    when: isCut,
    holds: ({ before, source, pivotRow }) => slack(before[source], ONE).every((entry, j) => entry.equals(pivotRow[j])),
  }),
  defineClaim({
    id: "cut-constant-is-negative",
    statement: "A source row with a negative constant gives a cut with a negative constant.",
    about: "cycle",
    variants,
    when: (cycle) => isCut(cycle) && cycle.before[cycle.source][0].lt(0n),
    holds: ({ pivotRow }) => pivotRow[0].lt(0n),
  }),
  defineClaim({
    id: "large-lambda-gives-minus-one",
    statement: "A large enough λ turns every negative a_vj, j ≥ 1, into −1, so any of them can be the pivot.",
    about: "cycle",
    variants: ["all-integer/largest"],
    when: isCut,
    holds: ({ before, source, pivotRow }) =>
      before[source].every((a, j) => j === 0 || a.gte(0n) || pivotRow[j].equals(-1n)),
  }),
  defineClaim({
    id: "pivot-is-minus-one",
    statement: "In every cycle but the start, the pivot element is −1.",
    about: "cycle",
    variants,
    when: isAfterStart,
    holds: ({ pivotRow, pivotColumn }) => pivotRow[pivotColumn].equals(-1n),
  }),
  defineClaim({
    id: "tableau-stays-integer",
    statement: "No tableau, and no row that is added to one, has a fraction in it.",
    about: "cycle",
    variants,
    holds: ({ before, pivotRow, after }) => [...before, pivotRow, ...after].every((row) => row.every(isWhole)),
  }),
  defineClaim({
    id: "smallest-lambda-never-needs-more-cycles",
    statement: "The smallest λ never takes more cycles than the largest.",
    expect: "refuted",
    about: "run",
    variants: ["all-integer/smallest"],
    when: ({ cuts }) => cuts > 0,
    examples: [{ c: [1, 1], A: [[2, 1]], b: [-1] }],
    holds: (run) => run.cycles.length <= cyclesWithLargest(run),
    explain: (run) => `smallest needs ${run.cycles.length} cycles, and largest ${cyclesWithLargest(run)}`,
  }),
  stopsWithoutLowerBound("all-integer-stops-without-lower-bound", variants, {
    c: [-1, -1, -1],
    A: [
      [5, -3, 3],
      [-5, 4, -4],
    ],
    b: [0, -1],
  }),
];

/** (8), s = ⌊a_0/λ⌋ + Σ ⌊a_j/λ⌋ (−t_j) + ⌊1/λ⌋ (−x), with the row itself put in for x. */
function slack(row: Row, lambda: Fraction): Row {
  const timesX = ONE.div(lambda).floor();
  return row.map((a) => a.div(lambda).floor().sub(timesX.mul(a)));
}

/** Integer coefficients make it an integer at every point. Without them, it takes a point to show that it is not. */
function isNatural(row: Row, cycle: ClaimCycle, run: ClaimRun): Truth {
  const g = inVariables(row, cycle, run);
  if (g.every(isWhole)) return isNonnegative(g, run);
  const values = regionOf(run).points?.map((x) => x.reduce((sum, value, j) => sum.sub(g[j + 1].mul(value)), g[0]));
  return values?.some((value) => !isWhole(value) || value.lt(0n)) ? false : "undecided";
}

function cyclesWithLargest(run: ClaimRun): number {
  return run.rerun({ variant: "all-integer/largest" }).cycles.length;
}
