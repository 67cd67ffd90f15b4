import type { ScaledRow, ScaledTableau } from "../problem/cycle.js";
import { toNumber } from "../problem/integer.js";
import type { Rational } from "../problem/rational.js";
import { BigTableau } from "./big-tableau.js";
import { blockingRow, largestMultiple, leastColumn } from "./doubles/choices.js";
import { compareProducts, floorQuotient, residue, toBigInt, toRational } from "./doubles/exact.js";
import { boundAfterPivot, pivotInto } from "./doubles/pivot.js";
import { releaseBefore, reserve, slab } from "./doubles/slab.js";
import { NONE, type Tableau, type Threshold } from "./tableau.js";

/** a_ij = cells[offset + i · width + j] / denominator. What would pass `limit` is handed to a BigTableau. */
export class DoubleTableau implements Tableau {
  // Declared, not defined: a field that starts as undefined is no longer known to hold a number.
  declare readonly cells: Float64Array;
  declare offset: number;
  declare readonly height: number;
  declare readonly width: number;
  declare readonly denominator: number;
  /** No entry is larger, the spare row aside. */
  declare bound: number;
  declare readonly limit: number;
  declare lambdaNumerator: number;
  declare lambdaDenominator: number;

  /** The entries are left for the caller to fill. */
  constructor(height: number, width: number, denominator: number, bound: number, limit: number) {
    this.offset = reserve((height + 1) * width);
    this.cells = slab.cells;
    this.height = height;
    this.width = width;
    this.denominator = denominator;
    this.bound = bound;
    this.limit = limit;
    this.lambdaNumerator = 0;
    this.lambdaDenominator = 1;
  }

  isNegative(i: number, j: number): boolean {
    return this.cells[this.offset + i * this.width + j] < 0;
  }

  entry(i: number, j: number): Rational {
    return toRational(this.cells[this.offset + i * this.width + j], this.denominator);
  }

  floor(i: number): bigint {
    return toBigInt(floorQuotient(this.cells[this.offset + i * this.width], this.denominator));
  }

  scaledRow(i: number): ScaledRow {
    return { entries: this.bigRow(i), denominator: toBigInt(this.denominator) };
  }

  scaled(): ScaledTableau {
    const rows = new Array<bigint[]>(this.height);
    for (let i = 0; i < rows.length; i++) rows[i] = this.bigRow(i);
    return { rows, denominator: toBigInt(this.denominator) };
  }

  lambda(): Rational | null {
    return this.lambdaNumerator === 0 ? null : toRational(this.lambdaNumerator, this.lambdaDenominator);
  }

  isBelow(L: Threshold): boolean {
    return floorQuotient(this.cells[this.offset], this.denominator) < L.nearest;
  }

  negativeRow(): number {
    const { cells, offset, width, height } = this;
    for (let i = 1; i < height; i++) if (cells[offset + i * width] < 0) return i;
    return NONE;
  }

  fractionalRow(): number {
    const { cells, offset, width, denominator } = this;
    for (let v = 0; v < width; v++) if (residue(cells[offset + v * width], denominator) !== 0) return v;
    return NONE;
  }

  blockingRow(s: number): number {
    return blockingRow(this, s);
  }

  leastColumn(r: number, byRatio: boolean): number {
    return leastColumn(this, r, byRatio);
  }

  cutFractions(v: number): void {
    const { cells, offset, width, height, denominator } = this;
    for (let j = 0; j < width; j++) {
      cells[offset + height * width + j] = -residue(cells[offset + v * width + j], denominator);
    }
  }

  cutByRounding(v: number, s: number, smallestLambda: boolean): Tableau {
    const { cells, offset, width, height, limit } = this;
    const source = offset + v * width;
    let numerator = -cells[source + s];
    let denominator = 1;
    for (let j = 1; j < width; j++) {
      const size = -cells[source + j];
      // μ_j ≥ 1, so a column that is no larger than λ cannot raise it.
      if (compareProducts(size, denominator, numerator, 1, limit) <= 0 || j === s) continue;
      const multiple = smallestLambda ? largestMultiple(this, j, s) : 1;
      if (multiple === 0 || compareProducts(size, denominator, numerator, multiple, limit) <= 0) continue;
      numerator = size;
      denominator = multiple;
    }
    for (let j = 0; j < width; j++) {
      const product = cells[source + j] * denominator;
      if (Math.abs(product) > limit) return this.widen().cutByRounding(v, s, smallestLambda);
      cells[offset + height * width + j] = floorQuotient(product, numerator);
    }
    this.lambdaNumerator = numerator;
    this.lambdaDenominator = denominator;
    return this;
  }

  pivot(r: number, s: number, height: number): Tableau {
    const { cells, offset, width, limit } = this;
    const bound = boundAfterPivot(this, r, s);
    if (bound > limit) return this.widen(r === this.height).pivot(r, s, height);
    const after = new DoubleTableau(height, width, Math.abs(cells[offset + r * width + s]), bound, limit);
    pivotInto(after, this, r, s);
    return after;
  }

  withObjective(costs: readonly bigint[] | number): Tableau {
    const { cells, offset, width, limit } = this;
    const result = this.copy(this.height);
    const { cells: target, offset: out } = result;
    let reach = 0;
    for (let j = 0; j < width; j++) target[out + j] = 0;
    for (let i = 1; i < width; i++) {
      const cost = typeof costs === "number" ? costs : toNumber(costs[i - 1]);
      for (let j = 0; j < width; j++) {
        const term = cost * cells[offset + i * width + j];
        target[out + j] += term;
        reach += Math.abs(term);
      }
    }
    if (!(reach <= limit)) return this.widen().withObjective(costs);
    if (reach > result.bound) result.bound = reach;
    return result;
  }

  withBoundingRow(M: bigint | null): Tableau {
    const { height, width, limit } = this;
    if (M === null) return this.copy(height);
    const constant = toNumber(M);
    if (Math.abs(constant) > limit) return this.widen().withBoundingRow(M);
    const result = this.copy(height + 1);
    for (let j = 0; j < width; j++) result.cells[result.offset + height * width + j] = j === 0 ? constant : 1;
    if (Math.abs(constant) > result.bound) result.bound = Math.abs(constant);
    return result;
  }

  /** Hands back the cells of the owner's earlier tableaux. */
  outlive(owner: object): void {
    if (this.cells === slab.cells) this.offset = releaseBefore(owner, this.offset, (this.height + 1) * this.width);
  }

  private copy(height: number): DoubleTableau {
    const { cells, offset, width } = this;
    const result = new DoubleTableau(height, width, this.denominator, this.bound, this.limit);
    const end = offset + this.height * width;
    if (result.cells === cells) cells.copyWithin(result.offset, offset, end);
    else result.cells.set(cells.subarray(offset, end), result.offset);
    return result;
  }

  private widen(hasCut = false): BigTableau {
    const { rows, denominator } = this.scaled();
    const scaledRows = rows.map((entries) => ({ entries, denominator }));
    return new BigTableau(scaledRows, denominator, this.limit, hasCut ? this.bigRow(this.height) : []);
  }

  private bigRow(i: number): bigint[] {
    const { cells, offset, width } = this;
    const entries = new Array<bigint>(width);
    for (let j = 0; j < width; j++) entries[j] = toBigInt(cells[offset + i * width + j]);
    return entries;
  }
}
