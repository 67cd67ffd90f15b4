/** The steps of both algorithms. reference/ explains them; here each is one call on a tableau. */
import type { ScaledTableau, Stop } from "../problem/cycle.js";
import { toNumber } from "../problem/integer.js";
import type { Bounds, Run, Variant } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import { FastCycle } from "./cycle.js";
import { DoubleTableau } from "./double-tableau.js";
import { claim, release } from "./doubles/slab.js";
import { sharedTableau } from "./first-tableau.js";
import { NONE, type Tableau, type Threshold } from "./tableau.js";

/** It is its own iterator, written out, because resuming a generator costs a good part of a small pivot. */
export class FastRun implements Run, Iterator<FastCycle, Stop> {
  /** `first`, in the engine's own numbers. */
  readonly opening: Tableau;
  readonly cycles: Iterator<FastCycle, Stop> = this;
  readonly #startColumn: number;
  readonly #L: Threshold | null;
  readonly #variant: Variant;
  #tableau: Tableau;
  #t = 0;
  #first: ScaledTableau | undefined;

  constructor(form: StandardForm, { M, L }: Bounds, variant: Variant, limit: number) {
    const shared = sharedTableau(form, limit);
    claim(this);
    this.#startColumn = startColumn(form.c);
    this.#L = L === null ? null : { exact: L, nearest: toNumber(L) };
    this.#variant = variant;
    this.opening = shared.withBoundingRow(this.#startColumn === NONE ? null : M);
    this.#tableau = this.opening;
  }

  get first(): ScaledTableau {
    this.#first ??= this.opening.scaled();
    return this.#first;
  }

  next(): IteratorResult<FastCycle, Stop> {
    claim(this);
    const step = this.#step(this.#tableau, this.#t + 1);
    if (!(step instanceof FastCycle)) return { done: true, value: step };
    this.#tableau = step.after;
    this.#t = step.t;
    return { done: false, value: step };
  }

  discard(what: "past" | "all"): void {
    if (what === "all") release(this);
    else if (this.#tableau instanceof DoubleTableau) this.#tableau.outlive(this);
  }

  #step(tableau: Tableau, t: number): FastCycle | Stop {
    if (t === 1 && this.#startColumn !== NONE) {
      const r = tableau.height - 1;
      return new FastCycle(t, "start", r, this.#startColumn, tableau, tableau.pivot(r, this.#startColumn, r + 1));
    }
    if (this.#L !== null && tableau.isBelow(this.#L)) return { reason: "below-bound" };
    const variant = this.#variant;
    return variant === "fractional/drop" || variant === "fractional/keep"
      ? fractionalStep(tableau, t, variant === "fractional/keep")
      : allIntegerStep(tableau, t, variant === "all-integer/smallest");
  }
}

/** The first tableau's least column is the first with the greatest cost. None is needed if all costs are negative. */
function startColumn(c: readonly bigint[]): number {
  let best = NONE;
  for (let j = 0; j < c.length; j++) if (best === NONE ? c[j] >= 0n : c[j] > c[best]) best = j;
  return best === NONE ? NONE : best + 1;
}

function fractionalStep(tableau: Tableau, t: number, keep: boolean): FastCycle | Stop {
  const { height } = tableau;
  const negative = tableau.negativeRow();
  const isCut = negative === NONE;
  const source = isCut ? tableau.fractionalRow() : negative;
  if (source === NONE) return { reason: "optimal" };
  if (isCut) tableau.cutFractions(source);

  const r = isCut ? height : source;
  const s = tableau.leastColumn(r, true);
  if (s === NONE) return { reason: "stuck-row", row: source };
  const after = tableau.pivot(r, s, isCut && keep ? height + 1 : height);
  return new FastCycle(t, isCut ? "cut" : "simplex", source, s, tableau, after);
}

function allIntegerStep(tableau: Tableau, t: number, smallestLambda: boolean): FastCycle | Stop {
  const source = tableau.negativeRow();
  if (source === NONE) return { reason: "optimal" };
  const s = tableau.leastColumn(source, false);
  if (s === NONE) return { reason: "stuck-row", row: source };
  const before = tableau.cutByRounding(source, s, smallestLambda);
  return new FastCycle(t, "cut", source, s, before, before.pivot(before.height, s, before.height));
}
