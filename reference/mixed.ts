/**
 * Gomory's mixed-integer algorithm, for problems in which only x_1 … x_p have to be integers. It is the fractional
 * algorithm with another cut. The notation is in tableau.ts. The source text does not have it, so all of it is
 * [filled]: supplied from the standard method.
 *
 * It is known to stop only if no continuous variable has a cost. Otherwise it may go on for ever, in ever longer numbers.
 */
import type Fraction from "fraction.js";
import type { CycleKind } from "../problem/cycle.js";
import type { Bounds } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import type { Cycles } from "./cycle.js";
import { lexLeast } from "./lexicographic.js";
import { type CommonRules, commonRules, start } from "./start.js";
import {
  firstNegativeRow,
  firstTableau,
  fractionalPart,
  isInteger,
  isNegative,
  negativeColumns,
  type Row,
  type Tableau,
} from "./tableau.js";

export function* mixed(form: StandardForm, { M, L }: Bounds, rules: MixedRules = mixedCuts): Cycles {
  let tableau = firstTableau(form);
  const p = form.integers ?? form.c.length;

  // At first t_j is x_j. Each pivot, the start cycle's too, makes t_s the variable of the pivot row.
  let integerColumns = tableau[0].map((_, j) => j >= 1 && j <= p);
  const integerRows = rules.integerRows(form, rules.needsStart(tableau));
  const exchange = (kind: CycleKind, source: number, s: number): boolean[] =>
    integerColumns.with(s, rules.isIntegerPivotRow(kind, integerRows.includes(source), integerColumns[s]));

  for (const cycle of start(form, M, rules)) {
    yield cycle;
    tableau = cycle.after;
    integerColumns = exchange(cycle.kind, cycle.source, cycle.pivotColumn);
  }

  while (true) {
    // Step 1. If a_00 is below the lower bound, there is no solution.
    if (L !== null && rules.isBelowBound(tableau, L)) return { reason: "below-bound" };

    // Step 2. A row with a negative constant is the pivot row.
    const negativeRow = rules.negativeRow(tableau);

    // Step 3. Failing that, if every integer row has an integer constant, the point is optimal.
    const source = negativeRow ?? rules.sourceRow(tableau, integerRows);
    if (source === null) return { reason: "optimal" };

    // Step 4. If one of them has not, the pivot row is the cut from it.
    const kind = negativeRow === null ? "cut" : "simplex";
    const pivotRow = kind === "cut" ? rules.cut(tableau[source], integerColumns) : tableau[source];

    // Step 5. Without a negative entry in the pivot row there is no solution. Otherwise pivot.
    const pivotColumn = rules.pivotColumn(tableau, pivotRow);
    if (pivotColumn === null) return { reason: "stuck-row", row: source };
    const after = rules.pivot(kind === "cut" ? rules.withCut(tableau, pivotRow) : tableau, pivotRow, pivotColumn);

    yield { kind, source, integerColumns, pivotRow, pivotColumn, before: tableau, after };
    tableau = after;
    integerColumns = exchange(kind, source, pivotColumn);
  }
}

export interface MixedRules extends CommonRules {
  /** The rows that are integers at every feasible point, in order. */
  integerRows(form: StandardForm, hasBoundingRow: boolean): readonly number[];
  /** Whether t_s is integer after a pivot, knowing that of the source row, and of t_s before. */
  isIntegerPivotRow(kind: CycleKind, isSourceInteger: boolean, wasInteger: boolean): boolean;
  /** Step 2: a row i ≥ 1 with a_i0 < 0, or null if there is none. */
  negativeRow(tableau: Tableau): number | null;
  /** Steps 3 and 4: the integer row to cut from, or null if they all have integer constants. */
  sourceRow(tableau: Tableau, integerRows: readonly number[]): number | null;
  /** Step 4. `integerColumns[j]` says whether t_j is integer. */
  cut(sourceRow: Row, integerColumns: readonly boolean[]): Row;
  /** Step 5: null if the pivot row has no negative entry. */
  pivotColumn(tableau: Tableau, pivotRow: Row): number | null;
  /** The tableau that a cut's pivot is applied to. */
  withCut(tableau: Tableau, cut: Row): Tableau;
}

export const mixedCuts: MixedRules = {
  ...commonRules,

  /** The data is integer, so a row is integer if no continuous variable occurs in what it stands for. */
  integerRows({ c, A, integers: p = c.length }, hasBoundingRow) {
    const variables = c.map((_, i) => c.map((_, j) => (i === j ? 1n : 0n)));
    const boundingRow = hasBoundingRow ? [c.map(() => 1n)] : [];
    const rows: readonly (readonly bigint[])[] = [c, ...variables, ...A, ...boundingRow];
    return [...rows.keys()].filter((i) => rows[i].slice(p).every((coefficient) => coefficient === 0n));
  },

  /** A cut's slack is never integer. */
  isIntegerPivotRow: (kind, isSourceInteger) => kind !== "cut" && isSourceInteger,

  negativeRow: firstNegativeRow,

  /** The first with a fractional a_v0. It is among rows 0…p, because x_1 … x_p fix the other integer rows. */
  sourceRow: (tableau, integerRows) => integerRows.find((v) => !isInteger(tableau[v][0])) ?? null,

  /** s = −f_0 − Σ g_j (−t_j) */
  cut(a, integerColumns) {
    const f0 = fractionalPart(a[0]);
    const g = (j: number): Fraction =>
      integerColumns[j] ? integerCoefficient(fractionalPart(a[j]), f0) : continuousCoefficient(a[j], f0);
    return a.map((_, j) => (j === 0 ? f0 : g(j)).neg());
  },

  /** Among the columns with r_j < 0, the one with the lexicographically least α_j / |r_j|. */
  pivotColumn(tableau, r) {
    const candidates = negativeColumns(r);
    return candidates.length === 0 ? null : lexLeast(candidates, (i, j) => tableau[i][j].div(r[j].abs()));
  },

  /** A cut's row is discarded after its pivot. */
  withCut: (tableau) => tableau,
};

/** g_j is f_j if f_j ≤ f_0, and otherwise f_0 (1 − f_j) / (1 − f_0). */
export function integerCoefficient(fj: Fraction, f0: Fraction): Fraction {
  return fj.lte(f0) ? fj : f0.mul(oneMinus(fj)).div(oneMinus(f0));
}

/** g_j is a_j if a_j ≥ 0, and otherwise −a_j f_0 / (1 − f_0). */
export function continuousCoefficient(aj: Fraction, f0: Fraction): Fraction {
  return isNegative(aj) ? aj.neg().mul(f0).div(oneMinus(f0)) : aj;
}

export function oneMinus(f: Fraction): Fraction {
  return f.neg().add(1n);
}
