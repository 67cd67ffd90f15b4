import type { StandardForm } from "../../../problem/standard-form.js";
import { exact, type RawTableau } from "./raw.js";

/** The objective, slack and bounding rows, as sparse sums of the variables' rows. One instance serves many problems. */
export class Equations {
  /** Of a tableau without the bounding row. */
  height = 0;
  width = 0;
  /** The terms of all the equations, one after another: a coefficient, and where its variable's row begins. */
  #coefficients = new Float64Array(0);
  #rows = new Int32Array(0);
  #ends = new Int32Array(0);
  #constants = new Float64Array(0);
  /** The greatest Σ|coefficient| and the greatest |constant| in one equation, the bounding row's aside. */
  readonly #sizes = new Float64Array(2);

  load({ c, A, b }: StandardForm): void {
    const n = c.length;
    const count = b.length + 2;
    if (this.#rows.length < count * (n + 1)) {
      this.#coefficients = new Float64Array(count * (n + 1));
      this.#rows = new Int32Array(count * (n + 1));
      this.#ends = new Int32Array(count * (n + 1));
      this.#constants = new Float64Array(count * (n + 1));
    }
    this.width = n + 1;
    this.height = n + 1 + b.length;
    let [term, norm, largest] = [0, 0, 0];
    for (let e = 0; e < count; e++) {
      const row = e === 0 ? c : e <= b.length ? A[e - 1] : null;
      let sum = 0;
      for (let k = 0; k < n; k++) {
        if (row?.[k] === 0n) continue;
        const value = row === null ? 1 : Number(row[k]);
        this.#coefficients[term] = e === 0 ? value : -value;
        this.#rows[term++] = (k + 1) * (n + 1);
        sum += Math.abs(value);
      }
      this.#ends[e] = term;
      this.#constants[e] = e === 0 || row === null ? 0 : Number(b[e - 1]);
      norm = Math.max(norm, sum);
      largest = Math.max(largest, Math.abs(this.#constants[e]));
    }
    this.#sizes[0] = norm;
    this.#sizes[1] = largest;
  }

  /** For variables' rows that are integers of at most `largest`. M is null if there is no bounding row. */
  hold({ cells, offset, width, denominator }: RawTableau, largest: number, M: number | null): boolean {
    const [coefficients, rows, ends, constants] = [this.#coefficients, this.#rows, this.#ends, this.#constants];
    const last = this.height - width + 1;
    constants[last] = M ?? 0;
    // No partial sum below is larger than this one.
    const reach = this.#sizes[0] * largest + (this.#sizes[1] + Math.abs(constants[last])) * denominator;
    if (Number.isNaN(exact(reach))) return false;

    const count = M === null ? last : last + 1;
    for (let e = 0, begin = 0; e < count; begin = ends[e++]) {
      const row = e === 0 ? offset : offset + (width + e - 1) * width;
      const end = ends[e];
      for (let j = 0; j < width; j++) {
        let sum = j === 0 ? constants[e] * denominator : 0;
        for (let term = begin; term < end; term++) sum += coefficients[term] * cells[offset + rows[term] + j];
        if (sum !== cells[row + j]) return false;
      }
    }
    return true;
  }
}
