/** The linear relaxation of a node: the guide proposes, and only what is then proved has any effect. */
import { add, ONE, type Rational } from "../../../problem/rational.js";
import type { Effort } from "../effort.js";
import type { Guide, Matrix, Outcome } from "../floating/guide.js";
import type { Ray } from "../linear/relaxation.js";
import type { Program } from "../program.js";
import type { Leaf } from "../search/tree.js";
import type { SafeBound } from "./bound.js";
import type { Domain } from "./domain.js";
import { below, LARGEST_WHOLE } from "./doubles.js";
import { solveExactly } from "./exact.js";

/** An integer variable that has values both up to `split` and above it. The guide puts it at split + fraction. */
export interface Candidate {
  readonly variable: number;
  readonly split: number;
  readonly fraction: number;
}

export interface Open {
  readonly kind: "open";
  /** Proved, by the evidence. */
  readonly bound: number;
  readonly evidence: Leaf | null;
  /** The guide's word for the optimum. */
  readonly estimate: number;
  /** At least one. */
  readonly candidates: readonly Candidate[];
}

/** The node holds nothing that is still wanted. The leaf may be null if no proof is kept. */
export interface Closed {
  readonly kind: "closed";
  readonly leaf: Leaf | null;
}

export interface Parts {
  readonly program: Program;
  readonly matrix: Matrix;
  readonly effort: Effort;
  readonly domain: Domain;
  readonly guide: Guide;
  readonly safe: SafeBound;
}

const INTEGRALITY = 1e-6;

export class Relaxer {
  readonly #parts: Parts;
  #cutoff: Rational | null = null;
  #least = -Infinity;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** No point with an objective below this is wanted. */
  get least(): number {
    const { effort, program } = this.#parts;
    if (effort.cutoff !== null && effort.cutoff !== this.#cutoff) {
      this.#cutoff = effort.cutoff;
      this.#least = below(program.forms[program.objective].integer ? add(effort.cutoff, ONE) : effort.cutoff);
    }
    return this.#least;
  }

  /** Of the domain's present node, which it may narrow. */
  relax(): Open | Closed | Ray {
    const { matrix, effort, domain, safe, guide } = this.#parts;
    const pivots = 1000 + 10 * (matrix.n + matrix.m);
    for (let conflict = domain.propagate(); ; ) {
      effort.countNode();
      if (conflict !== null) return { kind: "closed", leaf: conflict };
      let outcome = this.propose(pivots);
      let bound = this.prove(outcome);
      if (outcome === "cut-off" && bound !== -Infinity) {
        outcome = guide.solve(domain, -Infinity, pivots);
        bound = this.prove(outcome);
      }
      if (bound === -Infinity) return { kind: "closed", leaf: safe.evidence() };
      if (outcome !== "optimal") return this.#exactly([]);
      const values = guide.values();
      if (bound === Infinity || this.#looksClosed(values)) return this.#exactly(this.candidates(values));

      const evidence = safe.evidence();
      const depth = domain.steps.length;
      safe.narrow(this.least);
      conflict = domain.propagate();
      if (conflict !== null || this.#isLeftOut(values, depth)) continue;
      const candidates = this.candidates(values);
      if (candidates.length === 0) return this.#exactly([]);
      return { kind: "open", bound, evidence, estimate: guide.objective(), candidates };
    }
  }

  /** Asks the guide, which may stop once it is clearly below what is wanted. */
  propose(pivots: number): Outcome {
    const { least } = this;
    return this.#parts.guide.solve(this.#parts.domain, least - 1e-6 * Math.abs(least) - 1e-4, pivots);
  }

  /** The bound that the guide's multipliers prove; −Infinity if they prove that nothing here is wanted. */
  prove(outcome: Outcome): number {
    const { safe, guide } = this.#parts;
    if (outcome === "infeasible") return safe.from(guide.multipliers(), false) < 0 ? -Infinity : Infinity;
    const bound = safe.from(guide.multipliers(), true);
    return bound < this.least ? -Infinity : bound;
  }

  candidates(values: Float64Array): Candidate[] {
    const { lower, upper, integer } = this.#parts.domain;
    const candidates: Candidate[] = [];
    for (let variable = 0; variable < integer.length; variable++) {
      const split = Math.floor(values[variable]);
      const fraction = values[variable] - split;
      if (!(fraction > INTEGRALITY && fraction < 1 - INTEGRALITY) || integer[variable] === 0) continue;
      if (split >= lower[variable] && split < upper[variable] && Math.abs(split) < LARGEST_WHOLE)
        candidates.push({ variable, split, fraction });
    }
    return candidates;
  }

  /** Whether the guide's optimum is no better than the best point, or ties with it, which no rounded bound can show. */
  #looksClosed(values: Float64Array): boolean {
    const { program, matrix } = this.#parts;
    let [value, size] = [0, 0];
    for (let j = 0; j < matrix.n; j++) {
      value += matrix.costs[j] * values[j];
      size += Math.abs(matrix.costs[j] * values[j]);
    }
    return value <= this.least + 1e-11 * size - (program.forms[program.objective].integer ? 0.5 : 0);
  }

  #isLeftOut(values: Float64Array, depth: number): boolean {
    const { steps, lower, upper } = this.#parts.domain;
    for (let k = depth; k < steps.length; k++) {
      const j = steps[k].variable;
      if (values[j] < lower[j] - INTEGRALITY || values[j] > upper[j] + INTEGRALITY) return true;
    }
    return false;
  }

  #exactly(candidates: readonly Candidate[]): Open | Closed | Ray {
    const { program, effort, domain, guide } = this.#parts;
    const result = solveExactly(program, domain.ranges(), guide.basis(), effort);
    if (result.kind === "ray") return result;
    if (result.kind === "refutation") return { kind: "closed", leaf: result };
    const { variable, split, bound, evidence } = result;
    const own = [{ variable, split, fraction: 0.5 }];
    return { kind: "open", bound, evidence, estimate: bound, candidates: candidates.length > 0 ? candidates : own };
  }
}
