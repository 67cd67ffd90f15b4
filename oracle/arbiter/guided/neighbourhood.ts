/**
 * A good point early closes much of the tree. This looks for one near the relaxation's optimum, with the variables fixed
 * on which that agrees with the best point (RINS), or else those that it leaves whole (RENS). No proof rests on it.
 */
import type { Effort } from "../effort.js";
import { LOWER, UPPER } from "../search/tree.js";
import type { Brancher } from "./branching.js";
import type { Step } from "./domain.js";
import { LARGEST_WHOLE } from "./doubles.js";
import type { Candidate, Open, Parts, Relaxer } from "./relaxer.js";

const NODES = 100;

export class Neighbourhoods {
  readonly #parts: Parts;
  readonly #relaxer: Relaxer;
  readonly #brancher: Brancher;
  /** The count of nodes at which the next search is due. Each one that finds nothing puts it further off. */
  #due = 0;
  #misses = 0;
  #searches = 0;

  constructor(parts: Parts, relaxer: Relaxer, brancher: Brancher) {
    this.#parts = parts;
    this.#relaxer = relaxer;
    this.#brancher = brancher;
  }

  /** Searches from the present node if that is due, and says whether it was. The node then has to be relaxed again. */
  search({ candidates }: Open): boolean {
    const { domain, guide, effort } = this.#parts;
    const { nodes, cutoff } = effort;
    if (nodes < this.#due) return false;
    const [last, basis] = [domain.last, guide.basis()];
    // The ways take turns, since each is poor on some kinds of model.
    const turn = this.#searches++;
    fixAgreed(this.#parts, turn % 3 === 0 ? null : effort.point);
    this.#descend(
      nodes + NODES + candidates.length,
      turn % 2 === 0 ? nearestAbove : (open) => this.#brancher.guess(open),
    );
    domain.moveTo(last);
    guide.load(basis);
    this.#misses = effort.cutoff === cutoff ? this.#misses + 1 : 0;
    this.#due = effort.nodes + (effort.nodes - nodes + 5) * (1 + 2 * this.#misses);
    return true;
  }

  /** Depth first, and upwards first, which decides more of the other variables. */
  #descend(end: number, choose: (open: Open) => Candidate): void {
    const { domain, guide, effort } = this.#parts;
    const waiting: { last: Step | null; basis: Int8Array; choice: Candidate }[] = [];
    for (let result = this.#relaxer.relax(true); effort.nodes < end; result = this.#relaxer.relax(true)) {
      if (result.kind === "open") {
        const choice = choose(result);
        waiting.push({ last: domain.last, basis: guide.basis(), choice });
        domain.tighten(choice.variable, LOWER, choice.split + 1, null);
        continue;
      }
      const next = waiting.pop();
      if (next === undefined) return;
      domain.moveTo(next.last);
      guide.load(next.basis);
      domain.tighten(next.choice.variable, UPPER, next.choice.split, null);
    }
  }
}

function nearestAbove({ candidates }: Open): Candidate {
  return candidates.reduce((a, b) => (b.fraction > a.fraction ? b : a));
}

function fixAgreed({ domain, guide }: Parts, point: Effort["point"]): void {
  const { lower, upper, integer } = domain;
  for (const [j, value] of guide.values().entries()) {
    const whole = point === null ? Math.round(value) : Number(point[j].numerator);
    const agrees = Math.abs(value - whole) < 1e-6 && Math.abs(whole) < LARGEST_WHOLE;
    if (!agrees || integer[j] === 0 || whole < lower[j] || whole > upper[j]) continue;
    if (whole < upper[j]) domain.tighten(j, UPPER, whole, null);
    if (whole > lower[j]) domain.tighten(j, LOWER, whole, null);
  }
}
