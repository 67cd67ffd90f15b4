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
import type { Uncut } from "./uncut.js";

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
  /** Null if the program has no cuts. */
  readonly uncut: Uncut | null;
}

const INTEGRALITY = 1e-6;
const UNPROVED: Closed = { kind: "closed", leaf: null };

export class Relaxer {
  readonly #parts: Parts;
  readonly #pivots: number;
  #cutoff: Rational | null = null;
  #least = -Infinity;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#pivots = pivotsFor(parts.matrix);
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

  /** Of the domain's present node, which it may narrow. A search that only looks for points may close it `unproved`. */
  relax(unproved = false): Open | Closed | Ray {
    const { effort, domain, safe, guide, uncut } = this.#parts;
    for (let conflict = domain.propagate(); ; ) {
      effort.countNode();
      if (conflict !== null) return { kind: "closed", leaf: conflict };
      let outcome = this.propose(this.#pivots);
      if (unproved && outcome !== "optimal") return UNPROVED;
      let bound = this.prove(outcome);
      if (outcome === "cut-off" && bound !== -Infinity) {
        outcome = guide.solve(domain, -Infinity, this.#pivots);
        bound = this.prove(outcome);
      }
      if (bound === -Infinity) return { kind: "closed", leaf: safe.evidence() };
      if (outcome !== "optimal") return this.#exactly([]);
      const values = guide.values();
      const isTie = this.#looksClosed(values, 1e-11);
      if (unproved && isTie) return UNPROVED;
      if (bound === Infinity) return this.#exactly(this.candidates(values));

      const open = { kind: "open", bound, evidence: safe.evidence(), estimate: guide.objective() } as const;
      if (!isTie) {
        const depth = domain.steps.length;
        safe.narrow(this.least);
        conflict = domain.propagate();
        if (conflict !== null || this.#isLeftOut(values, depth)) continue;
      }
      const candidates = this.candidates(values);
      if (!isTie && candidates.length > 0) return { ...open, candidates };
      if (!uncut?.isNeededAt(guide.basis())) return this.#exactly(candidates);
      if (!this.#looksClosed(values, 1e-7)) uncut.complete(values, domain, domain.ranges(), this.#pivots);
      if (unproved) return UNPROVED;
      if (bound < this.least) return { kind: "closed", leaf: open.evidence };
      return this.#withoutCuts(uncut, { ...open, candidates });
    }
  }

  /** Without the cuts, either the node is settled exactly, or there is something to branch on. */
  #withoutCuts(uncut: Uncut, open: Open): Open | Closed | Ray {
    const { domain } = this.#parts;
    const outcome = uncut.guide.solve(domain, -Infinity, this.#pivots);
    const values = uncut.guide.values();
    const own = outcome === "optimal" && !this.#looksClosed(values, 1e-11) ? this.candidates(values) : [];
    if (own.length === 0) return conclude(uncut.solveExactly(domain.ranges()), []);
    return open.candidates.length > 0 ? open : { ...open, candidates: own };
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
  #looksClosed(values: Float64Array, tolerance: number): boolean {
    const { program, matrix } = this.#parts;
    let [value, size] = [0, 0];
    for (let j = 0; j < matrix.n; j++) {
      value += matrix.costs[j] * values[j];
      size += Math.abs(matrix.costs[j] * values[j]);
    }
    return value <= this.least + tolerance * size - (program.forms[program.objective].integer ? 0.5 : 0);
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
    return conclude(solveExactly(program, domain.ranges(), guide.basis(), effort), candidates);
  }
}

function conclude(result: ReturnType<typeof solveExactly>, candidates: readonly Candidate[]): Open | Closed | Ray {
  if (result.kind === "ray") return result;
  if (result.kind === "refutation") return { kind: "closed", leaf: result };
  const { variable, split, bound, evidence } = result;
  const own = [{ variable, split, fraction: 0.5 }];
  return { kind: "open", bound, evidence, estimate: bound, candidates: candidates.length > 0 ? candidates : own };
}

/** A guide that takes more has lost its way. */
export function pivotsFor({ n, m }: Matrix): number {
  return 1000 + 10 * (n + m);
}
