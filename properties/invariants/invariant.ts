/**
 * Invariants only watch. They work on plain integers over a common denominator and call nothing in reference/ or
 * engine/, so they serve the reference, the engine, a variant and a stranger's trace alike.
 */
import type { Cycle, ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import type { Algorithm, AnyVariant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { Kinds } from "./kinds.js";

/** What is known of a run from its beginning. */
export interface Setting {
  readonly form: StandardForm;
  readonly algorithm: Algorithm;
  /** The variant whose choices the run must make; null if any legal choice will do. */
  readonly prescribed: AnyVariant | null;
  /** The constant of the bounding row; null if the run has none. */
  readonly M: bigint | null;
  readonly L: bigint | null;
  /** As on the screen: a cut is proved by its derivation, and the equations of columns 1…n by the pivot's arithmetic. */
  readonly byDerivation?: boolean;
  /** The feasible points that matter, or null if there are too many. See feasible-points.ts. */
  points(): readonly (readonly bigint[])[] | null;
}

/** One cycle, as an invariant sees it. */
export interface Moment {
  readonly setting: Setting;
  readonly before: ScaledTableau;
  readonly cycle: Cycle;
  /** Before the pivot. */
  readonly kinds: Kinds;
  /** The pivot row in the original variables: g_0 − Σ g_j x_j. */
  readonly inVariables: ScaledRow;
}

/** What is wrong, in words; `{ unproved }` if the check could not tell; null if all is well. */
export type Objection = string | { readonly unproved: string } | null;

export interface CycleInvariant {
  /** The cycles that it is about. */
  readonly on: "start" | "later" | "cut" | "every";
  /** If it is not about them all. */
  readonly algorithms?: readonly Algorithm[];
  /** A researcher's variant is not held to it. */
  readonly ifPrescribed?: true;
  check(moment: Moment): Objection;
}
