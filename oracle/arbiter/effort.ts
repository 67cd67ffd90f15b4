export interface SearchLimits {
  /** A node is one linear program solved. */
  readonly maxNodes?: number;
  /** Asked at every pivot. */
  readonly expired?: () => boolean;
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
  best: { readonly point: readonly bigint[]; readonly value: bigint } | null = null;
  readonly #limits: SearchLimits;

  constructor(limits: SearchLimits) {
    this.#limits = limits;
  }

  /** The objective is an integer, so a better point is better by at least 1. */
  get cutoff(): bigint | null {
    return this.best === null ? null : this.best.value + 1n;
  }

  countNode(): void {
    if (this.nodes >= (this.#limits.maxNodes ?? Number.POSITIVE_INFINITY)) throw new LimitReached("nodes");
    this.nodes++;
  }

  readonly tick = (): void => {
    if (this.#limits.expired?.()) throw new LimitReached("time");
  };
}
