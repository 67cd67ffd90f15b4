/** Gomory's mixed-integer algorithm. The text does not have it, so these are statements of the standard method. */
import Fraction from "fraction.js";
import type { Row } from "../../../reference/tableau.js";
import { type Claim, defineClaim } from "../claim.js";
import type { ClaimCycle, ClaimRun } from "../run.js";
import { all, isImplied, isNonnegative, type Truth } from "./feasible.js";
import { constants, fractionOf, inVariables, isCut, isWhole, lowersAbove, show } from "./reading.js";

const variants = ["mixed"] as const;
const families = ["mixed"] as const;

const MOST_CUTS = 50;

export const MIXED: readonly Claim[] = [
  defineClaim({
    id: "mixed-cut-is-a-split-cut",
    statement: "Each mixed cut holds on both sides of its split, even if no variable has to be an integer.",
    about: "cycle",
    variants,
    families,
    when: isCut,
    holds: (cycle, run) => all(sidesOf(cycle).map((side) => holdsOn(side, cycle, run))),
  }),
  defineClaim({
    id: "mixed-cut-dominates-fractional-cut",
    statement: "In a cut from a row whose t_j are all integer, g_j ≤ f_j for each j.",
    about: "cycle",
    variants,
    families: ["mixed", "planted"],
    when: (cycle) => isCut(cycle) && !hasContinuousTerm(cycle),
    holds({ before, source, pivotRow: [constant, ...entries] }) {
      const [f0, ...f] = before[source].map(fractionOf);
      return constant.neg().equals(f0) && entries.every((entry, k) => entry.neg().lte(f[k]));
    },
  }),
  defineClaim({
    id: "mixed-stops-with-integer-objective",
    statement:
      "With no continuous cost a run is finite: each cut passes the next integer point in the order of (z, x_1 … x_p).",
    about: "cycle",
    variants,
    families,
    when: (cycle, { form: { c, integers } }) =>
      c.slice(integers ?? c.length).every((cost) => cost === 0n) && isCut(cycle),
    // No run can show that all runs end, so this is the step on which Gomory's proof rests. M and L leave finitely many such points.
    holds(cycle) {
      const { before, after, source } = cycle;
      const isFirst = constants(before.slice(0, source)).every(isWhole) && !isWhole(before[source][0]);
      const isPast = lowersAbove(cycle, source + 1) && after[source][0].lte(before[source][0].floor());
      return isFirst && (lowersAbove(cycle, source) || isPast);
    },
  }),
  defineClaim({
    id: "mixed-needs-at-most-50-cuts",
    statement: `A run of the mixed algorithm ends within ${MOST_CUTS} cuts.`,
    expect: "refuted",
    // A claim about runs would never see one that does not stop.
    about: "cycle",
    variants,
    families,
    // Cook, Kannan and Schrijver's, on which it never stops.
    examples: [
      {
        c: [0, 0, 1],
        A: [
          [-1, 0, 1],
          [0, -1, 1],
          [1, 1, 1],
        ],
        b: [0, 0, 2],
        integers: 2,
      },
    ],
    when: (cycle, { form }) => form.integers !== undefined && isCut(cycle),
    holds: ({ t }, { cycles }) => t <= MOST_CUTS || cycles.slice(0, t).filter(isCut).length <= MOST_CUTS,
    explain: ({ after }) => `this is cut ${MOST_CUTS + 1}, and it leaves a00 at ${show(after[0][0])}`,
  }),
  defineClaim({
    id: "fractional-cut-serves-mixed-problems",
    statement: "The fractional cut from an integer row is valid even if some of its t_j are continuous.",
    expect: "refuted",
    about: "cycle",
    variants,
    families,
    when: (cycle) => isCut(cycle) && hasContinuousTerm(cycle),
    holds: (cycle, run) => isNonnegative(inVariables(fractionalCut(cycle), cycle, run), run),
    explain: (cycle) => `the fractional cut, (${fractionalCut(cycle).map(show).join(", ")}), removes a feasible point`,
  }),
];

function hasContinuousTerm({ before, source, integerColumns = [] }: ClaimCycle): boolean {
  return before[source].some((a, j) => j > 0 && a.n !== 0n && !integerColumns[j]);
}

function fractionalCut({ before, source }: ClaimCycle): Row {
  return before[source].map((a) => fractionOf(a).neg());
}

/** π = x_v + Σ k_j t_j is an integer. The two rows are nonnegative where π ≤ ⌊a_v0⌋, and where π ≥ ⌊a_v0⌋ + 1. */
function sidesOf({ before, source, integerColumns = [] }: ClaimCycle): Row[] {
  const a = before[source];
  const f0 = fractionOf(a[0]);
  const k = (j: number): Fraction =>
    !integerColumns[j] ? new Fraction(0) : fractionOf(a[j]).lte(f0) ? a[j].floor() : a[j].ceil();
  const excess = a.map((entry, j) => (j === 0 ? f0 : entry.sub(k(j))));
  return [excess.map((entry) => entry.neg()), excess.with(0, f0.sub(1n))];
}

/** A linear program in the t_j, over the side and every row of the tableau. */
function holdsOn(side: Row, { before, pivotRow }: ClaimCycle, run: ClaimRun): Truth {
  return isImplied(pivotRow, { c: run.form.c, A: [], b: [], integers: 0 }, [...before.slice(1), side], run);
}
