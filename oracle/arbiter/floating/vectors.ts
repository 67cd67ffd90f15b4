/** Sparse vectors, one after another in typed arrays that grow. Vector k has the entries from start[k] to start[k + 1]. */
export class Vectors {
  count = 0;
  start = new Int32Array(16);
  index = new Int32Array(64);
  value = new Float64Array(64);
  #end = 0;

  /** Adds an entry to the vector that the next `close` ends. */
  add(index: number, value: number): void {
    if (this.#end === this.index.length) {
      this.index = doubled(this.index, Int32Array);
      this.value = doubled(this.value, Float64Array);
    }
    this.index[this.#end] = index;
    this.value[this.#end++] = value;
  }

  close(): void {
    if (++this.count === this.start.length) this.start = doubled(this.start, Int32Array);
    this.start[this.count] = this.#end;
  }

  /** Keeps the first so many vectors. */
  truncate(count: number): void {
    this.count = count;
    this.#end = this.start[count];
  }

  /** target += times · vector k */
  addTo(target: Float64Array, k: number, times: number): void {
    const { start, index, value } = this;
    for (let e = start[k], end = start[k + 1]; e < end; e++) target[index[e]] += times * value[e];
  }

  dot(k: number, other: Float64Array): number {
    const { start, index, value } = this;
    let sum = 0;
    for (let e = start[k], end = start[k + 1]; e < end; e++) sum += value[e] * other[index[e]];
    return sum;
  }

  /** The columns of the matrix that has these rows. */
  transposed(width: number): Vectors {
    const columns = new Vectors();
    const start = new Int32Array(width + 2);
    const size = this.start[this.count];
    for (let e = 0; e < size; e++) start[this.index[e] + 2]++;
    for (let j = 2; j < start.length; j++) start[j] += start[j - 1];
    columns.index = new Int32Array(size + 1);
    columns.value = new Float64Array(size + 1);
    for (let k = 0; k < this.count; k++) {
      for (let e = this.start[k]; e < this.start[k + 1]; e++) {
        const place = start[this.index[e] + 1]++;
        columns.index[place] = k;
        columns.value[place] = this.value[e];
      }
    }
    columns.start = start;
    columns.truncate(width);
    return columns;
  }
}

function doubled<Numbers extends Int32Array | Float64Array>(
  old: Numbers,
  Kind: new (length: number) => Numbers,
): Numbers {
  const larger = new Kind(2 * old.length);
  larger.set(old);
  return larger;
}
