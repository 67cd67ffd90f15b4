/** What the reference and the fast engine both offer, so that one driver and one set of invariants serve both. */
import type { Cycle, ScaledTableau, Stop } from "./cycle.js";
import { InputError } from "./input-error.js";
import type { Rational } from "./rational.js";
import type { StandardForm } from "./standard-form.js";

export type Algorithm = "fractional" | "all-integer" | "mixed";

/** The textbook's, which need every variable to be integer. */
export const VARIANTS = ["fractional/drop", "fractional/keep", "all-integer/smallest", "all-integer/largest"] as const;

export type Variant = (typeof VARIANTS)[number];

/** The mixed algorithm has one variant, and takes any model. */
export const ALL_VARIANTS = [...VARIANTS, "mixed"] as const;

export type AnyVariant = (typeof ALL_VARIANTS)[number];

export function algorithmOf(variant: AnyVariant): Algorithm {
  if (variant === "mixed") return variant;
  return variant.startsWith("fractional") ? "fractional" : "all-integer";
}

/** The textbook's cuts would remove feasible points of a mixed problem, and nothing would show it. */
export function requirePure(form: StandardForm, name: string): void {
  if (form.integers === undefined) return;
  throw new InputError(`${name} needs every variable to be integer. For continuous ones, use the mixed algorithm`);
}

export const MIXED_ON_REFERENCE = "there is no fast engine for the mixed algorithm, which runs on the reference only";

/** The two constants that the textbook takes as given. */
export interface Bounds {
  /** The bounding row is Σx ≤ M. */
  readonly M: bigint;
  /** A run stops, infeasible, once a00 < L. Null for no such stop, with which a run may never end. */
  readonly L: bigint | null;
}

/** What the linear relaxation is like, with the evidence. Weights are y ≥ 0, one for each row of A. */
export type Relaxation =
  /** y A ≥ 0 and y·b < 0. */
  | { readonly kind: "empty"; readonly weights: readonly Rational[] }
  /** y A ≥ (1, …, 1) and M = ⌊y·b⌋ + 1. */
  | { readonly kind: "bounded"; readonly weights: readonly Rational[] }
  /** The region is unbounded and the objective is not: y A ≥ c. */
  | { readonly kind: "open"; readonly weights: readonly Rational[] }
  /** ray ≥ 0, A ray ≤ 0 and c·ray > 0, so any integer point makes the problem unbounded. */
  | { readonly kind: "improving"; readonly ray: readonly bigint[] }
  /** Not examined: the user gave M, and the answer holds within it. */
  | { readonly kind: "unexamined" };

export interface DerivedBounds extends Bounds {
  readonly L: bigint;
  readonly relaxation: Relaxation;
  /** The vertex of the relaxation at which the derivation ended. Bounds that have one claim to be the prescribed ones. */
  readonly vertex?: readonly Rational[];
}

export interface Run {
  /** With the bounding row, if a start cycle follows. */
  readonly first: ScaledTableau;
  readonly cycles: Iterator<Cycle, Stop>;
  /** Lets the engine reuse memory that will not be read again: all of the run's, or all but the latest `tableau`. */
  discard?(what: "past" | "all"): void;
}

export interface Engine {
  /** Null if `expired`, which is asked at every pivot, said yes first. */
  deriveBounds(form: StandardForm, expired?: () => boolean): DerivedBounds | null;
  run(form: StandardForm, bounds: Bounds, variant: AnyVariant): Run;
}

/** L = −M · max(0, max −c_j): no point with Σx ≤ M has a lower objective. */
export function lowerBound({ c }: StandardForm, M: bigint): bigint {
  return M * c.reduce((least, cost) => (cost < least ? cost : least), 0n);
}
