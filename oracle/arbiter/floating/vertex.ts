/** A basis of the scaled matrix with its values and reduced costs, and how to compute them afresh. */
import { Factorizer } from "./factorizer.js";
import { Factors } from "./factors.js";
import { AT_LOWER, AT_UPPER, BASIC, FREE } from "./guide.js";
import type { Scaled } from "./scaling.js";

export const PRIMAL_TOLERANCE = 1e-8;
export const DUAL_TOLERANCE = 1e-9;
/** A reduced cost that favours an infinite limit by less than this is taken for zero. */
const NEGLIGIBLE = 1e-6;

export class Vertex {
  readonly matrix: Scaled;
  readonly factors: Factors;
  readonly #factorizer: Factorizer;
  /** The basic form at each position. */
  readonly head: Int32Array;
  /** All these are by form. A row's reduced cost is its multiplier. */
  readonly places: Int8Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  readonly costs: Float64Array;
  /** About the squared length of a basic form's row of the inverse. */
  readonly weights: Float64Array;
  /** The forms whose range is more than a point. */
  readonly movable: Int32Array;
  movables = 0;
  objective = 0;
  /** How often it has been factorized. */
  generation = 0;
  readonly work: Float64Array;
  readonly result: Float64Array;

  constructor(matrix: Scaled) {
    const { n, m } = matrix;
    this.matrix = matrix;
    this.factors = new Factors(m);
    this.#factorizer = new Factorizer(matrix, this.factors);
    this.head = this.#factorizer.head;
    this.places = new Int8Array(n + m).fill(AT_LOWER, 0, n);
    this.lower = matrix.lower.slice();
    this.upper = matrix.upper.slice();
    this.values = new Float64Array(n + m);
    this.costs = new Float64Array(n + m);
    this.weights = new Float64Array(n + m).fill(1);
    this.movable = new Int32Array(n + m);
    this.work = new Float64Array(m);
    this.result = new Float64Array(m);
    this.factorize();
  }

  /** And computes the reduced costs. */
  factorize(): void {
    const { matrix, head, work, result, costs } = this;
    const { n, m } = matrix;
    this.generation++;
    this.#factorizer.factorize(this.places);
    for (let i = 0; i < m; i++) work[i] = head[i] < n ? matrix.costs[head[i]] : 0;
    this.factors.solveTransposed(work, result);
    costs.set(matrix.costs);
    costs.set(result, n);
    for (let i = 0; i < m; i++) if (result[i] !== 0) matrix.rows.addTo(costs, i, -result[i]);
    for (let i = 0; i < m; i++) costs[head[i]] = 0;
  }

  /**
   * Puts each nonbasic form at the limit that its reduced cost favours, and computes the values. An infinite limit is
   * replaced by one at `reach`. Returns whether any was.
   */
  settle(reach: number): boolean {
    const { matrix, head, places, lower, upper, values, costs, work, result, movable } = this;
    const { n, m, columns } = matrix;
    let isCapped = false;
    let movables = 0;
    let objective = 0;
    work.fill(0);
    for (let f = 0; f < n + m; f++) {
      if (lower[f] < upper[f]) movable[movables++] = f;
      if (places[f] === BASIC) continue;
      const cost = costs[f];
      let rises = Math.abs(cost) > 2 * DUAL_TOLERANCE ? cost > 0 : places[f] === AT_UPPER;
      if (rises ? upper[f] === Infinity : lower[f] === -Infinity) {
        if (Math.abs(cost) > NEGLIGIBLE) {
          isCapped = true;
          if (rises) upper[f] = Math.max(lower[f], 0) + reach;
          else lower[f] = Math.min(upper[f], 0) - reach;
        } else {
          rises = !rises;
        }
      }
      const limit = rises ? upper[f] : lower[f];
      const isFree = Math.abs(limit) === Infinity;
      places[f] = isFree ? FREE : rises ? AT_UPPER : AT_LOWER;
      values[f] = isFree ? 0 : limit;
      if (values[f] !== 0) {
        if (f < n) columns.addTo(work, f, -limit);
        else work[f - n] += limit;
      }
    }
    this.factors.solve(work, result, false);
    for (let i = 0; i < m; i++) values[head[i]] = result[i];
    for (let j = 0; j < n; j++) objective += matrix.costs[j] * values[j];
    this.objective = objective;
    this.movables = movables;
    return isCapped;
  }

  /** work += times · the form's column, in which a row has −1. */
  addColumn(form: number, times: number): void {
    if (form < this.matrix.n) this.matrix.columns.addTo(this.work, form, times);
    else this.work[form - this.matrix.n] -= times;
  }
}
