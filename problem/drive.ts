import type { Answer } from "./answer.js";
import { conclude, leaveUndecided } from "./conclusion.js";
import type { Cycle, ScaledTableau, Stop } from "./cycle.js";
import { follow, type RunLimit, type RunLimits } from "./follow.js";
import type { Model } from "./model.js";
import { type AnyVariant, type DerivedBounds, type Engine, lowerBound, requirePure } from "./run.js";
import { type Standardized, standardize } from "./standard-form.js";

/** `expired` is also asked at the pivots that derive M. */
export interface DriveOptions extends RunLimits {
  /** Replaces the derived M; the answer then holds within Σx ≤ M. */
  readonly bound?: bigint;
  readonly observers?: readonly Observer[];
}

export interface Setup {
  readonly model: Model;
  readonly standardized: Standardized;
  readonly variant: AnyVariant;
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

export interface RunResult {
  readonly answer: Answer;
  readonly cycles: number;
  readonly cuts: number;
  readonly bounds: DerivedBounds | null;
  /** Null if a limit ended the run. */
  readonly stop: Stop | null;
}

/** Takes a model through an engine to its answer, keeping only the latest cycle. */
export function drive(model: Model, engine: Engine, variant: AnyVariant, options: DriveOptions = {}): RunResult {
  const { expired, bound, observers = [] } = options;
  const standardized = standardize(model);
  const { form } = standardized;
  if (variant !== "mixed") requirePure(form, variant);
  const bounds: DerivedBounds | null =
    bound === undefined
      ? engine.deriveBounds(form, expired)
      : { M: bound, L: lowerBound(form, bound), relaxation: { kind: "unexamined" } };
  if (bounds === null) {
    return { answer: { status: "undecided", limit: "time", bound: null }, cycles: 0, cuts: 0, bounds, stop: null };
  }

  const run = engine.run(form, bounds, variant);
  for (const observer of observers) observer.begin?.({ model, standardized, variant, bounds, first: run.first });
  const { cycles, cuts, last, stop, limit } = follow(run.cycles, options, (cycle) => {
    if (observers.length === 0) run.discard?.("past");
    for (const observer of observers) observer.cycle?.(cycle);
  });
  if (stop === null) {
    const answer = leaveUndecided(standardized, bounds.relaxation, limit as RunLimit, last?.tableau ?? null);
    return { answer, cycles, cuts, bounds, stop };
  }
  for (const observer of observers) observer.stop?.(stop);
  const answer = conclude(standardized, bounds.relaxation, stop, last?.tableau ?? run.first);
  if (observers.length === 0) run.discard?.("all");
  return { answer, cycles, cuts, bounds, stop };
}
