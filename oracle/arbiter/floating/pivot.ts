/** One step of the dual simplex method: steepest-edge pricing, and Harris's ratio test with bound flipping. */
import { TINY } from "./factors.js";
import { AT_LOWER, AT_UPPER, BASIC, FREE } from "./guide.js";
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE, type Vertex } from "./vertex.js";

const LEAST_PIVOT = 1e-9;
const LEAST_WEIGHT = 1e-4;

export class Pivoter {
  readonly #vertex: Vertex;
  /** The leaving form's row of the inverse, and whether that form is below its range (1) or above it (−1). */
  readonly row: Float64Array;
  direction = 1;
  /** The leaving form falls at these rates as the others rise. */
  readonly #rates: Float64Array;
  readonly #column: Float64Array;
  /** Forms that can mend the violation. The first `#flips` of them are used up, and move to their other limit. */
  readonly #candidates: Int32Array;
  #flips = 0;

  constructor(vertex: Vertex) {
    const { n, m } = vertex.matrix;
    this.#vertex = vertex;
    this.row = new Float64Array(m);
    this.#column = new Float64Array(m);
    this.#rates = new Float64Array(n + m);
    this.#candidates = new Int32Array(n + m);
  }

  step(): "pivoted" | "optimal" | "infeasible" | "inaccurate" {
    const vertex = this.#vertex;
    const { head, values, lower, upper, factors, work } = vertex;
    const position = this.#chooseLeaving();
    if (position === -1) return "optimal";
    const leaving = head[position];
    this.direction = values[leaving] < lower[leaving] ? 1 : -1;
    const target = this.direction > 0 ? lower[leaving] : upper[leaving];
    factors.rowOfInverse(position, this.row);
    const weight = this.#computeRates();
    const entering = this.#chooseEntering(this.#listCandidates(), Math.abs(target - values[leaving]));
    if (entering === -1) return "infeasible";

    work.fill(0);
    vertex.addColumn(entering, 1);
    factors.solve(work, this.#column, true);
    const pivot = this.#column[position];
    if (!(Math.abs(pivot - this.#rates[entering]) < 1e-6 * Math.abs(pivot))) return "inaccurate";
    if (this.#flips > 0) this.#flip();
    this.#move(position, entering, (values[leaving] - target) / pivot, weight);
    this.#updateCosts(leaving, entering);
    values[leaving] = target;
    vertex.places[leaving] = this.direction;
    vertex.places[entering] = BASIC;
    head[position] = entering;
    factors.update(position);
    return "pivoted";
  }

  #chooseLeaving(): number {
    const { head, values, lower, upper, weights } = this.#vertex;
    let best = -1;
    let merit = 0;
    for (let i = 0; i < head.length; i++) {
      const f = head[i];
      const value = values[f];
      const distance = value < lower[f] ? lower[f] - value : value - upper[f];
      if (
        distance > PRIMAL_TOLERANCE &&
        distance * distance > merit * weights[f] &&
        distance > 1e-12 * Math.abs(value)
      ) {
        merit = (distance * distance) / weights[f];
        best = i;
      }
    }
    return best;
  }

  /** Returns the squared length of the row. */
  #computeRates(): number {
    const { n, m, rows } = this.#vertex.matrix;
    const [row, rates] = [this.row, this.#rates];
    let weight = 0;
    rates.fill(0);
    for (let i = 0; i < m; i++) {
      if (Math.abs(row[i]) <= TINY) continue;
      weight += row[i] * row[i];
      rates[n + i] = -row[i];
      rows.addTo(rates, i, row[i]);
    }
    return weight;
  }

  #listCandidates(): number {
    const { movable, movables, places } = this.#vertex;
    const [rates, candidates, direction] = [this.#rates, this.#candidates, this.direction];
    let count = 0;
    for (let k = 0; k < movables; k++) {
      const f = movable[k];
      const help = places[f] === FREE ? Math.abs(rates[f]) : -direction * places[f] * rates[f];
      if (help > LEAST_PIVOT) candidates[count++] = f;
    }
    return count;
  }

  /** Takes the candidates in groups of nearly equal ratio, and the largest pivot of the group that ends the violation. */
  #chooseEntering(count: number, violation: number): number {
    const { costs, lower, upper } = this.#vertex;
    const [rates, candidates, direction] = [this.#rates, this.#candidates, this.direction];
    let left = violation;
    for (let passed = 0; passed < count; ) {
      this.#flips = passed;
      let reach = Infinity;
      for (let k = passed; k < count; k++) {
        const f = candidates[k];
        const room = Math.max(rates[f] * direction > 0 ? costs[f] : -costs[f], 0) + DUAL_TOLERANCE;
        if (room < reach * Math.abs(rates[f])) reach = room / Math.abs(rates[f]);
      }
      let best = -1;
      for (let k = passed; k < count; k++) {
        const f = candidates[k];
        const rate = Math.abs(rates[f]);
        if ((rates[f] * direction > 0 ? costs[f] : -costs[f]) > reach * rate * (1 + 1e-15)) continue;
        left -= rate * (upper[f] - lower[f]);
        if (best === -1 || rate > Math.abs(rates[best])) best = f;
        candidates[k] = candidates[passed];
        candidates[passed++] = f;
      }
      if (left <= PRIMAL_TOLERANCE || best === -1) return best;
    }
    this.#flips = count;
    return -1;
  }

  #flip(): void {
    const vertex = this.#vertex;
    const { head, places, values, lower, upper, costs, work, result } = vertex;
    work.fill(0);
    for (let k = 0; k < this.#flips; k++) {
      const f = this.#candidates[k];
      const limit = places[f] === AT_LOWER ? upper[f] : lower[f];
      vertex.addColumn(f, limit - values[f]);
      vertex.objective += costs[f] * (limit - values[f]);
      places[f] = places[f] === AT_LOWER ? AT_UPPER : AT_LOWER;
      values[f] = limit;
    }
    vertex.factors.solve(work, result, false);
    for (let i = 0; i < head.length; i++) values[head[i]] -= result[i];
  }

  /** Raises the entering form by `step`, and updates the weights as Forrest and Goldfarb do. */
  #move(position: number, entering: number, step: number, weight: number): void {
    const vertex = this.#vertex;
    const { head, values, weights, work, result } = vertex;
    const column = this.#column;
    const inverse = 1 / column[position];
    work.set(this.row);
    vertex.factors.solve(work, result, false);
    for (let i = 0; i < head.length; i++) {
      if (column[i] === 0) continue;
      const f = head[i];
      const ratio = column[i] * inverse;
      values[f] -= step * column[i];
      weights[f] = Math.max(weights[f] + ratio * (ratio * weight - 2 * result[i]), LEAST_WEIGHT);
    }
    weights[entering] = Math.max(weight * inverse * inverse, LEAST_WEIGHT);
    values[entering] += step;
    vertex.objective += vertex.costs[entering] * step;
  }

  #updateCosts(leaving: number, entering: number): void {
    const { costs } = this.#vertex;
    const rates = this.#rates;
    const step = costs[entering] / rates[entering];
    if (step * this.direction > 0) {
      for (let f = 0; f < rates.length; f++) costs[f] -= step * rates[f];
      costs[leaving] = -step;
    }
    costs[entering] = 0;
  }
}
