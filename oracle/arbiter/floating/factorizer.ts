/** Gaussian elimination of a sparse basis. Most pivots are alone in their column or their row, and cost no arithmetic. */
import { type Factors, TINY } from "./factors.js";
import { AT_LOWER, BASIC, type Matrix } from "./guide.js";

/** A pivot is at least this share of the largest entry that its column has left. */
const THRESHOLD = 0.1;
const SINGULAR = 1e-10;

export class Factorizer {
  readonly #matrix: Matrix;
  readonly #factors: Factors;
  /** The form at each position; −1 while that row has no pivot. */
  readonly head: Int32Array;
  /** For each basic variable without a pivot, its entries in rows without one; −1 for any other. And the same by rows. */
  readonly #columnCounts: Int32Array;
  readonly #rowCounts: Int32Array;
  readonly #work: Float64Array;
  readonly #pattern: Int32Array;

  constructor(matrix: Matrix, factors: Factors) {
    this.#matrix = matrix;
    this.#factors = factors;
    this.head = new Int32Array(matrix.m);
    this.#columnCounts = new Int32Array(matrix.n);
    this.#rowCounts = new Int32Array(matrix.m);
    this.#work = new Float64Array(matrix.m);
    this.#pattern = new Int32Array(matrix.m);
  }

  /** Where the basis is singular, rows take the place of variables in it. */
  factorize(places: Int8Array): void {
    const { n, m, columns } = this.#matrix;
    const [factors, head, columnCounts, rowCounts] = [this.#factors, this.head, this.#columnCounts, this.#rowCounts];
    factors.clear();
    for (let i = 0; i < m; i++) {
      head[i] = places[n + i] === BASIC ? n + i : -1;
      rowCounts[i] = 0;
      if (head[i] !== -1) factors.closeColumn(i, -1);
    }
    factors.slacks = factors.upper.count;
    const variables: number[] = [];
    for (let j = 0; j < n; j++) {
      columnCounts[j] = -1;
      if (places[j] !== BASIC) continue;
      variables.push(j);
      columnCounts[j] = 0;
      for (let e = columns.start[j]; e < columns.start[j + 1]; e++) {
        if (head[columns.index[e]] !== -1) continue;
        columnCounts[j]++;
        rowCounts[columns.index[e]]++;
      }
    }
    this.#takeColumnSingletons(variables.filter((j) => columnCounts[j] === 1));
    this.#takeRowSingletons();
    // The columns that are left have nothing in the rows of earlier column operations.
    const first = factors.lower.count;
    for (const j of variables.filter((j) => columnCounts[j] >= 0).sort((a, b) => columnCounts[a] - columnCounts[b]))
      if (!this.#eliminate(j, first)) places[j] = AT_LOWER;
    for (let i = 0; i < m; i++) {
      if (head[i] !== -1) continue;
      head[i] = n + i;
      places[n + i] = BASIC;
      factors.closeColumn(i, -1);
    }
  }

  #takeColumnSingletons(singletons: number[]): void {
    const { rows, columns } = this.#matrix;
    const counts = this.#columnCounts;
    for (const j of singletons) {
      if (counts[j] !== 1) continue;
      let entry = columns.start[j];
      while (this.head[columns.index[entry]] !== -1) entry++;
      const i = columns.index[entry];
      this.#pivotAsItStands(j, i, columns.value[entry]);
      for (let e = rows.start[i]; e < rows.start[i + 1]; e++)
        if (counts[rows.index[e]] > 0 && --counts[rows.index[e]] === 1) singletons.push(rows.index[e]);
    }
  }

  #takeRowSingletons(): void {
    const { m, rows, columns } = this.#matrix;
    const [head, counts] = [this.head, this.#rowCounts];
    const singletons: number[] = [];
    for (let i = 0; i < m; i++) if (head[i] === -1 && counts[i] === 1) singletons.push(i);
    for (const i of singletons) {
      if (counts[i] !== 1) continue;
      let entry = rows.start[i];
      while (this.#columnCounts[rows.index[entry]] < 0) entry++;
      const j = rows.index[entry];
      this.#pivotAsItStands(j, i, rows.value[entry]);
      for (let e = columns.start[j]; e < columns.start[j + 1]; e++)
        if (head[columns.index[e]] === -1 && --counts[columns.index[e]] === 1) singletons.push(columns.index[e]);
    }
  }

  #pivotAsItStands(j: number, row: number, pivot: number): void {
    const { start, index, value } = this.#matrix.columns;
    for (let e = start[j]; e < start[j + 1]; e++) if (index[e] !== row) this.#file(index[e], value[e], pivot);
    this.#close(j, row, pivot);
  }

  /** Applies the column operations from `first` on, and pivots in the sparsest row that is safe. False if there is none. */
  #eliminate(j: number, first: number): boolean {
    const { columns } = this.#matrix;
    const { lower, lowerPivots } = this.#factors;
    const [work, pattern, counts] = [this.#work, this.#pattern, this.#rowCounts];
    columns.addTo(work, j, 1);
    for (let e = columns.start[j]; e < columns.start[j + 1]; e++) counts[columns.index[e]]--;
    for (let k = first; k < lower.count; k++)
      if (work[lowerPivots[k]] !== 0) lower.addTo(work, k, -work[lowerPivots[k]]);
    let size = 0;
    let largest = SINGULAR;
    for (let i = 0; i < work.length; i++) {
      if (work[i] === 0) continue;
      pattern[size++] = i;
      if (this.head[i] === -1) largest = Math.max(largest, Math.abs(work[i]));
    }
    let row = -1;
    for (let k = 0; k < size; k++) {
      const i = pattern[k];
      if (this.head[i] === -1 && Math.abs(work[i]) >= THRESHOLD * largest && (row === -1 || counts[i] < counts[row]))
        row = i;
    }
    const pivot = row === -1 ? 0 : work[row];
    for (let k = 0; k < size; k++) {
      const i = pattern[k];
      if (row !== -1 && i !== row && Math.abs(work[i]) > TINY) this.#file(i, work[i], pivot);
      work[i] = 0;
    }
    if (row !== -1) this.#close(j, row, pivot);
    return row !== -1;
  }

  #file(row: number, entry: number, pivot: number): void {
    if (this.head[row] === -1) this.#factors.lower.add(row, entry / pivot);
    else this.#factors.upper.add(row, entry);
  }

  #close(j: number, row: number, pivot: number): void {
    const { lower, lowerPivots } = this.#factors;
    lowerPivots[lower.count] = row;
    lower.close();
    if (lower.start[lower.count - 1] === lower.start[lower.count]) lower.truncate(lower.count - 1);
    this.#factors.closeColumn(row, pivot);
    this.head[row] = j;
    this.#columnCounts[j] = -1;
  }
}
