/** The steps of the text's proof that the fractional algorithm stops. */
import type Fraction from "fraction.js";
import { type Claim, defineClaim } from "../claim.js";
import type { ClaimCycle } from "../run.js";
import { constants, fractionOf, isAfterStart, isCut, isWhole, lowersAbove, show } from "./reading.js";
import { stopsWithoutLowerBound } from "./stopping.js";

const variants = ["fractional/drop", "fractional/keep"] as const;

export const FRACTIONAL: readonly Claim[] = [
  defineClaim({
    id: "pivot-is-negative",
    statement: "In every cycle but the start, the pivot element is negative.",
    about: "cycle",
    variants,
    when: isAfterStart,
    holds: ({ pivotRow, pivotColumn }) => pivotRow[pivotColumn].lt(0n),
  }),
  defineClaim({
    id: "cut-fractions-are-proper",
    statement: "In a cut from row v with pivot column s, f_v0 and f_vs lie strictly between 0 and 1.",
    about: "cycle",
    variants,
    when: isCut,
    holds: ({ pivotRow, pivotColumn }) => [pivotRow[0], pivotRow[pivotColumn]].every((r) => r.lt(0n) && r.gt(-1n)),
  }),
  defineClaim({
    id: "objective-drops-to-floor",
    statement: "A cut from row 0 turns a00 into a00 − a_0s f_00 / f_0s, and that is ⌊a00⌋ or less.",
    about: "cycle",
    variants,
    when: (cycle) => isCut(cycle) && cycle.source === 0,
    holds: dropsToFloor,
  }),
  defineClaim({
    id: "level-objective-is-integer",
    statement: "If a cut leaves a00 as it was, a00 is an integer.",
    about: "cycle",
    variants,
    when: (cycle) => isCut(cycle) && !lowersAbove(cycle, 1),
    holds: ({ after }) => isWhole(after[0][0]),
  }),
  defineClaim({
    id: "every-fall-reaches-an-integer",
    statement: "Whenever a00 falls, it reaches or passes the next integer below it.",
    expect: "refuted",
    about: "cycle",
    variants,
    when: (cycle) => isAfterStart(cycle) && lowersAbove(cycle, 1),
    holds: ({ before, after }) => after[0][0].lte(before[0][0].ceil().sub(1n)),
    explain: ({ before, after }) => `a00 falls from ${show(before[0][0])} only to ${show(after[0][0])}`,
  }),
  defineClaim({
    id: "component-drops-to-floor",
    statement: "A cut from row v ≥ 1 that changes no component above it brings a_v0 down to ⌊a_v0⌋ or less.",
    about: "cycle",
    variants,
    when: isLevelCut,
    holds: dropsToFloor,
  }),
  defineClaim({
    id: "entry-exceeds-its-fraction",
    statement: "In a cut from row v ≥ 1 that changes no component above it, a_vs > f_vs.",
    expect: "refuted",
    about: "cycle",
    variants,
    when: isLevelCut,
    holds: (cycle) => sourceEntry(cycle).gt(fractionOf(sourceEntry(cycle))),
    explain: (cycle) => `a_vs = ${show(sourceEntry(cycle))} and f_vs = ${show(fractionOf(sourceEntry(cycle)))}`,
  }),
  defineClaim({
    id: "entry-is-at-least-its-fraction",
    statement: "In a cut from row v ≥ 1 that changes no component above it, a_vs ≥ f_vs.",
    about: "cycle",
    variants,
    when: isLevelCut,
    holds: (cycle) => sourceEntry(cycle).gte(fractionOf(sourceEntry(cycle))),
  }),
  defineClaim({
    id: "negative-entry-lowers-earlier-component",
    statement: "A cut from row v with a_vs < 0 lowers a component above row v.",
    about: "cycle",
    variants,
    when: (cycle) => isCut(cycle) && sourceEntry(cycle).lt(0n),
    holds: (cycle) => lowersAbove(cycle, cycle.source),
  }),
  defineClaim({
    id: "negative-row-lowers-earlier-component",
    statement: "A pivot on the row of a negative variable x_v lowers a component above row v, which for x_1 is a00.",
    about: "cycle",
    variants,
    when: ({ kind, source }, { form }) => kind === "simplex" && source <= form.c.length,
    holds: (cycle) => lowersAbove(cycle, cycle.source),
  }),
  defineClaim({
    id: "first-components-suffice",
    statement: "If the first n + 1 components of column 0 are integers, so are the rest.",
    about: "cycle",
    variants,
    when: (cycle, { form }) => isAfterStart(cycle) && constants(cycle.after.slice(0, form.c.length + 1)).every(isWhole),
    holds: ({ after }) => constants(after).every(isWhole),
  }),
  stopsWithoutLowerBound("fractional-stops-without-lower-bound", ["fractional/drop"], {
    c: [-1, -1, -1],
    A: [
      [-1, 4, -4],
      [0, -4, 4],
      [0, -3, 0],
      [1, 2, -2],
    ],
    b: [-1, 2, -1, 0],
  }),
];

/** a_vs */
function sourceEntry({ before, source, pivotColumn }: ClaimCycle): Fraction {
  return before[source][pivotColumn];
}

function isLevelCut(cycle: ClaimCycle): boolean {
  const { before, after, source } = cycle;
  return isCut(cycle) && source >= 1 && before.slice(0, source).every(([a], i) => a.equals(after[i][0]));
}

/** a_v0 becomes a_v0 − a_vs f_v0 / f_vs, which is at most ⌊a_v0⌋. The division is multiplied out. */
function dropsToFloor(cycle: ClaimCycle): boolean {
  const [was, is, entry] = [cycle.before[cycle.source][0], cycle.after[cycle.source][0], sourceEntry(cycle)];
  return (
    was
      .sub(is)
      .mul(fractionOf(entry))
      .equals(entry.mul(fractionOf(was))) && is.lte(was.floor())
  );
}
