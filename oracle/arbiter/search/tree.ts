import type { Refutation } from "../linear/dual-simplex.js";

/** Why a part of the region has no point that is better than the best one found. */
export type Tree = Leaf | Branching | Narrowing | Crossed;

export type Leaf = Refutation | Multipliers;

/** A refutation whose weights are doubles. They are exact as they stand, and become integers only in a certificate. */
export interface Multipliers {
  readonly kind: "multipliers";
  readonly forms: readonly number[];
  readonly weights: readonly number[];
}

/** forms[form] ≤ split, or forms[form] ≥ split + 1. A side is null until the search has closed or divided it. */
export interface Branching {
  readonly kind: "branching";
  readonly form: number;
  readonly split: bigint;
  readonly sides: [below: Tree | null, above: Tree | null];
}

/** Bounds that follow one after another, and then the tree of what they leave. */
export interface Narrowing {
  readonly kind: "narrowing";
  readonly steps: readonly Tightening[];
  readonly rest: Tree;
}

/** The limit that is set. In a branching, the side below sets the upper one. */
export const UPPER = 0;
export const LOWER = 1;
export type Side = typeof UPPER | typeof LOWER;

export interface Tightening {
  readonly variable: number;
  readonly side: Side;
  /** An integer. */
  readonly limit: number;
  /** Refutes the values past the limit; for a continuous variable, the limit too. Null if no proof is kept. */
  readonly reason: Multipliers | null;
}

/** The form's own range is empty. */
export interface Crossed {
  readonly kind: "crossed";
  readonly form: number;
}

/** What puts a tree on one side of a branching. It is made here so that an open node does not keep its ancestors alive. */
export function sideSetter(branching: Branching | null, side: number): (tree: Tree) => void {
  return (tree) => {
    if (branching !== null) branching.sides[side] = tree;
  };
}
