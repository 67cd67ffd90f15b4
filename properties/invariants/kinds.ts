/** Which quantities of a run are integers at every feasible point. It is worked out from the form, and never taken from the run. */
import type { Cycle } from "../../problem/cycle.js";
import type { Algorithm } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";

export interface Kinds {
  isIntegerRow(i: number): boolean;
  /** Of t_j. */
  isIntegerColumn(j: number): boolean;
  after(cycle: Pick<Cycle, "kind" | "source" | "pivotColumn">): Kinds;
}

/** The textbook's algorithms take pure problems, and `cuts-are-integer` vouches for the slacks of their cuts. */
const ALL_INTEGER: Kinds = { isIntegerRow: () => true, isIntegerColumn: () => true, after: () => ALL_INTEGER };

export function firstKinds(form: StandardForm, algorithm: Algorithm, hasBoundingRow: boolean): Kinds {
  if (algorithm !== "mixed") return ALL_INTEGER;
  const { c, A, integers = c.length } = form;
  const isInIntegers = (row: readonly bigint[]): boolean => row.findLastIndex((entry) => entry !== 0n) < integers;
  const variables = c.map((_, j) => j < integers);
  const rows = [isInIntegers(c), ...variables, ...A.map(isInIntegers), hasBoundingRow && integers === c.length];
  // Rows past these are cuts.
  const isIntegerRow = (i: number): boolean => rows[i] ?? false;
  const withColumns = (columns: readonly boolean[]): Kinds => ({
    isIntegerRow,
    isIntegerColumn: (j) => columns[j - 1],
    after: ({ kind, source, pivotColumn }) =>
      withColumns(columns.with(pivotColumn - 1, kind !== "cut" && isIntegerRow(source))),
  });
  return withColumns(variables);
}
