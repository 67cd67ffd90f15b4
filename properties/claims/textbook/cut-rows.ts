/** What the text says of keeping the fractional algorithm's cuts in the tableau. */
import { type Claim, defineClaim } from "../claim.js";
import type { ClaimCycle, ClaimRun } from "../run.js";
import { sameResult } from "./reading.js";

const variants = ["fractional/keep"] as const;

/** Each deletion takes a run of its own, so a long run gets this many, evenly spread. */
const DELETIONS = 6;

export const CUT_ROWS: readonly Claim[] = [
  defineClaim({
    id: "cut-slack-enters-positive",
    statement: "When the slack of a kept cut enters the basis, its value is positive.",
    about: "cycle",
    variants,
    when: (cycle, run) => enteringRow(cycle, run) >= run.first.length,
    holds: (cycle, run) => cycle.after[enteringRow(cycle, run)][0].gt(0n),
  }),
  defineClaim({
    id: "basic-cut-row-may-be-deleted",
    statement: "A kept row may be deleted whenever its slack is basic and nonnegative, and the result is the same.",
    about: "run",
    variants,
    when: (run) => deletions(run).length > 0,
    holds(run) {
      const possible = deletions(run);
      const stride = Math.ceil(possible.length / DELETIONS);
      return possible
        .filter((_, k) => k % stride === 0)
        .map(([at, row]) => run.rerun({ alter: (tableau, t) => (t === at ? tableau.toSpliced(row, 1) : tableau) }))
        .every((other) => sameResult(run, other));
    },
  }),
  defineClaim({
    id: "cut-rows-keep-the-answer",
    statement: "Keeping the cuts' rows and dropping them lead to the same point.",
    about: "run",
    variants,
    when: ({ cuts }) => cuts > 0,
    holds: (run) => sameResult(run, dropping(run)),
  }),
  defineClaim({
    id: "keeping-rows-never-needs-more-cuts",
    statement: "Keeping the cuts' rows never takes more cuts than dropping them.",
    expect: "refuted",
    about: "run",
    variants,
    when: ({ cuts }) => cuts > 0,
    // About one random problem in a thousand is a counterexample.
    examples: [{ c: [1, 8], A: [[2, 10]], b: [7] }],
    holds: (run) => run.cuts <= dropping(run).cuts,
    explain: (run) => `keep needs ${run.cuts} cuts, and drop ${dropping(run).cuts}`,
  }),
];

function dropping(run: ClaimRun): ClaimRun {
  return run.rerun({ variant: "fractional/drop" });
}

/** The row of the variable that is t_j after `t` cycles. */
function nonbasicRow(j: number, t: number, { cycles }: ClaimRun): number {
  const latest = cycles.findLast((cycle) => cycle.t <= t && cycle.pivotColumn === j);
  return latest === undefined ? j : latest.kind === "cut" ? latest.after.length - 1 : latest.source;
}

function enteringRow({ pivotColumn, t }: ClaimCycle, run: ClaimRun): number {
  return nonbasicRow(pivotColumn, t - 1, run);
}

/** Each cycle and cut row such that, after that cycle, the row's slack is basic and nonnegative. */
function deletions(run: ClaimRun): [t: number, row: number][] {
  return run.cycles.flatMap(({ t, after }) => {
    const nonbasic = run.form.c.map((_, j) => nonbasicRow(j + 1, t, run));
    return [...after.keys()]
      .filter((i) => i >= run.first.length && !nonbasic.includes(i) && after[i][0].gte(0n))
      .map((i): [number, number] => [t, i]);
  });
}
