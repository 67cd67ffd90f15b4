/** Mistakes in the start cycle, in the first tableau, and in M and L. */
import type { Cycle, Stop } from "../../../problem/cycle.js";
import { type DerivedBounds, lowerBound, type Run } from "../../../problem/run.js";
import type { StandardForm } from "../../../problem/standard-form.js";
import { deriveBounds } from "../../../reference/bounds/derive.js";
import { referenceEngine, runProcedure } from "../../../reference/engine.js";
import { dropCutRows } from "../../../reference/fractional.js";
import { commonRules } from "../../../reference/start.js";
import { negativeColumns, nonbasicColumns, pivot, type Row, type Tableau } from "../../../reference/tableau.js";
import { type Catalogue, inAllInteger, inEngine, inFractional, type Mistake } from "../mutant.js";
import { leastBy } from "./parts.js";

function inBounds(
  description: string,
  wrong: (form: StandardForm, bounds: DerivedBounds) => Partial<DerivedBounds>,
): Mistake {
  return inEngine(description, {
    deriveBounds(form) {
      const bounds = deriveBounds(form);
      const { M = bounds.M, L = lowerBound(form, M) } = wrong(form, bounds);
      // Without a vertex, they are wrong only where they lose an answer.
      return { M, L, relaxation: bounds.relaxation };
    },
  });
}

/** Only the start cycle has a positive pivot element. */
function pivotOnNegative(tableau: Tableau, r: Row, s: number): Tableau {
  return pivot(tableau, r[s].gt(0n) ? r.map((a) => a.neg()) : r, s);
}

/** No rule chooses the start cycle's pivot row, so the run has to be told which one was used. */
function* withStartRowNegated(cycles: Run["cycles"]): Generator<Cycle, Stop> {
  for (let step = cycles.next(); ; step = cycles.next()) {
    if (step.done) return step.value;
    const { t, kind, source, lambda, pivotRow, pivotColumn, tableau } = step.value;
    const entries = kind === "start" ? pivotRow.entries.map((a) => -a) : pivotRow.entries;
    yield { t, kind, source, lambda, pivotRow: { ...pivotRow, entries }, pivotColumn, tableau };
  }
}

export const START_AND_BOUNDS: Catalogue = {
  "costs-not-negated": inEngine("row 0 of the first tableau holds c where it needs −c", {
    run: (form, bounds, variant) => referenceEngine.run({ ...form, c: form.c.map((cost) => -cost) }, bounds, variant),
  }),
  "no-start-for-zero-costs": inFractional("the start cycle is skipped unless some cost is positive", {
    needsStart: (tableau) => negativeColumns(tableau[0]).length > 0,
  }),
  "start-only-if-all-need-it": inAllInteger("the start cycle is skipped unless no cost is negative", {
    needsStart: (tableau) => nonbasicColumns(tableau[0]).every((j) => tableau[0][j].lte(0n)),
  }),
  "start-always": inFractional("there is a start cycle even if every column is positive", { needsStart: () => true }),
  "start-in-first-column": inAllInteger("the start cycle pivots in the first column that needs it, not the least", {
    startColumn: (tableau) => tableau[0].findIndex((a, j) => j >= 1 && a.lte(0n)),
  }),
  "start-tie-to-last-column": inFractional("among equal costs, the start cycle pivots in the last column", {
    startColumn: (tableau) => leastBy(nonbasicColumns(tableau[0]).reverse(), (j) => tableau[0][j]) ?? 1,
  }),
  "start-row-negated": inEngine("the bounding row is negated for its pivot, to make the element −1 like the others", {
    run(form, bounds) {
      const rules = { ...dropCutRows, pivot: pivotOnNegative };
      const { first, cycles } = runProcedure({ algorithm: "fractional", rules }, form, bounds);
      return { first, cycles: withStartRowNegated(cycles) };
    },
  }),
  "bounding-row-sign": inFractional("the bounding row has −1 for each variable, as the variables' own rows do", {
    boundingRow: (n, M) => commonRules.boundingRow(n, M).map((a, j) => (j === 0 ? a : a.neg())),
  }),

  "m-is-1000": inBounds("M is 1,000, which looks large enough", () => ({ M: 1000n })),
  "m-from-right-sides": inBounds("M is Σ|b_i| + 1", ({ b }) => ({
    M: b.reduce((sum, entry) => sum + (entry < 0n ? -entry : entry), 1n),
  })),
  "m-one-too-small": inBounds("M is ⌊max Σx⌋ without the 1, so that the bounding row is a cut", (_form, { M }) => ({
    M: M > 0n ? M - 1n : M,
  })),
  "l-is-zero": inBounds("L is 0, as if no objective were negative", () => ({ L: 0n })),
  "l-is-minus-m": inBounds("L is −M, whatever the costs are", (_form, { M }) => ({ L: -M })),
  "stop-at-l": inAllInteger("the run stops, infeasible, when a00 = L", {
    isBelowBound: (tableau, L) => tableau[0][0].lte(L),
  }),
  "no-stop-below-l": inAllInteger("a00 is never compared with L", { isBelowBound: () => false }),
};
