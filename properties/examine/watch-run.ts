import type { Cycle, ScaledTableau, Stop } from "../../problem/cycle.js";
import { follow, type RunLimit } from "../../problem/follow.js";
import type { DerivedBounds, Run } from "../../problem/run.js";
import { sceneAt } from "../../problem/scene.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { Checks } from "../invariants/statements.js";
import { Watcher } from "../invariants/watcher.js";
import { type Failure, failureOf, plainFailure } from "./failure.js";
import type { TestedVariant } from "./implementation.js";

/** `maxDigits` on generated problems. */
export const CAMPAIGN_DIGITS = 100;

export interface WatchOptions {
  readonly maxCycles: number;
  /** For the mixed algorithm. The numbers of the others are as long as the model makes them. */
  readonly maxDigits?: number;
  /** Counts each check that is made. */
  readonly checks: Checks;
  /** Asked before each cycle. */
  readonly expired?: () => boolean;
  /** See `Setting`. */
  readonly byDerivation?: boolean;
  /** Gets a run whose first tableau is sound, and returns what is to see each of its sound cycles. */
  readonly observe?: (run: Run) => (cycle: Cycle) => void;
}

/** What a watcher that measures runs adds to their counts. */
export interface Gauged {
  readonly stall: number;
  readonly digits: number;
  /** What ended the run, if it is unfinished. `unproved`: a cut that could be neither proved nor refuted. */
  readonly limit: RunLimit | "unproved" | null;
}

export interface Watched {
  readonly cycles: number;
  readonly cuts: number;
  /** The limit on digits ended the run. */
  readonly isTooLong?: true;
  readonly gauged?: Gauged;
  /** Null if the run failed, reached the limit, or made a cut that could be neither proved nor refuted. */
  readonly end: { readonly stop: Stop; readonly last: ScaledTableau } | null;
  readonly failure: Failure | null;
}

/** Runs one variant on one problem under every invariant, until it stops, fails or reaches the limit. */
export function watchRun(
  variant: TestedVariant,
  form: StandardForm,
  bounds: DerivedBounds,
  options: WatchOptions,
): Watched {
  const run = attempt(() => variant.run(form, bounds));
  if (run instanceof Thrown) return { cycles: 0, cuts: 0, end: null, failure: run.asFailure(variant.name) };
  const { algorithm, prescribed, name } = variant;
  const subject = { form, bounds, algorithm, prescribed, byDerivation: options.byDerivation };
  const watcher = new Watcher(subject, run.first, options.checks);
  let [cycles, cuts] = [0, 0];
  let breaches = watcher.begin();
  let stop: Stop | null = null;
  let limit: RunLimit | null = null;
  const { maxCycles, maxDigits = CAMPAIGN_DIGITS, expired } = options;
  const limits = { maxCycles, expired, maxDigits: algorithm === "mixed" ? maxDigits : undefined };
  const observe = breaches.length === 0 ? options.observe?.(run) : undefined;
  try {
    const see = (cycle: Cycle): boolean => {
      cycles++;
      if (cycle.kind === "cut") cuts++;
      breaches = watcher.cycle(cycle);
      if (breaches.length === 0) observe?.(cycle);
      return breaches.length === 0;
    };
    if (breaches.length === 0) ({ stop, limit } = follow({ next: () => nextBuilt(run) }, limits, see));
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return { cycles, cuts, end: null, failure: { ...error.asFailure(name), scene: sceneAt(watcher.tableau, cycles) } };
  }
  if (stop !== null) breaches = watcher.stop(stop);
  const proved = breaches.filter((breach) => !breach.unproved);
  const end = stop === null || breaches.length > 0 ? null : { stop, last: watcher.tableau };
  const failure = proved.length === 0 ? null : failureOf(proved, name, watcher.scene());
  return { cycles, cuts, end, failure, ...(limit === "digits" && { isTooLong: true }) };
}

/** Reads the parts that are built on first use, so that whatever they throw is blamed on the run and not on its judge. */
function nextBuilt({ cycles }: Run): IteratorResult<Cycle, Stop> {
  try {
    const step = cycles.next();
    if (!step.done) void [step.value.pivotRow, step.value.tableau];
    return step;
  } catch (error) {
    throw new Thrown(error);
  }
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
