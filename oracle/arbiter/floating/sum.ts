import type { Vectors } from "./vectors.js";

/** A sum of sparse vectors, which costs no more to read or to clear than it did to make. */
export class Sum {
  readonly values: Float64Array;
  /** Every index that has been added to. Its entry may have cancelled. */
  readonly support: number[] = [];
  readonly #isListed: Uint8Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.#isListed = new Uint8Array(length);
  }

  add(index: number, value: number): void {
    if (this.#isListed[index] === 0) this.support.push(index);
    this.#isListed[index] = 1;
    const sum = this.values[index] + value;
    this.values[index] = Math.abs(sum) > 1e-11 * Math.abs(value) ? sum : 0;
  }

  addVector({ start, index, value }: Vectors, k: number, times: number): void {
    for (let e = start[k]; e < start[k + 1]; e++) this.add(index[e], times * value[e]);
  }

  clear(): void {
    for (const index of this.support) {
      this.values[index] = 0;
      this.#isListed[index] = 0;
    }
    this.support.length = 0;
  }

  sparse(): Sparse {
    const support = this.support.filter((index) => this.values[index] !== 0);
    return { support, values: support.map((index) => this.values[index]) };
  }
}

export interface Sparse {
  readonly support: readonly number[];
  readonly values: readonly number[];
}
