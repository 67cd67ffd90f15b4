import type Fraction from "fraction.js";
import type { CycleKind, Stop } from "../problem/cycle.js";
import type { Row, Tableau } from "./tableau.js";

/** One pivot, in fractions. */
export interface TextbookCycle {
  readonly kind: CycleKind;
  /** The row that the cut is derived from; in any other cycle, the pivot row itself. */
  readonly source: number;
  /** In the all-integer algorithm's cuts. */
  readonly lambda?: Fraction;
  /** In the mixed algorithm, after the start: whether each t_j of `before` is integer. Entry 0 is unused. */
  readonly integerColumns?: readonly boolean[];
  readonly pivotRow: Row;
  readonly pivotColumn: number;
  readonly before: Tableau;
  readonly after: Tableau;
}

export type Cycles = Generator<TextbookCycle, Stop>;
