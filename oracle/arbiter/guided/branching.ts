/** Reliability branching: a variable's children are tried until it is known what branching on it tends to cost. */
import type { Outcome } from "../floating/guide.js";
import { LOWER, type Side, UPPER } from "../search/tree.js";
import type { Candidate, Closed, Open, Parts, Relaxer } from "./relaxer.js";

const RELIABLE = 2;
/** Trials end after this many that bring no better candidate. */
const PATIENCE = 4;
const TRIAL_PIVOTS = 20;

export interface Choice extends Candidate {
  readonly kind: "choice";
  /** The side that is expected to lose less. */
  readonly first: Side;
  /** The product of what the two sides are expected to lose. */
  readonly merit: number;
}

export class Brancher {
  readonly #parts: Parts;
  readonly #relaxer: Relaxer;
  /** Losses for a unit of distance, at 2 · variable + side. The last pair is for all variables together. */
  readonly #sums: Float64Array;
  readonly #counts: Float64Array;

  constructor(parts: Parts, relaxer: Relaxer) {
    this.#parts = parts;
    this.#relaxer = relaxer;
    this.#sums = new Float64Array(2 * parts.matrix.n + 2);
    this.#counts = new Float64Array(2 * parts.matrix.n + 2);
  }

  record({ variable, fraction }: Candidate, side: number, loss: number): void {
    if (!Number.isFinite(loss)) return;
    const rate = Math.max(loss, 0) / Math.max(side === UPPER ? fraction : 1 - fraction, 0.01);
    for (const k of [2 * variable + side, 2 * this.#parts.matrix.n + side]) {
      this.#sums[k] += rate;
      this.#counts[k]++;
    }
  }

  /** By what is known already. */
  guess({ candidates, estimate }: Open): Choice {
    return candidates.map((candidate) => this.#expect(candidate, estimate)).reduce(better);
  }

  /** Null if a trial has narrowed the node, so that it has to be relaxed again. */
  choose(open: Open): Choice | Closed | null {
    const { guide, domain, safe } = this.#parts;
    const { candidates, estimate } = open;
    const isKnown = ({ variable }: Candidate): boolean =>
      Math.min(this.#counts[2 * variable], this.#counts[2 * variable + 1]) >= RELIABLE;
    if (candidates.length === 1 || candidates.every(isKnown)) return this.guess(open);

    const choices = candidates.map((candidate) => this.#expect(candidate, estimate)).sort((a, b) => b.merit - a.merit);
    let best = choices.find(isKnown);
    let patience = PATIENCE;
    guide.mark();
    for (const candidate of choices.filter((choice) => !isKnown(choice))) {
      const losses = [0, 0];
      for (const side of [UPPER, LOWER]) {
        const outcome = this.#try(candidate, side);
        losses[side] = outcome === "infeasible" ? Infinity : estimate - guide.objective();
        this.record(candidate, side, losses[side]);
        // Multipliers that refute one side prove, at the node itself, that the variable is on the other.
        const depth = domain.steps.length;
        if (outcome === "infeasible" || outcome === "cut-off") {
          if (this.#relaxer.prove(outcome) === -Infinity) return { kind: "closed", leaf: safe.evidence() };
          safe.narrow(outcome === "infeasible" ? 0 : this.#relaxer.least);
        }
        guide.rewind();
        if (domain.steps.length > depth) return null;
      }
      const tried = choiceOf(candidate, losses[UPPER], losses[LOWER], estimate);
      best = better(best ?? tried, tried);
      patience = best === tried ? PATIENCE : patience - 1;
      if (patience === 0) break;
    }
    return best as Choice;
  }

  #expect(candidate: Candidate, estimate: number): Choice {
    const { variable, fraction } = candidate;
    return choiceOf(
      candidate,
      fraction * this.#rate(variable, UPPER),
      (1 - fraction) * this.#rate(variable, LOWER),
      estimate,
    );
  }

  #rate(variable: number, side: number): number {
    const k = 2 * (this.#counts[2 * variable + side] > 0 ? variable : this.#parts.matrix.n) + side;
    return this.#counts[k] > 0 ? this.#sums[k] / this.#counts[k] : 1;
  }

  #try({ variable, split }: Candidate, side: number): Outcome {
    const { domain, effort } = this.#parts;
    effort.countNode();
    const bounds = side === UPPER ? domain.upper : domain.lower;
    const old = bounds[variable];
    bounds[variable] = split + side;
    const outcome = this.#relaxer.propose(TRIAL_PIVOTS);
    bounds[variable] = old;
    return outcome;
  }
}

function choiceOf({ variable, split, fraction }: Candidate, down: number, up: number, estimate: number): Choice {
  const noise = 1e-6 * (1 + Math.abs(estimate));
  return {
    kind: "choice",
    variable,
    split,
    fraction,
    first: down < up ? UPPER : LOWER,
    merit: Math.max(down, noise) * Math.max(up, noise),
  };
}

function better(a: Choice, b: Choice): Choice {
  return b.merit > a.merit ? b : a;
}
