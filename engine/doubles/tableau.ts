import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import type { Rational } from "../../problem/rational.js";
import { BigTableau } from "../big/tableau.js";
import { NONE, type Tableau, type Threshold } from "../tableau.js";
import { blockingRow, largestMultiple, leastColumn } from "./choices.js";
import { compareProducts, floorQuotient, residue, toBigInt, toRational } from "./exact.js";
import { pivotInto } from "./pivot.js";
import { reserve, slab } from "./slab.js";

/** a_ij = cells[offset + i · width + j] / denominator. What would pass `limit` is handed to a BigTableau. */
export class DoubleTableau implements Tableau {
  // Declared, not defined: a field that starts as undefined is no longer known to hold a number.
  declare readonly cells: Float64Array;
  declare readonly offset: number;
  declare readonly height: number;
  declare readonly width: number;
  declare readonly denominator: number;
  declare readonly limit: number;
  declare lambdaNumerator: number;
  declare lambdaDenominator: number;

  /** All zeros. */
  constructor(height: number, width: number, denominator: number, limit: number) {
    this.offset = reserve((height + 1) * width);
    this.cells = slab.cells;
    this.height = height;
    this.width = width;
    this.denominator = denominator;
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
    const after = new DoubleTableau(height, width, Math.abs(cells[offset + r * width + s]), limit);
    return pivotInto(after, this, r, s) ? after : this.widen().pivot(r, s, height);
  }

  withObjective(costs: readonly bigint[]): Tableau {
    const { cells, offset, width, height, limit } = this;
    const result = new DoubleTableau(height, width, this.denominator, limit);
    const { cells: target, offset: out } = result;
    for (let k = width; k < height * width; k++) target[out + k] = cells[offset + k];
    for (let i = 1; i < width; i++) {
      const cost = Number(costs[i - 1]);
      for (let j = 0; j < width; j++) {
        const added = cost * cells[offset + i * width + j];
        if (!(Math.abs(target[out + j]) + Math.abs(added) <= limit)) return this.widen().withObjective(costs);
        target[out + j] += added;
      }
    }
    return result;
  }

  private widen(): BigTableau {
    const { rows, denominator } = this.scaled();
    const scaledRows = rows.map((entries) => ({ entries, denominator }));
    return new BigTableau(scaledRows, denominator, this.limit, this.bigRow(this.height));
  }

  private bigRow(i: number): bigint[] {
    const { cells, offset, width } = this;
    const entries = new Array<bigint>(width);
    for (let j = 0; j < width; j++) entries[j] = toBigInt(cells[offset + i * width + j]);
    return entries;
  }
}
