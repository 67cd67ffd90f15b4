import { compare, type Rational, rational } from "../../problem/rational.js";

export interface SearchLimits {
  /** A node is one linear program solved. */
  readonly maxNodes?: number;
  /** Asked at every pivot. */
  readonly expired?: () => boolean;
}

export interface ProofLimits {
  /** Keep the whole tree, which takes memory for every node. */
  readonly prove?: boolean;
  /** After so many nodes the tree is given up, and the search goes on without it. */
  readonly maxProofNodes?: number;
}

/** Unwinds a search from wherever it has got to. */
export class LimitReached {
  readonly limit: "nodes" | "time";

  constructor(limit: "nodes" | "time") {
    this.limit = limit;
  }
}

/** The work done on one model, and the best that it has given, shared by all the searches of that model. */
export class Effort {
  nodes = 0;
  /** The best point so far, in the program's units. */
  point: readonly Rational[] | null = null;
  /** Only points whose objective exceeds this are still wanted. It is that of `point`, once there is one. */
  cutoff: Rational | null = null;
  readonly #limits: SearchLimits & ProofLimits;

  constructor(limits: SearchLimits & ProofLimits) {
    this.#limits = limits;
  }

  get keepsProof(): boolean {
    const { prove = false, maxProofNodes = Number.POSITIVE_INFINITY } = this.#limits;
    return prove && this.nodes <= maxProofNodes;
  }

  /** Whether an objective of this value would be an improvement. */
  wants(value: Rational): boolean {
    return this.cutoff === null || compare(value, this.cutoff) > 0;
  }

  /** Takes a feasible point, and its objective, as numerators over one denominator. */
  record(numerators: readonly bigint[], objective: bigint, denominator: bigint): void {
    const value = rational(objective, denominator);
    if (!this.wants(value)) return;
    this.point = numerators.map((each) =>
      each % denominator === 0n ? rational(each / denominator) : rational(each, denominator),
    );
    this.cutoff = value;
  }

  countNode(): void {
    if (this.nodes >= (this.#limits.maxNodes ?? Number.POSITIVE_INFINITY)) throw new LimitReached("nodes");
    this.nodes++;
  }

  readonly tick = (): void => {
    if (this.#limits.expired?.()) throw new LimitReached("time");
  };
}
