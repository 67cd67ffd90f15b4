/** A run as a claim sees it: whole, in fractions, and frozen. Each part is made when the claim first reads it. */
import {
  ALL_VARIANTS,
  type AnyVariant,
  type Bounds,
  lowerBound,
  type Relaxation,
  requirePure,
} from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { TextbookCycle } from "../../reference/cycle.js";
import type { Tableau } from "../../reference/tableau.js";
import { getters, LimitReached } from "./fractions.js";
import type { Period } from "./period.js";
import { Recording, type RunSetup } from "./recording.js";

export interface ClaimCycle extends TextbookCycle {
  /** Counts from 1, the start cycle included. */
  readonly t: number;
}

export interface ClaimRun extends Bounds {
  readonly variant: AnyVariant;
  readonly form: StandardForm;
  readonly relaxation: Relaxation["kind"];
  /** Of the problem with Σx ≤ M, if there is a start cycle. Only a claim about cycles meets an "unfinished" run. */
  readonly status: "optimal" | "infeasible" | "endless" | "unfinished";
  readonly cycles: readonly ClaimCycle[];
  readonly cuts: number;
  readonly first: Tableau;
  readonly last: Tableau;
  /** Of an endless run, whose cycles end where the period first closes. */
  readonly period: Period | null;
  /** The same problem again. If that run reaches the cycle limit, the case is undecided. */
  rerun(changes: Changes): ClaimRun;
}

export interface Changes {
  /** The textbook's, even if the run is one of a researcher's variant. */
  readonly variant?: AnyVariant;
  /** L follows it. */
  readonly M?: bigint | number;
  /** Replaces the tableau that cycle t leaves. */
  readonly alter?: (tableau: Tableau, t: number) => Tableau;
}

/** The parts of a run that tell a search what a claim is about. */
export type Reading = "cuts" | "length" | "cycles" | "tableaux";

const RECORDING = Symbol("recording");

type Recorded = ClaimRun & { readonly [RECORDING]: Recording };

export function recordingOf(run: ClaimRun): Recording {
  return (run as Recorded)[RECORDING];
}

/** Counts work that a claim does on a run, and says whether there has been too much of it. */
export function spend(run: ClaimRun, work: number): boolean {
  const recording = recordingOf(run);
  recording.setup.runner.effort.spent += work;
  return recording.isGivenUp;
}

/** The run is made by the first getter that needs it, so a premise about the form alone costs no run. */
function whole(run: ClaimRun, reading?: Reading): Recording {
  const recording = recordingOf(run);
  if (recording.setup.needsEnd && recording.ending.status === "unfinished") throw new LimitReached();
  if (reading !== undefined) recording.setup.runner.onRead?.(reading);
  return recording;
}

const PARTS = getters<ClaimRun>({
  M: (run) => recordingOf(run).bounds.M,
  L: (run) => recordingOf(run).bounds.L,
  relaxation: (run) => recordingOf(run).bounds.relaxation,
  status: (run) => whole(run).ending.status,
  cuts: (run) => whole(run, "cuts").ending.cuts,
  period: (run) => whole(run).ending.period,
  cycles: (run) => whole(run).cycles,
  first: (run) => recordingOf(run).first,
  last: (run) => whole(run, "tableaux").last,
});

export function claimRun(setup: RunSetup): ClaimRun {
  const recording = new Recording(setup);
  const rerun = (changes: Changes): ClaimRun => {
    checkChanges(changes, setup.form);
    const { variant = setup.variant, alter } = changes;
    const M = BigInt(changes.M ?? recording.bounds.M);
    const bounds = { ...recording.bounds, M, L: setup.withoutLowerBound ? null : lowerBound(setup.form, M) };
    if (recording.isGivenUp) throw new LimitReached();
    const runner = { ...setup.runner, measure: undefined, rules: changes.variant ? undefined : setup.runner.rules };
    const run = claimRun({ ...setup, runner, variant, bounds, alter, needsEnd: true });
    const { ending } = whole(run);
    runner.onRerun?.(ending);
    return run;
  };
  const run = { variant: setup.variant, form: setup.form, rerun, [RECORDING]: recording };
  return Object.freeze(Object.defineProperties(run, PARTS)) as Recorded;
}

/** A change that is not understood would leave the run as it is, and a claim that compares the two would hold. */
function checkChanges(changes: Changes, form: StandardForm): void {
  if (typeof changes !== "object" || changes === null) throw new Error("rerun takes an object, such as { M: 0n }");
  const unknown = Object.keys(changes).find((key) => !["variant", "M", "alter"].includes(key));
  if (unknown !== undefined) throw new Error(`rerun cannot change '${unknown}', only variant, M and alter`);
  const { variant } = changes;
  if (variant === undefined) return;
  if (!ALL_VARIANTS.includes(variant)) throw new Error(`there is no variant '${variant}'`);
  if (variant !== "mixed") requirePure(form, variant);
}
