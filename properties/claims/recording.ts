/** What is behind a claim's run. It is run once for its end, and again, keeping its cycles, only if those are read. */
import { fastEngine } from "../../engine/engine.js";
import type { Cycle } from "../../problem/cycle.js";
import { type Ending, follow } from "../../problem/follow.js";
import type { AnyVariant, Bounds, DerivedBounds, Relaxation, Run } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { PROCEDURES, type Procedure, referenceEngine, runProcedure } from "../../reference/engine.js";
import type { Row, Tableau } from "../../reference/tableau.js";
import { type Effort, workOfBounds, workOfCycle } from "../search/effort.js";
import { type Gauge, MEASURES, type MeasureName } from "../search/measures.js";
import { claimCycles, lazyList, tableauAfter, tableauOf } from "./fractions.js";
import { type Period, periodFinder, periodSuspicion } from "./period.js";
import type { Changes, ClaimCycle, ClaimRun, Reading } from "./run.js";

/** How a claim's runs are made. */
export interface Runner {
  readonly maxCycles: number;
  /** A researcher's rules. They take the place of the textbook's, except in a rerun that names a variant. */
  readonly rules?: Procedure;
  /** The textbook's rules run on the reference, and not on the fast engine. */
  readonly onReference?: boolean;
  readonly effort: Effort;
  /** The work after which one run is given up. */
  readonly allowance?: number;
  /** Taken of the run, and not of its reruns. */
  readonly measure?: MeasureName;
  /** A sign of life from a long run. */
  readonly beat?: () => void;
  readonly onRead?: (reading: Reading) => void;
  readonly onRerun?: (ending: RunEnding) => void;
}

export interface RunSetup {
  readonly runner: Runner;
  readonly form: StandardForm;
  readonly variant: AnyVariant;
  readonly withoutLowerBound: boolean;
  /** The claim may not see the run if it is unfinished. */
  readonly needsEnd: boolean;
  readonly bounds?: RunBounds;
  readonly alter?: Changes["alter"];
}

export interface RunBounds extends Bounds {
  readonly relaxation: Relaxation["kind"];
}

export interface RunEnding extends Omit<Ending, "limit"> {
  readonly status: ClaimRun["status"];
  readonly period: Period | null;
  /** The runner's measure. */
  readonly figure: number;
}

/** A claim may do this many times the work that its run may. */
const CLAIM_FACTOR = 4;
const LONG_CYCLE_WORK = 1e7;
const KEPT_CYCLES = 500;
/** A run of the mixed algorithm is given up once its numbers are longer. */
const MIXED_DIGITS = 300;

export class Recording {
  readonly setup: RunSetup;
  /** Null until something has needed the run. */
  made: RunEnding | null = null;
  #bounds: RunBounds | undefined;
  #first: Tableau | undefined;
  #last: Tableau | undefined;
  #cycles: readonly ClaimCycle[] | undefined;
  /** The first cycles of a run on the reference, where to make them again would cost most. */
  readonly #opening: Cycle[] = [];
  #work = 0;
  readonly #spentBefore: number;

  constructor(setup: RunSetup) {
    this.setup = setup;
    this.#bounds = setup.bounds;
    this.#spentBefore = setup.runner.effort.spent;
  }

  get bounds(): RunBounds {
    if (this.#bounds === undefined) {
      const { form, runner, withoutLowerBound } = this.setup;
      const engine = runner.onReference ? referenceEngine : fastEngine;
      const { M, L, relaxation } = engine.deriveBounds(form) as DerivedBounds;
      runner.effort.spent += workOfBounds(form, engine === fastEngine);
      this.#bounds = { M, L: withoutLowerBound ? null : L, relaxation: relaxation.kind };
    }
    return this.#bounds;
  }

  get ending(): RunEnding {
    this.made ??= this.#toEnd();
    return this.made;
  }

  /** A claim about cycles may cost far more than the run, so it too is given up at some point. */
  get isGivenUp(): boolean {
    const { effort, allowance = Number.POSITIVE_INFINITY } = this.setup.runner;
    return effort.spent - this.#spentBefore > CLAIM_FACTOR * allowance || effort.isLate;
  }

  get first(): Tableau {
    this.#first ??= tableauOf(this.#start().first, this.setup.runner.effort);
    return this.#first;
  }

  get last(): Tableau {
    const { last, period } = this.ending;
    const closing = period === null ? undefined : this.cycles.at(-1)?.after;
    this.#last ??= closing ?? (last === null ? this.first : tableauAfter(last, this.setup.runner.effort));
    return this.#last;
  }

  get cycles(): readonly ClaimCycle[] {
    const { cycles } = this.ending;
    this.#cycles ??= lazyList(
      cycles,
      (what) => this.setup.runner.onRead?.(what),
      () => this.#replay(cycles),
    );
    return this.#cycles;
  }

  #replay(cycles: number): ClaimCycle[] {
    if (cycles <= this.#opening.length) return claimCycles(this.#opening.slice(0, cycles), this);
    const kept: Cycle[] = [];
    follow(this.#start().cycles, {}, (cycle) => kept.push(cycle) < cycles);
    this.setup.runner.effort.spent += this.#work;
    return claimCycles(kept, this);
  }

  #toEnd(): RunEnding {
    const { form, runner, alter, variant } = this.setup;
    const isMixed = variant === "mixed";
    const { effort, allowance = Number.POSITIVE_INFINITY, measure, maxCycles, rules } = runner;
    const run = this.#start();
    const gauge: Gauge | undefined = measure && MEASURES[measure](run, form.c.length);
    // Other rules may read anything, an alteration may depend on t, and the mixed cut on the kinds of the columns. Then
    // equal tableaux need not have equal futures.
    const looksPeriodic = this.bounds.L === null && !alter && !rules && !isMixed ? periodSuspicion() : null;
    const factor = looksPeriodic ? 6 : gauge?.see ? 2 : 1;
    let endless = null as Partial<RunEnding> | null;
    const ending = follow(run.cycles, { maxCycles, maxDigits: isMixed ? MIXED_DIGITS : undefined }, (cycle) => {
      const work = workOfCycle(cycle);
      if (run.discard === undefined && cycle.t <= KEPT_CYCLES) this.#opening.push(cycle);
      gauge?.see?.(cycle);
      if (looksPeriodic?.(cycle)) endless = this.#periodWithin(cycle.t);
      run.discard?.("past");
      if (cycle.t % 64 === 0) runner.beat?.();
      if (work === Number.POSITIVE_INFINITY && work > allowance) return false;
      this.#work += Math.min(work, LONG_CYCLE_WORK);
      effort.spent += factor * Math.min(work, LONG_CYCLE_WORK);
      return endless === null && this.#work < allowance && !effort.isLate;
    });
    const { cycles, cuts, last, stop } = ending;
    const status = stop === null ? "unfinished" : stop.reason === "optimal" ? "optimal" : "infeasible";
    const made = { cycles, cuts, last, stop, status, period: null, figure: gauge?.read(ending) ?? 0 } as const;
    return endless === null ? made : { ...made, ...endless };
  }

  #periodWithin(cycles: number): Partial<RunEnding> | null {
    const findPeriod = periodFinder(1);
    let cuts = 0;
    for (const cycle of this.#replay(cycles)) {
      if (this.isGivenUp) break;
      const { t, kind, after } = cycle;
      if (kind === "cut") cuts++;
      const period = findPeriod(after);
      this.setup.runner.effort.spent += 300 * after.length * after[0].length;
      if (period !== null) return { cycles: t, cuts, status: "endless", period };
    }
    return null;
  }

  #start(): Run {
    const { form, variant, runner, alter } = this.setup;
    const procedure =
      runner.rules ?? (alter || runner.onReference || variant === "mixed" ? PROCEDURES[variant] : undefined);
    if (procedure === undefined) return fastEngine.run(form, this.bounds, variant);
    let t = 0;
    const pivot = (tableau: Tableau, row: Row, s: number): Tableau => {
      const after = procedure.rules.pivot(tableau, row, s);
      return alter ? alter(after, ++t) : after;
    };
    return runProcedure({ ...procedure, rules: { ...procedure.rules, pivot } } as Procedure, form, this.bounds);
  }
}
