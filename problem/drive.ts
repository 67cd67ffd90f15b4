import type { Answer } from "./answer.js";
import { conclude, leaveUndecided } from "./conclusion.js";
import type { Cycle, ScaledTableau, Stop } from "./cycle.js";
import type { Model } from "./model.js";
import { type DerivedBounds, type Engine, lowerBound, type Variant } from "./run.js";
import { type Standardized, standardize } from "./standard-form.js";

export interface DriveOptions {
  readonly maxCycles?: number;
  /** Asked at every pivot, those that derive M too. */
  readonly expired?: () => boolean;
  /** Replaces the derived M; the answer then holds within Σx ≤ M. */
  readonly bound?: bigint;
  readonly observers?: readonly Observer[];
}

export interface Setup {
  readonly model: Model;
  readonly standardized: Standardized;
  readonly variant: Variant;
  readonly bounds: DerivedBounds;
  readonly first: ScaledTableau;
}

/** Sees a run go by. `begin` is not called if time runs out while M is being derived. */
export interface Observer {
  begin?(setup: Setup): void;
  cycle?(cycle: Cycle): void;
  /** Not called if a limit ends the run. */
  stop?(stop: Stop): void;
}

export interface Solution {
  readonly answer: Answer;
  readonly cycles: number;
  readonly cuts: number;
  readonly bounds: DerivedBounds | null;
  /** Null if a limit ended the run. */
  readonly stop: Stop | null;
}

/** Takes a model through an engine to its answer, keeping only the latest cycle. */
export function drive(model: Model, engine: Engine, variant: Variant, options: DriveOptions = {}): Solution {
  const { maxCycles = Number.POSITIVE_INFINITY, expired, bound, observers = [] } = options;
  const standardized = standardize(model);
  const { form } = standardized;
  const bounds: DerivedBounds | null =
    bound === undefined
      ? engine.deriveBounds(form, expired)
      : { M: bound, L: lowerBound(form, bound), relaxation: { kind: "unexamined" } };
  if (bounds === null) {
    return { answer: { status: "undecided", limit: "time", bound: null }, cycles: 0, cuts: 0, bounds, stop: null };
  }

  const run = engine.run(form, bounds, variant);
  for (const observer of observers) observer.begin?.({ model, standardized, variant, bounds, first: run.first });
  let last: Cycle | null = null;
  let cuts = 0;
  for (;;) {
    const cycles: number = last?.t ?? 0;
    const step = run.cycles.next();
    if (step.done) {
      for (const observer of observers) observer.stop?.(step.value);
      const answer = conclude(standardized, bounds.relaxation, step.value, last?.tableau ?? run.first);
      if (observers.length === 0) run.discard?.("all");
      return { answer, cycles, cuts, bounds, stop: step.value };
    }
    const limit = cycles >= maxCycles ? "cycles" : expired?.() ? "time" : null;
    if (limit !== null) {
      const answer = leaveUndecided(standardized, bounds.relaxation, limit, last?.tableau ?? null);
      return { answer, cycles, cuts, bounds, stop: null };
    }
    last = step.value;
    if (last.kind === "cut") cuts++;
    if (observers.length === 0) run.discard?.("past");
    for (const observer of observers) observer.cycle?.(last);
  }
}
