/**
 * A basis as sparse triangular factors, with the updates of Forrest and Tomlin. A basic form's position is the row of its
 * pivot. An update only appends, so it can be taken back: the column that it replaces is marked dead, and the entries
 * that it should delete are harmless, since each solve writes its result apart from its input.
 */
import { Vectors } from "./vectors.js";

/** Anything smaller is a rounding error. */
export const TINY = 1e-13;

export class Factors {
  /** Column operations, then the row operations of the updates, then the columns of the upper factor. */
  readonly lower = new Vectors();
  readonly lowerPivots: number[] = [];
  readonly #updates = new Vectors();
  /** The column of the upper factor that each update replaced. */
  readonly #replaced: number[] = [];
  readonly upper = new Vectors();
  readonly #pivots: number[] = [];
  readonly #diagonal: number[] = [];
  /** For each position, its live column. */
  readonly #columnOf: Int32Array;
  /** The first columns are those of basic rows, which are −1 at the pivot and 0 elsewhere. */
  slacks = 0;
  /** Halves of the last solves, from which the next update is made. */
  readonly #spike: Float64Array;
  readonly #rowOfInverse: Float64Array;

  constructor(m: number) {
    this.#columnOf = new Int32Array(m);
    this.#spike = new Float64Array(m);
    this.#rowOfInverse = new Float64Array(m);
  }

  get updates(): number {
    return this.#updates.count;
  }

  clear(): void {
    for (const vectors of [this.lower, this.#updates, this.upper]) vectors.truncate(0);
  }

  /** Ends the column whose other entries have been added to `upper`. */
  closeColumn(position: number, diagonal: number): void {
    const k = this.upper.count;
    this.#pivots[k] = position;
    this.#diagonal[k] = diagonal;
    this.#columnOf[position] = k;
    this.upper.close();
  }

  /** B · result = vector, which is spoilt. If it `enters`, the vector is the column of the next update. */
  solve(vector: Float64Array, result: Float64Array, enters: boolean): void {
    const { lower, lowerPivots, upper, slacks } = this;
    const [updates, pivots, diagonal, columnOf] = [this.#updates, this.#pivots, this.#diagonal, this.#columnOf];
    for (let k = 0; k < lower.count; k++) {
      const value = vector[lowerPivots[k]];
      if (value !== 0) lower.addTo(vector, k, -value);
    }
    for (let k = 0; k < updates.count; k++) vector[pivots[this.#replaced[k]]] = updates.dot(k, vector);
    if (enters) this.#spike.set(vector);
    for (let k = upper.count - 1; k >= slacks; k--) {
      const position = pivots[k];
      if (columnOf[position] !== k) continue;
      const value = Math.abs(vector[position]) > TINY ? vector[position] / diagonal[k] : 0;
      result[position] = value;
      if (value !== 0) upper.addTo(vector, k, -value);
    }
    for (let k = 0; k < slacks; k++) if (columnOf[pivots[k]] === k) result[pivots[k]] = -vector[pivots[k]];
  }

  /** result · B = vector */
  solveTransposed(vector: Float64Array, result: Float64Array): void {
    result.fill(0);
    for (let k = 0; k < this.upper.count; k++) this.#substitute(k, vector[this.#pivots[k]], result);
    this.#undoOperations(result);
  }

  /** The row of the inverse at the position of the next update. */
  rowOfInverse(position: number, result: Float64Array): void {
    const first = this.#columnOf[position];
    result.fill(0);
    result[position] = 1 / this.#diagonal[first];
    for (let k = Math.max(first + 1, this.slacks); k < this.upper.count; k++) this.#substitute(k, 0, result);
    this.#rowOfInverse.set(result);
    this.#undoOperations(result);
  }

  update(position: number): void {
    const [row, spike, updates] = [this.#rowOfInverse, this.#spike, this.#updates];
    let diagonal = 0;
    for (let i = 0; i < row.length; i++) {
      if (row[i] !== 0) {
        updates.add(i, row[i]);
        diagonal += row[i] * spike[i];
      }
      if (Math.abs(spike[i]) > TINY && i !== position) this.upper.add(i, spike[i]);
    }
    this.#replaced[updates.count] = this.#columnOf[position];
    updates.close();
    this.closeColumn(position, diagonal);
  }

  /** Takes back all but the first so many updates. */
  rewind(updates: number): void {
    for (let k = this.updates - 1; k >= updates; k--)
      this.#columnOf[this.#pivots[this.#replaced[k]]] = this.#replaced[k];
    this.upper.truncate(this.#columnOf.length + updates);
    this.#updates.truncate(updates);
  }

  #substitute(k: number, given: number, result: Float64Array): void {
    const position = this.#pivots[k];
    if (this.#columnOf[position] !== k) return;
    const value = given - this.upper.dot(k, result);
    if (Math.abs(value) > TINY) result[position] = value / this.#diagonal[k];
  }

  #undoOperations(result: Float64Array): void {
    for (let k = this.updates - 1; k >= 0; k--) {
      const position = this.#pivots[this.#replaced[k]];
      const value = result[position];
      result[position] = 0;
      if (value !== 0) this.#updates.addTo(result, k, value);
    }
    for (let k = this.lower.count - 1; k >= 0; k--) result[this.lowerPivots[k]] -= this.lower.dot(k, result);
  }
}
