/**
 * Gomory's fractional ("cyclic") algorithm: the lexicographic dual simplex method, and a cut whenever it has reached an
 * optimum that is not integer. The notation is in tableau.ts. [filled] marks what the source text leaves out.
 */
import { type Bounds, requirePure } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import type { Cycles } from "./cycle.js";
import { lexLeast } from "./lexicographic.js";
import { type CommonRules, commonRules, start } from "./start.js";
import { firstNegativeRow, fractionalPart, isInteger, negativeColumns, type Row, type Tableau } from "./tableau.js";

export function* fractional(form: StandardForm, { M, L }: Bounds, rules: FractionalRules = dropCutRows): Cycles {
  requirePure(form, "the fractional algorithm");
  let tableau = yield* start(form, M, rules);

  while (true) {
    // Step 1. If a_00 is below the lower bound, there is no solution.
    if (L !== null && rules.isBelowBound(tableau, L)) return { reason: "below-bound" };

    // Step 2. A row with a negative constant is the pivot row.
    const negativeRow = rules.negativeRow(tableau);

    // Step 3. Failing that, if a_00 … a_n0 are integers, the point is optimal.
    const source = negativeRow ?? rules.sourceRow(tableau, form.c.length);
    if (source === null) return { reason: "optimal" };

    // Step 4. If one of them is not, the pivot row is the cut from its row.
    const kind = negativeRow === null ? "cut" : "simplex";
    const pivotRow = kind === "cut" ? rules.cut(tableau[source]) : tableau[source];

    // Step 5. Without a negative entry in the pivot row there is no solution. Otherwise pivot.
    const pivotColumn = rules.pivotColumn(tableau, pivotRow);
    if (pivotColumn === null) return { reason: "stuck-row", row: source };
    const after = rules.pivot(kind === "cut" ? rules.withCut(tableau, pivotRow) : tableau, pivotRow, pivotColumn);

    yield { kind, source, pivotRow, pivotColumn, before: tableau, after };
    tableau = after;
  }
}

export interface FractionalRules extends CommonRules {
  /** Step 2: a row i ≥ 1 with a_i0 < 0, or null if there is none. */
  negativeRow(tableau: Tableau): number | null;
  /** Steps 3 and 4: the row to cut from, or null if the point is integer. */
  sourceRow(tableau: Tableau, n: number): number | null;
  /** Step 4. */
  cut(sourceRow: Row): Row;
  /** Step 5: null if the pivot row has no negative entry. */
  pivotColumn(tableau: Tableau, pivotRow: Row): number | null;
  /** The tableau that a cut's pivot is applied to. */
  withCut(tableau: Tableau, cut: Row): Tableau;
}

/** A cut's row is discarded after its pivot. */
export const dropCutRows: FractionalRules = {
  ...commonRules,

  negativeRow: firstNegativeRow,

  /** The first row v ≤ n with a fractional a_v0. Row 0 counts: the proof that the run ends depends on it. */
  sourceRow(tableau, n) {
    const v = tableau.slice(0, n + 1).findIndex((row) => !isInteger(row[0]));
    return v === -1 ? null : v;
  },

  /** s = −f_v0 − Σ f_vj (−t_j) */
  cut: (sourceRow) => sourceRow.map((a) => fractionalPart(a).neg()),

  /** [filled] Among the columns with r_j < 0, the one with the lexicographically least α_j / |r_j|. */
  pivotColumn(tableau, r) {
    const candidates = negativeColumns(r);
    return candidates.length === 0 ? null : lexLeast(candidates, (i, j) => tableau[i][j].div(r[j].abs()));
  },

  withCut: (tableau) => tableau,
};

/** A cut's row is appended for good, and is a candidate in step 2. */
export const keepCutRows: FractionalRules = {
  ...dropCutRows,

  withCut: (tableau, cut) => [...tableau, cut],
};
