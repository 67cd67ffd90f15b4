/**
 * The bound of Neumaier and Shcherbina. For any weights y of the rows, c·x = y·(Ax) + d·x with d = c − yA, and each term
 * is at most what the limits allow. Poor weights give a poor bound, and never a false one.
 *
 * A sum of k products of rounded data is off by less than (k + 4) · EPSILON times the sum of their sizes, which is about
 * twice what the standard analysis needs, and that much is added. Nothing underflows, since the data are integers and
 * small weights are dropped. What overflows gives Infinity or NaN, which prove nothing.
 */
import type { Matrix } from "../floating/guide.js";
import { LOWER, type Multipliers, UPPER } from "../search/tree.js";
import type { Domain } from "./domain.js";
import { EPSILON, LARGEST } from "./doubles.js";

export class SafeBound {
  readonly #matrix: Matrix;
  readonly #domain: Domain;
  readonly #keepsProof: boolean;
  /** From the last call of `from`: the weights that were used, d, and the most by which each entry of d is off. */
  readonly #weights: Float64Array;
  readonly #rates: Float64Array;
  readonly #errors: Float64Array;
  #hasObjective = false;
  #bound = Infinity;
  #evidence: Multipliers | null = null;

  constructor(matrix: Matrix, domain: Domain, keepsProof: boolean) {
    this.#matrix = matrix;
    this.#domain = domain;
    this.#keepsProof = keepsProof;
    this.#weights = new Float64Array(matrix.m);
    this.#rates = new Float64Array(matrix.n);
    this.#errors = new Float64Array(matrix.n);
  }

  /** At every point of the domain the objective is at most this; or, without the objective, 0 is. */
  from(proposed: Float64Array, hasObjective: boolean): number {
    const { n, m, rows, costs } = this.#matrix;
    const { start, index, value } = rows;
    const { lower, upper } = this.#domain;
    const [weights, rates, errors] = [this.#weights, this.#rates, this.#errors];
    for (let j = 0; j < n; j++) {
      rates[j] = hasObjective ? costs[j] : 0;
      errors[j] = Math.abs(rates[j]);
    }
    let sum = 0;
    let size = 0;
    let used = 0;
    for (let i = 0; i < m; i++) {
      const weight = proposed[i];
      weights[i] = 0;
      if (!(Math.abs(weight) > 1 / LARGEST && Math.abs(weight) < LARGEST)) continue;
      const term = weight * (weight > 0 ? this.#matrix.upper[n + i] : this.#matrix.lower[n + i]);
      if (term === Infinity) continue;
      weights[i] = weight;
      sum += term;
      size += Math.abs(term);
      used++;
      for (let e = start[i]; e < start[i + 1]; e++) {
        const product = weight * value[e];
        rates[index[e]] -= product;
        errors[index[e]] += Math.abs(product);
      }
    }
    for (let j = 0; j < n; j++) {
      const rate = rates[j];
      const error = (used + 4) * EPSILON * errors[j];
      errors[j] = error;
      if (error === 0) continue;
      const bound = rate > error ? upper[j] : rate < -error ? lower[j] : Math.max(upper[j], -lower[j]);
      const term = Math.abs(rate) > error ? rate * bound : error * bound;
      sum += term + error * Math.abs(bound);
      size += Math.abs(term) + error * Math.abs(bound);
    }
    const bound = sum + (n + used + 4) * EPSILON * size;
    this.#hasObjective = hasObjective;
    this.#evidence = null;
    this.#bound = Number.isFinite(bound) ? bound : Infinity;
    return this.#bound;
  }

  /** Reduced-cost fixing: takes from integer variables the values at which the last bound would fall below `least`. */
  narrow(least: number): void {
    const domain = this.#domain;
    const { lower, upper, integer } = domain;
    const [rates, errors] = [this.#rates, this.#errors];
    const room = this.#bound - least;
    if (!(room >= 0 && room < Infinity)) return;
    for (let j = 0; j < rates.length; j++) {
      const rate = Math.abs(rates[j]) - errors[j];
      if (rate * (upper[j] - lower[j]) > room && integer[j] === 1)
        domain.confine(j, rates[j] < 0 ? UPPER : LOWER, room, rate, this.evidence());
    }
  }

  /** The last weights, as a leaf of the proof; null if none is kept. */
  evidence(): Multipliers | null {
    if (!this.#keepsProof || this.#evidence !== null) return this.#evidence;
    const { n, m } = this.#matrix;
    const forms = this.#hasObjective ? [n + m] : [];
    const weights = this.#hasObjective ? [-1] : [];
    for (let i = 0; i < m; i++) {
      if (this.#weights[i] === 0) continue;
      forms.push(n + i);
      weights.push(this.#weights[i]);
    }
    this.#evidence = { kind: "multipliers", forms: forms.slice(), weights: weights.slice() };
    return this.#evidence;
  }
}
