/** The guide: a sparse dual simplex method in doubles, with bounds on every form, which starts from its last basis. */
import { BASIC, type Box, type Guide, type Matrix, type Outcome } from "./guide.js";
import { Pivoter } from "./pivot.js";
import { FAR, scaled } from "./scaling.js";
import { Vertex } from "./vertex.js";

const UPDATES = 50;
/** Where an infinite limit is put while it has to be finite. Each is tried if the one before proves too near. */
const REACHES = [1e5, 1e8, 1e11, 1e14];

export class Simplex implements Guide {
  readonly #vertex: Vertex;
  readonly #pivoter: Pivoter;
  readonly #tick: () => void;
  readonly #values: Float64Array;
  readonly #multipliers: Float64Array;
  #outcome: Outcome = "unfinished";
  readonly #marked: { places: Int8Array; head: Int32Array; costs: Float64Array; weights: Float64Array };
  #markedUpdates = 0;
  #markedGeneration = 0;

  /** `tick` is called at every pivot. It may throw. */
  constructor(matrix: Matrix, tick: () => void) {
    this.#vertex = new Vertex(scaled(matrix));
    this.#pivoter = new Pivoter(this.#vertex);
    this.#tick = tick;
    this.#values = new Float64Array(matrix.n);
    this.#multipliers = new Float64Array(matrix.m);
    const { places, head, costs, weights } = this.#vertex;
    this.#marked = { places: places.slice(), head: head.slice(), costs: costs.slice(), weights: weights.slice() };
  }

  solve(box: Box, cutoff: number, pivots: number): Outcome {
    const { matrix, lower, upper } = this.#vertex;
    const { n, units } = matrix;
    for (const reach of REACHES) {
      lower.set(matrix.lower);
      upper.set(matrix.upper);
      for (let j = 0; j < n; j++) {
        const [least, most] = [box.lower[j] / units[j], box.upper[j] / units[j]];
        lower[j] = least < -FAR ? -Infinity : least;
        upper[j] = most > FAR ? Infinity : most;
      }
      if (this.#iterate(reach, cutoff / matrix.costUnit, pivots)) break;
    }
    return this.#outcome;
  }

  /** False if the outcome may be due to a limit at `reach`. */
  #iterate(reach: number, cutoff: number, pivots: number): boolean {
    const vertex = this.#vertex;
    const { factors } = vertex;
    let isCapped = vertex.settle(reach);
    for (let left = pivots; ; left--) {
      this.#tick();
      this.#outcome = vertex.objective < cutoff && !isCapped ? "cut-off" : "unfinished";
      if (left <= 0 || this.#outcome === "cut-off") return true;
      const step = this.#pivoter.step();
      if (step === "optimal" || step === "infeasible") {
        this.#outcome = step;
        return !isCapped || (step === "optimal" && !this.#restsOn(reach));
      }
      if (step === "inaccurate" && factors.updates === 0) return true;
      if (step === "inaccurate" || factors.updates >= UPDATES) {
        vertex.factorize();
        isCapped = vertex.settle(reach) || isCapped;
      }
    }
  }

  #restsOn(reach: number): boolean {
    const { places, values } = this.#vertex;
    return places.some((place, f) => place !== BASIC && Math.abs(values[f]) >= reach);
  }

  objective(): number {
    return this.#vertex.objective * this.#vertex.matrix.costUnit;
  }

  values(): Float64Array {
    const { matrix, values } = this.#vertex;
    for (let j = 0; j < matrix.n; j++) this.#values[j] = values[j] * matrix.units[j];
    return this.#values;
  }

  multipliers(): Float64Array {
    const { matrix, costs, places } = this.#vertex;
    const { n, m, units, costUnit } = matrix;
    const { row, direction } = this.#pivoter;
    const multipliers = this.#multipliers;
    if (this.#outcome === "infeasible") {
      for (let i = 0; i < m; i++) multipliers[i] = Math.abs(row[i]) < 1e-11 ? 0 : (direction * row[i]) / units[n + i];
    } else {
      for (let i = 0; i < m; i++)
        multipliers[i] = places[n + i] === BASIC ? 0 : (costs[n + i] * costUnit) / units[n + i];
    }
    return multipliers;
  }

  tableauRow(variable: number): Float64Array {
    const { matrix, head, factors } = this.#vertex;
    const { n, m, units } = matrix;
    const row = new Float64Array(m);
    if (head.includes(variable)) factors.rowOfInverse(head.indexOf(variable), row);
    return row.map((weight, i) => (Math.abs(weight) < 1e-11 ? 0 : (weight * units[variable]) / units[n + i]));
  }

  basis(): Int8Array {
    return this.#vertex.places.slice();
  }

  load(basis: Int8Array): void {
    this.#vertex.places.set(basis);
    this.#vertex.weights.fill(1);
    this.#vertex.factorize();
  }

  mark(): void {
    const [vertex, marked] = [this.#vertex, this.#marked];
    if (vertex.factors.updates > UPDATES / 2) vertex.factorize();
    marked.places.set(vertex.places);
    marked.head.set(vertex.head);
    marked.costs.set(vertex.costs);
    marked.weights.set(vertex.weights);
    this.#markedUpdates = vertex.factors.updates;
    this.#markedGeneration = vertex.generation;
  }

  rewind(): void {
    const [vertex, marked] = [this.#vertex, this.#marked];
    vertex.places.set(marked.places);
    vertex.weights.set(marked.weights);
    if (vertex.generation === this.#markedGeneration) {
      vertex.head.set(marked.head);
      vertex.costs.set(marked.costs);
      vertex.factors.rewind(this.#markedUpdates);
    } else {
      vertex.factorize();
      this.mark();
    }
  }
}
