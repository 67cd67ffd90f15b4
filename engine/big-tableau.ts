import type { ScaledRow, ScaledTableau } from "../problem/cycle.js";
import { absolute, floorDivide } from "../problem/integer.js";
import { type Rational, rational } from "../problem/rational.js";
import { blockingRow, chooseLambda, leastColumn } from "./big/choices.js";
import { isWithin, pivotedRow, rescaled } from "./big/rows.js";
import { DoubleTableau } from "./double-tableau.js";
import { NONE, type Tableau, type Threshold } from "./tableau.js";

/** For numbers of any size. A pivot whose result is small enough returns to doubles. */
export class BigTableau implements Tableau {
  readonly height: number;
  readonly width: number;
  private cutLambda: Rational | null = null;

  constructor(
    private readonly rows: readonly ScaledRow[],
    private readonly denominator: bigint,
    private readonly limit: number,
    private spare: readonly bigint[] = [],
  ) {
    this.height = rows.length;
    this.width = rows[0].entries.length;
  }

  isNegative(i: number, j: number): boolean {
    return this.rows[i].entries[j] < 0n;
  }

  entry(i: number, j: number): Rational {
    return rational(this.rows[i].entries[j], this.rows[i].denominator);
  }

  floor(i: number): bigint {
    return floorDivide(this.rows[i].entries[0], this.rows[i].denominator);
  }

  scaledRow(i: number): ScaledRow {
    const { denominator } = this;
    return { entries: i === this.height ? this.spare : rescaled(this.rows[i], denominator), denominator };
  }

  scaled(): ScaledTableau {
    const { rows, denominator } = this;
    return { rows: rows.map((row) => rescaled(row, denominator)), denominator };
  }

  lambda(): Rational | null {
    return this.cutLambda;
  }

  isBelow(L: Threshold): boolean {
    const { entries, denominator } = this.rows[0];
    return entries[0] < L.exact * denominator;
  }

  negativeRow(): number {
    return this.rows.findIndex(({ entries }, i) => i > 0 && entries[0] < 0n);
  }

  fractionalRow(): number {
    for (let v = 0; v < this.width; v++) if (this.rows[v].entries[0] % this.rows[v].denominator !== 0n) return v;
    return NONE;
  }

  blockingRow(s: number): number {
    return blockingRow(this.rows, s);
  }

  leastColumn(r: number, byRatio: boolean): number {
    return leastColumn(this.rows, r === this.height ? this.spare : this.rows[r].entries, byRatio);
  }

  cutFractions(v: number): void {
    const { entries, denominator } = this.scaledRow(v);
    this.spare = entries.map((a) => {
      const remainder = a % denominator;
      return remainder < 0n ? -denominator - remainder : -remainder;
    });
  }

  cutByRounding(v: number, s: number, smallestLambda: boolean): Tableau {
    const { entries } = this.rows[v];
    const lambda = chooseLambda(this.rows, entries, s, smallestLambda);
    this.spare = entries.map((a) => floorDivide(a * lambda.denominator, lambda.numerator));
    this.cutLambda = lambda;
    return this;
  }

  pivot(r: number, s: number, height: number): Tableau {
    const pivotRow = this.scaledRow(r);
    const size = absolute(pivotRow.entries[s]);
    const rows = new Array<ScaledRow>(height);
    for (let i = 0; i < height; i++) {
      rows[i] = pivotedRow(i < this.height ? this.rows[i] : pivotRow, pivotRow.entries, s, size, this.denominator);
    }
    return new BigTableau(rows, size, this.limit).narrow();
  }

  withObjective(costs: readonly bigint[] | number): Tableau {
    const { denominator, width } = this;
    const entries = new Array<bigint>(width).fill(0n);
    for (let i = 1; i < width; i++) {
      const cost = typeof costs === "number" ? BigInt(costs) : costs[i - 1];
      const row = rescaled(this.rows[i], denominator);
      for (let j = 0; j < width; j++) if (row[j] !== 0n) entries[j] += cost * row[j];
    }
    return new BigTableau(this.rows.with(0, { entries, denominator }), denominator, this.limit);
  }

  withBoundingRow(M: bigint | null): Tableau {
    const { rows, limit } = this;
    if (M === null) return new BigTableau(rows, 1n, limit);
    const entries = rows[0].entries.map((_, j) => (j === 0 ? M : 1n));
    return new BigTableau([...rows, { entries, denominator: 1n }], 1n, limit);
  }

  /** Goes back only with room for the products of a pivot about the size of D, or it would return at once. */
  private narrow(): Tableau {
    const { rows, denominator, height, width, limit } = this;
    const size = Number(denominator);
    if (2 * size * size > limit) return this;
    const bound = Math.floor(limit / (2 * size));
    const bigBound = BigInt(bound);
    if (!rows.every((row) => isWithin(row, denominator, bigBound))) return this;

    const narrowed = new DoubleTableau(height, width, size, bound, limit);
    let cell = narrowed.offset;
    for (const row of rows) for (const a of rescaled(row, denominator)) narrowed.cells[cell++] = Number(a);
    return narrowed;
  }
}
