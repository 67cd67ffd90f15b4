import { toNumber } from "../../problem/integer.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { RawTableau } from "./raw.js";

/** The problem as its first tableau states it: row i is a_i0 − Σ a_ij x_j. One instance serves many problems. */
export class Equations {
  /** Without the bounding row. */
  height = 0;
  width = 0;
  /** With it, if the run has one. */
  #rows = 0;
  #first = new Float64Array(0);
  /** The places in `#first` of the coefficients that are not zero, row by row, and their columns. */
  #places = new Int32Array(0);
  #columns = new Int32Array(0);
  #ends = new Int32Array(0);

  load({ c, A, b }: StandardForm): void {
    const width = c.length + 1;
    const height = width + b.length;
    const cells = (height + 1) * width;
    if (this.#first.length < cells) {
      this.#first = new Float64Array(cells);
      this.#places = new Int32Array(cells);
      this.#columns = new Int32Array(cells);
      this.#ends = new Int32Array(cells);
    }
    this.width = width;
    this.height = height;
    const first = this.#first;
    for (let i = 0, terms = 0; i <= height; i++) {
      const isSlack = i >= width && i < height;
      first[i * width] = isSlack ? toNumber(b[i - width]) : 0;
      for (let j = 1; j < width; j++) {
        const entry = isSlack
          ? toNumber(A[i - width][j - 1])
          : i === 0
            ? -toNumber(c[j - 1])
            : i === j
              ? -1
              : Number(i === height);
        first[i * width + j] = entry;
        if (entry === 0) continue;
        this.#places[terms] = i * width + j;
        this.#columns[terms++] = j;
      }
      this.#ends[i] = terms;
    }
  }

  setBoundingRow(M: bigint | null): void {
    this.#rows = M === null ? this.height : this.height + 1;
    if (M !== null) this.#first[this.height * this.width] = toNumber(M);
  }

  areStatedBy({ cells, offset, width, denominator }: RawTableau): boolean {
    const first = this.#first;
    for (let k = 0, end = this.#rows * width; k < end; k++) {
      if (cells[offset + k] !== first[k] || Math.abs(first[k]) > Number.MAX_SAFE_INTEGER) return false;
    }
    return denominator === 1;
  }

  /** In column 0, whose entries in rows 1…n another check shows to be integers. */
  holdAtPoint({ cells, offset, width, denominator }: RawTableau): boolean {
    const first = this.#first;
    const places = this.#places;
    const columns = this.#columns;
    const ends = this.#ends;
    for (let i = 0, rows = this.#rows; i < rows; i = i === 0 ? width : i + 1) {
      let sum = first[i * width] * denominator;
      let reach = Math.abs(sum);
      for (let k = i === 0 ? 0 : ends[i - 1], end = ends[i]; k < end; k++) {
        const term = first[places[k]] * cells[offset + columns[k] * width];
        sum -= term;
        reach += Math.abs(term);
      }
      if (!(reach <= Number.MAX_SAFE_INTEGER && sum === cells[offset + i * width])) return false;
    }
    return true;
  }
}
