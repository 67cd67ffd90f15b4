/** All the algorithms need every column α_1…α_n lexicographically positive. One added row and one pivot see to it. */
import Fraction from "fraction.js";
import type { StandardForm } from "../problem/standard-form.js";
import type { TextbookCycle } from "./cycle.js";
import { isLexPositive, lexLeast } from "./lexicographic.js";
import { column, firstTableau, nonbasicColumns, pivot, type Row, type Tableau } from "./tableau.js";

/** The rules that all the algorithms have. */
export interface CommonRules {
  needsStart(tableau: Tableau): boolean;
  boundingRow(n: number, M: bigint): Row;
  startColumn(tableau: Tableau): number;
  pivot(tableau: Tableau, pivotRow: Row, pivotColumn: number): Tableau;
  isBelowBound(tableau: Tableau, L: bigint): boolean;
}

export const commonRules: CommonRules = {
  /** A zero cost is enough, because its column then starts with −1. */
  needsStart: (tableau) => nonbasicColumns(tableau[0]).some((j) => !isLexPositive(column(tableau, j))),

  /** x_{n+m+1} = M − x_1 − … − x_n */
  boundingRow: (n, M) => [new Fraction(M), ...Array.from({ length: n }, () => new Fraction(1n))],

  startColumn: (tableau) => lexLeast(nonbasicColumns(tableau[0]), (i, j) => tableau[i][j]),

  pivot,

  isBelowBound: (tableau, L) => tableau[0][0].lt(L),
};

/** Yields the start cycle if one is needed, and returns the tableau that the algorithm proper begins with. */
export function* start(form: StandardForm, M: bigint, rules: CommonRules): Generator<TextbookCycle, Tableau> {
  const first = firstTableau(form);
  if (!rules.needsStart(first)) return first;

  const pivotRow = rules.boundingRow(form.c.length, M);
  const before = [...first, pivotRow];
  const pivotColumn = rules.startColumn(before);
  const after = rules.pivot(before, pivotRow, pivotColumn);
  yield { kind: "start", source: first.length, pivotRow, pivotColumn, before, after };
  return after;
}
