/** The steps of both algorithms. reference/ explains them; here each is one call on a tableau. */
import type { ScaledTableau, Stop } from "../problem/cycle.js";
import type { Bounds, Run, Variant } from "../problem/run.js";
import type { StandardForm } from "../problem/standard-form.js";
import { FastCycle } from "./cycle.js";
import { firstTableau } from "./first-tableau.js";
import { NONE, type Tableau, type Threshold } from "./tableau.js";

export class FastRun implements Run {
  /** `first`, in the engine's own numbers. */
  readonly opening: Tableau;
  readonly cycles: Iterator<FastCycle, Stop>;
  #first: ScaledTableau | undefined;

  constructor(form: StandardForm, { M, L }: Bounds, variant: Variant, limit: number) {
    const column = startColumn(form.c);
    this.opening = firstTableau(form, column === NONE ? null : M, limit);
    this.cycles = new Cycles(this.opening, column, L === null ? null : { exact: L, nearest: Number(L) }, variant);
  }

  get first(): ScaledTableau {
    this.#first ??= this.opening.scaled();
    return this.#first;
  }
}

/** The first tableau's least column is the first with the greatest cost. None is needed if all costs are negative. */
function startColumn(c: readonly bigint[]): number {
  let best = NONE;
  for (let j = 0; j < c.length; j++) if (best === NONE ? c[j] >= 0n : c[j] > c[best]) best = j;
  return best === NONE ? NONE : best + 1;
}

/** Written out, because resuming a generator costs a good part of a small pivot. */
class Cycles implements Iterator<FastCycle, Stop> {
  private t = 0;

  constructor(
    private tableau: Tableau,
    private readonly startColumn: number,
    private readonly L: Threshold | null,
    private readonly variant: Variant,
  ) {}

  next(): IteratorResult<FastCycle, Stop> {
    const step = this.step(this.tableau, this.t + 1);
    if (!(step instanceof FastCycle)) return { done: true, value: step };
    this.tableau = step.after;
    this.t = step.t;
    return { done: false, value: step };
  }

  private step(tableau: Tableau, t: number): FastCycle | Stop {
    const { startColumn: s, L, variant } = this;
    if (t === 1 && s !== NONE) {
      const r = tableau.height - 1;
      return new FastCycle(t, "start", r, s, tableau, tableau.pivot(r, s, tableau.height));
    }
    if (L !== null && tableau.isBelow(L)) return { reason: "below-bound" };
    return variant === "fractional/drop" || variant === "fractional/keep"
      ? fractionalStep(tableau, t, variant === "fractional/keep")
      : allIntegerStep(tableau, t, variant === "all-integer/smallest");
  }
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
