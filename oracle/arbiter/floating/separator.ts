/** Proposes cuts that remove a vertex: from rows of the tableau, and from short sums of the model's own rows. */
import type { Guide } from "./guide.js";
import { type Estimated, type Proposal, Rounder, type Scene } from "./rounding.js";
import { Sum } from "./sum.js";

const TABLEAU_ROWS = 100;
const ADDED_ROWS = 8;
const LONGEST_ADDED = 500;
const CUTS = 200;
const LEAST_DEPTH = 1e-5;
/** The cosine above which two cuts do the same work. */
const PARALLEL = 0.9;

/** The first `stated` rows are the model's, and the others are cuts. `tick` may throw. */
export function separate(scene: Scene, guide: Guide, stated: number, tick: () => void): Proposal[] {
  const { matrix, integer, values } = scene;
  const separator = new Separator(scene, stated);
  const fractional = [...values.subarray(0, matrix.n).keys()]
    .filter((j) => integer[j] === 1 && offWhole(values[j]) > 0.01)
    .sort((a, b) => offWhole(values[b]) - offWhole(values[a]));
  const found: (Estimated | null)[] = [];
  for (let i = 0; i < stated; i++) {
    tick();
    found.push(separator.fromRow(i));
  }
  for (const j of fractional.slice(0, TABLEAU_ROWS)) {
    tick();
    found.push(separator.fromWeights(guide.tableauRow(j)));
  }
  return select(
    found.filter((cut) => cut !== null),
    matrix.n,
  );
}

function offWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** Deep and short ones first, since every later pivot pays for a cut's length. */
function select(cuts: readonly Estimated[], n: number): Estimated[] {
  const longest = 50 + n / 10;
  const merit = ({ depth, normal }: Estimated): number => depth / (1 + normal.support.length / 20);
  const usable = cuts.filter(({ depth, normal }) => depth > LEAST_DEPTH && normal.support.length <= longest);
  const chosen: Estimated[] = [];
  const dense = new Float64Array(n);
  const isParallel = ({ normal: { support, values } }: Estimated): boolean =>
    support.reduce((cosine, j, k) => cosine + values[k] * dense[j], 0) > PARALLEL;
  for (const cut of usable.sort((a, b) => merit(b) - merit(a))) {
    const { support, values } = cut.normal;
    for (const [k, j] of support.entries()) dense[j] = values[k];
    if (!chosen.some(isParallel) && chosen.push(cut) === CUTS) break;
    for (const j of support) dense[j] = 0;
  }
  return chosen;
}

class Separator {
  readonly #scene: Scene;
  readonly #stated: number;
  readonly #rounder: Rounder;
  /** Equations Σ weight · (row's terms − row) = 0, by form. */
  readonly #equation: Sum;
  readonly #substituted: Sum;
  /** For each continuous variable, how far it is from its nearest bound, which may be a row such as x ≤ 100 y. */
  readonly #distances: Float64Array;
  /** That row's entry in the variable's column, or −1. */
  readonly #boundEntries: Int32Array;

  constructor(scene: Scene, stated: number) {
    const { n, m, columns, lower, upper } = scene.matrix;
    this.#scene = scene;
    this.#stated = stated;
    this.#rounder = new Rounder(scene);
    this.#equation = new Sum(n + m);
    this.#substituted = new Sum(n + m);
    this.#distances = new Float64Array(n);
    this.#boundEntries = new Int32Array(n).fill(-1);
    for (let j = 0; j < n; j++) {
      if (scene.integer[j] === 1) continue;
      this.#distances[j] = this.#slack(j);
      if (lower[j] === upper[j] || scene.values[j] - lower[j] < 1e-9) continue;
      for (let e = columns.start[j]; e < columns.start[j + 1]; e++) {
        const distance = this.#distanceAt(e);
        if (!this.#isBound(columns.index[e]) || !(distance <= this.#distances[j] + 1e-9)) continue;
        this.#distances[j] = distance;
        this.#boundEntries[j] = e;
      }
    }
  }

  fromWeights(weights: Float64Array): Estimated | null {
    this.#equation.clear();
    for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) this.#addRow(this.#equation, i, weights[i]);
    return this.#rounder.asItStands(this.#equation);
  }

  /** Adds rows that cancel continuous variables which are far from their bounds, until the sum gives a cut. */
  fromRow(row: number): Estimated | null {
    const { matrix, values } = this.#scene;
    const { n, columns, lower, upper } = matrix;
    const equation = this.#equation;
    if (this.#isBound(row)) return null;
    equation.clear();
    this.#addRow(equation, row, values[n + row] - lower[n + row] < upper[n + row] - values[n + row] - 1e-6 ? -1 : 1);
    for (let added = 0; ; added++) {
      const cut = this.#rounder.best(this.#withBoundRows());
      if ((cut !== null && cut.depth > LEAST_DEPTH) || added === ADDED_ROWS) return cut;
      let [variable, entry] = [-1, -1];
      for (const j of equation.support) {
        if (j >= n || equation.values[j] === 0 || !(this.#distances[j] > (this.#distances[variable] ?? 1e-6))) continue;
        const own = this.#tightestUnused(j);
        if (own !== -1) [variable, entry] = [j, own];
      }
      if (entry === -1) return null;
      this.#addRow(equation, columns.index[entry], -equation.values[variable] / columns.value[entry]);
    }
  }

  #withBoundRows(): Sum {
    const { n, columns } = this.#scene.matrix;
    const { support, values } = this.#equation;
    this.#substituted.clear();
    for (const f of support) {
      if (values[f] === 0) continue;
      this.#substituted.add(f, values[f]);
      const e = f < n ? this.#boundEntries[f] : -1;
      if (e !== -1) this.#addRow(this.#substituted, columns.index[e], -values[f] / columns.value[e]);
    }
    return this.#substituted;
  }

  /** The entry of the variable's column whose row is best to add, or −1. */
  #tightestUnused(variable: number): number {
    const { n, rows, columns } = this.#scene.matrix;
    let [best, least] = [-1, this.#distances[variable]];
    for (let e = columns.start[variable]; e < columns.start[variable + 1]; e++) {
      const i = columns.index[e];
      const length = rows.start[i + 1] - rows.start[i];
      if (i >= this.#stated || this.#equation.values[n + i] !== 0 || length > LONGEST_ADDED) continue;
      const cost = this.#distanceAt(e) + 1e-8 * length;
      if (cost < least) [best, least] = [e, cost];
    }
    return best;
  }

  #addRow(sum: Sum, row: number, weight: number): void {
    const { n, rows } = this.#scene.matrix;
    sum.addVector(rows, row, weight);
    sum.add(n + row, -weight);
  }

  /** Whether the row bounds a continuous variable by an integer one. */
  #isBound(row: number): boolean {
    const { matrix, integer } = this.#scene;
    const { start, index } = matrix.rows;
    const e = start[row];
    return row < this.#stated && start[row + 1] === e + 2 && integer[index[e]] !== integer[index[e + 1]];
  }

  /** How far a variable can move before the row of this entry of its column is tight. */
  #distanceAt(entry: number): number {
    const { n, columns } = this.#scene.matrix;
    return this.#slack(n + columns.index[entry]) / Math.abs(columns.value[entry]);
  }

  #slack(form: number): number {
    const { matrix, values } = this.#scene;
    return Math.min(values[form] - matrix.lower[form], matrix.upper[form] - values[form]);
  }
}
