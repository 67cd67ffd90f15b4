import type { Refutation } from "../linear/dual-simplex.js";

/** Why a part of the region has no integer point that is better than the best one found. */
export type Tree = Refutation | Branching | Crossed;

/** forms[form] ≤ split, or forms[form] ≥ split + 1. A side is null until the search has closed or divided it. */
export interface Branching {
  readonly kind: "branching";
  readonly form: number;
  readonly split: bigint;
  readonly sides: [below: Tree | null, above: Tree | null];
}

/** The form's own range is empty. */
export interface Crossed {
  readonly kind: "crossed";
  readonly form: number;
}
