/** What the search asks of floating point. Nothing that a guide says is believed: it may cost time, and never an answer. */
import type { Vectors } from "./vectors.js";

/** Maximise costs · x. Forms are numbered as in a program: the n variables, then the m rows. */
export interface Matrix {
  readonly n: number;
  readonly m: number;
  readonly rows: Vectors;
  readonly columns: Vectors;
  readonly costs: Float64Array;
  /** Of every form. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Bounds on the variables. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A form's place in a basis. A free one is nonbasic at zero. */
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = -1;
export const FREE = 2;

export type Outcome = "optimal" | "infeasible" | "cut-off" | "unfinished";

export interface Guide {
  /** Goes on from its last basis, until the objective falls below the cutoff or the pivots are used up. */
  solve(box: Box, cutoff: number, pivots: number): Outcome;
  objective(): number;
  /** Of the variables. The next call may overwrite the array. */
  values(): Float64Array;
  /** Weights of the rows that bound the objective or, after "infeasible", that contradict the box. */
  multipliers(): Float64Array;
  /** Weights of the rows whose sum has this basic variable with coefficient 1, and no other basic one. */
  tableauRow(variable: number): Float64Array;
  /** A copy of every form's place. */
  basis(): Int8Array;
  load(basis: Int8Array): void;
  /** Remembers its state, to which `rewind` returns cheaply and as often as wanted. */
  mark(): void;
  rewind(): void;
}
