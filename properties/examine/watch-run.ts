import type { Cycle, ScaledTableau, Stop } from "../../problem/cycle.js";
import type { DerivedBounds } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { settingOf } from "../invariants/setting.js";
import type { Checks } from "../invariants/statements.js";
import { type Breach, Watcher } from "../invariants/watcher.js";
import { type Failure, failureOf, plainFailure, type Scene, sceneAt, sceneOf } from "./failure.js";
import type { Contender } from "./implementation.js";

export interface WatchOptions {
  readonly maxCycles: number;
  /** Counts each check that is made. */
  readonly checks: Checks;
  /** Asked before each cycle. */
  readonly expired?: () => boolean;
  /** Proves each cut by its derivation, even where the feasible points are few enough to try. */
  readonly byDerivation?: boolean;
}

export interface Watched {
  readonly cycles: number;
  readonly cuts: number;
  /** Null if the run failed, reached the limit, or made a cut that could be neither proved nor refuted. */
  readonly end: { readonly stop: Stop; readonly last: ScaledTableau } | null;
  readonly failure: Failure | null;
}

/** Runs one contender on one problem under every invariant, until it stops, fails or reaches the limit. */
export function watchRun(
  contender: Contender,
  form: StandardForm,
  bounds: DerivedBounds,
  options: WatchOptions,
): Watched {
  let [cycles, cuts] = [0, 0];
  const unfinished = (failure: Failure | null): Watched => ({ cycles, cuts, end: null, failure });
  const broken = (breaches: readonly Breach[], scene: Scene): Watched => {
    const proved = breaches.filter((breach) => !breach.unproved);
    return unfinished(proved.length === 0 ? null : failureOf(proved, contender.name, scene));
  };

  const run = attempt(() => contender.run(form, bounds));
  if (run instanceof Thrown) return unfinished(run.asFailure(contender.name));
  const setting = settingOf(form, bounds, contender, run.first);
  if (options.byDerivation) setting.points = noPoints;
  const watcher = new Watcher(setting, run.first, options.checks);
  const opening = watcher.begin();
  if (opening.length > 0) return broken(opening, sceneAt(run.first, 0));

  for (;;) {
    const before = watcher.tableau;
    const step = attempt(() => built(run.cycles.next()));
    if (step instanceof Thrown)
      return unfinished({ ...step.asFailure(contender.name), scene: sceneAt(before, cycles) });
    if (step.done) {
      const breaches = watcher.stop(step.value);
      if (breaches.length > 0) return broken(breaches, sceneAt(before, cycles));
      return { cycles, cuts, end: { stop: step.value, last: before }, failure: null };
    }
    if (cycles >= options.maxCycles || options.expired?.()) return unfinished(null);
    cycles++;
    if (step.value.kind === "cut") cuts++;
    const breaches = watcher.cycle(step.value);
    if (breaches.length > 0) return broken(breaches, sceneOf(before, step.value));
  }
}

const noPoints = (): null => null;

/** Reads the parts that are built on first use, so that whatever they throw is blamed on the run and not on its judge. */
function built(step: IteratorResult<Cycle, Stop>): IteratorResult<Cycle, Stop> {
  if (!step.done) void [step.value.pivotRow, step.value.tableau];
  return step;
}

/** An exception from the code under test, which is a finding. One from a judge is a bug, and is not caught. */
export class Thrown {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  asFailure(variant: string | null): Failure {
    const error = this.#error;
    return plainFailure("throws", error instanceof Error ? error.message : String(error), variant);
  }
}

export function attempt<T>(work: () => T): T | Thrown {
  try {
    return work();
  } catch (error) {
    return new Thrown(error);
  }
}
