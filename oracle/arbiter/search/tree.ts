import type { Refutation } from "../linear/dual-simplex.js";
import type { Form } from "../program.js";

/** Why a part of the region has no point that is better than the best one found. */
export type Tree = Leaf | Branching | Narrowing | Cutting | Crossed;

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

/** Cuts that follow one after another, and then the tree of the program that has some of them for its last `rows`. */
export interface Cutting {
  readonly kind: "cutting";
  readonly cuts: readonly Cut[];
  readonly rows: readonly Cut[];
  readonly rest: Tree;
}

/**
 * form ≤ limit, since that holds both where split ≤ at and where split ≥ at + 1. On each side the weights, completed with
 * bounds on the variables, add up to `denominator` times the form. The limit of an integer form is then rounded down.
 */
export interface Cut {
  readonly form: Form;
  readonly limit: bigint;
  readonly split: Form;
  readonly at: bigint;
  readonly sides: readonly {
    /** Not negative. */
    readonly splitWeight: bigint;
    /** Forms of the program, and earlier cuts. A positive weight takes the upper limit. */
    readonly rows: readonly (number | Cut)[];
    readonly weights: readonly bigint[];
  }[];
  readonly denominator: bigint;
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
