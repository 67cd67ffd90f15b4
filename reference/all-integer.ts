/**
 * Gomory's all-integer algorithm: every pivot row is a cut whose pivot element is −1, so no fraction ever enters the
 * tableau. The notation is in tableau.ts. [filled] marks what the source text leaves out.
 */
import Fraction from "fraction.js";
import { type Bounds, requirePure } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import type { Cycles } from "./cycle.js";
import { isLexPositive, leadingPosition, lexLeast } from "./lexicographic.js";
import { type CommonRules, commonRules, start } from "./start.js";
import { type Column, column, firstNegativeRow, negativeColumns, type Row, type Tableau } from "./tableau.js";

export function* allInteger(form: StandardForm, { M, L }: Bounds, rules: AllIntegerRules = smallestLambda): Cycles {
  requirePure(form, "the all-integer algorithm");
  let tableau = yield* start(form, M, rules);

  while (true) {
    // Step 1. If a_00 is below the lower bound, there is no solution.
    if (L !== null && rules.isBelowBound(tableau, L)) return { reason: "below-bound" };

    // Step 2. If no constant is negative, the point is optimal. Otherwise a row with one is the source row.
    const source = rules.sourceRow(tableau);
    if (source === null) return { reason: "optimal" };

    // Step 3. Without a negative entry in the source row there is no solution. Otherwise one gives the pivot column.
    const pivotColumn = rules.pivotColumn(tableau, tableau[source]);
    if (pivotColumn === null) return { reason: "stuck-row", row: source };

    // Step 4. Choose λ, so that the cut has −1 in the pivot column.
    const lambda = rules.lambda(tableau, tableau[source], pivotColumn);

    // Step 5. Pivot on the cut, and discard its row.
    const pivotRow = rules.cut(tableau[source], lambda);
    const after = rules.pivot(tableau, pivotRow, pivotColumn);

    yield { kind: "cut", source, lambda, pivotRow, pivotColumn, before: tableau, after };
    tableau = after;
  }
}

export interface AllIntegerRules extends CommonRules {
  /** Step 2: a row v ≥ 1 with a_v0 < 0, or null if there is none. */
  sourceRow(tableau: Tableau): number | null;
  /** Step 3: null if the source row has no negative entry. */
  pivotColumn(tableau: Tableau, sourceRow: Row): number | null;
  /** Step 4. */
  lambda(tableau: Tableau, sourceRow: Row, pivotColumn: number): Fraction;
  /** Step 5. */
  cut(sourceRow: Row, lambda: Fraction): Row;
}

/** The smallest λ that leaves every column lexicographically positive, which gives the deepest step. */
export const smallestLambda: AllIntegerRules = {
  ...commonRules,

  /** [filled] */
  sourceRow: firstNegativeRow,

  /** [filled] Among the columns with a_vj < 0, the lexicographically least. */
  pivotColumn(tableau, a) {
    const candidates = negativeColumns(a);
    return candidates.length === 0 ? null : lexLeast(candidates, (i, j) => tableau[i][j]);
  },

  /** [filled] λ = max(−a_vj / μ_j) over the columns with a_vj < 0, where μ_s = 1. It may be a fraction. */
  lambda(tableau, a, s) {
    const limits = negativeColumns(a).flatMap((j) => {
      const mu = j === s ? new Fraction(1n) : largestMultiple(column(tableau, j), column(tableau, s));
      return mu === null ? [] : [a[j].neg().div(mu)];
    });
    return maximum(limits);
  },

  /** Equation (10): s = ⌊a_v0/λ⌋ + Σ ⌊a_vj/λ⌋ (−t_j). With λ = 1 it is the source row itself. */
  cut: (sourceRow, lambda) => sourceRow.map((a) => a.div(lambda).floor()),
};

/** The text's "λ large enough": every negative entry of the cut becomes −1. */
export const largestLambda: AllIntegerRules = {
  ...smallestLambda,

  /** λ = max(−a_vj) */
  lambda: (_tableau, a) => maximum(negativeColumns(a).map((j) => a[j].neg())),
};

/** μ_j: the largest integer that leaves α_j − μ α_s lexicographically positive, or null if every integer does. */
export function largestMultiple(alphaJ: Column, alphaS: Column): Fraction | null {
  const leading = leadingPosition(alphaS);
  if (leadingPosition(alphaJ) < leading) return null;

  // Where the quotient of the leading entries is exact they cancel, and the entries below them decide.
  const quotient = alphaJ[leading].div(alphaS[leading]).floor();
  const remainder = alphaJ.map((entry, i) => entry.sub(alphaS[i].mul(quotient)));
  return isLexPositive(remainder) ? quotient : quotient.sub(1n);
}

function maximum(values: readonly Fraction[]): Fraction {
  return values.reduce((a, b) => (b.gt(a) ? b : a));
}
