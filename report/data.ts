/** What a page hands to its script, as JSON. Exact numbers are strings. Each page carries the script that reads it. */
import type { CycleKind } from "../problem/cycle.js";
import type { Step } from "../problem/scene.js";
import type { Scale } from "./run/scale.js";
import type { CheckResult } from "./view/checks.js";

export interface PageData {
  readonly run?: RunData;
}

export interface RunData {
  /** Of the rows that the first tableau has. */
  readonly labels: readonly string[];
  readonly keepsCuts: boolean;
  readonly cycles: number;
  /** In order, with a gap where a run was too long to store. */
  readonly segments: readonly PackedSegment[];
  readonly opening: readonly CheckResult[];
  /** The last cycle, if an invariant did not hold in it. It need not follow from its choices, so it is stored whole. */
  readonly broken: { readonly step: Step; readonly results: readonly CheckResult[] } | null;
  /** Null if the record ends at a broken invariant. */
  readonly closing: { readonly title: string; readonly results: readonly CheckResult[] } | null;
  readonly curve: Curve | null;
  readonly plane: Plane | null;
}

/** Cycles from + 1 … to, as a `Segment` in JSON, deflated, in base 64. */
export interface PackedSegment {
  readonly from: number;
  readonly to: number;
  readonly packed: string;
}

/** A checkpoint, and the choices from which the tableaux after it follow. */
export interface Segment {
  /** The numbers of cycles and of cuts before it. */
  readonly from: number;
  readonly cuts: number;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly denominator: string;
  readonly choices: Choice[];
}

export interface Choice {
  readonly kind: CycleKind;
  readonly source: number;
  readonly column: number;
  readonly lambda: string | null;
  /** The invariants that were checked, all of which held. */
  readonly held: readonly string[];
  readonly cut: Cut | null;
  /** Of a mixed cut: the columns whose t_j is integer. */
  readonly integerColumns?: readonly number[];
}

export interface Cut {
  readonly text: string;
  /** Null unless the model has two variables and the cut can be stated in them. */
  readonly line: Line | null;
}

/** a x + b y ≤ limit, in the model's own variables. */
export type Line = readonly [limit: string, a: string, b: string];

export interface Axis {
  readonly name: string;
  readonly isInteger: boolean;
  readonly offset: readonly [numerator: string, denominator: string];
  readonly plus: number | null;
  readonly minus: number | null;
}

export interface Plane {
  readonly axes: readonly Axis[];
  readonly lines: readonly Line[];
}

/** a00 by cycle, on a scale that a double can hold. */
export interface Curve {
  readonly points: readonly { readonly x: number; readonly y: number }[];
  readonly scale: Scale;
  /** There is a point at every so many cycles. */
  readonly stride: number;
}

/** The runs of each variant by their number of cycles, for all families and then for each. */
export interface Histograms {
  readonly labels: readonly string[];
  readonly counts: readonly (readonly (readonly number[])[])[];
}
