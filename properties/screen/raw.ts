/**
 * What the screen reads of the fast engine, and its own exact arithmetic. A result that may have been rounded becomes
 * NaN, and every check is written so that NaN does not pass it.
 */
import type { CycleKind } from "../../problem/cycle.js";

/** a_ij = cells[offset + i · width + j] / denominator. A cut from this tableau is its row `height`. */
export interface RawTableau {
  readonly cells: Float64Array;
  readonly offset: number;
  readonly height: number;
  readonly width: number;
  readonly denominator: number;
  /** Of that cut; the numerator is 0 if it has no λ. */
  readonly lambdaNumerator: number;
  readonly lambdaDenominator: number;
}

export interface RawCycle {
  readonly kind: CycleKind;
  readonly source: number;
  readonly pivotColumn: number;
  readonly before: RawTableau;
  readonly after: RawTableau;
}

export function isRaw(tableau: object): tableau is RawTableau {
  return "cells" in tableau;
}

export function isRawCycle<Cycle extends { before: object; after: object }>(cycle: Cycle): cycle is Cycle & RawCycle {
  return isRaw(cycle.before) && isRaw(cycle.after);
}

/** For the result of one operation on integers. */
export function exact(result: number): number {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : Number.NaN;
}

export function isWhole(value: number): boolean {
  return Math.floor(exact(value)) === value;
}

/** For safe integers: if b does not divide a, the quotient is further from an integer than rounding moves it. */
export function divides(b: number, a: number): boolean {
  return isWhole(a / b);
}

/** Where the pivot row begins in `before.cells`. */
export function pivotRowOf({ kind, source, before }: RawCycle): number {
  return before.offset + (kind === "cut" ? before.height : source) * before.width;
}

/** Has the sign of the first entry of p·α_j − q·α_k that is not zero, in the objective and the variables. */
export function leadingSign({ cells, offset, width }: RawTableau, p: number, j: number, q: number, k: number): number {
  for (let row = offset, end = offset + width * width; row < end; row += width) {
    const difference = exact(p * cells[row + j]) - exact(q * cells[row + k]);
    if (difference !== 0) return difference;
  }
  return 0;
}
