/** A run of the reference as a claim sees it: whole, in fractions, and frozen, since claims share it. */
import { follow } from "../../problem/follow.js";
import { type Bounds, lowerBound, type Relaxation, type Variant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { TextbookCycle } from "../../reference/cycle.js";
import { cyclesOf, type Procedure } from "../../reference/engine.js";
import { firstTableau, type Row, type Tableau } from "../../reference/tableau.js";
import { type Period, periodFinder } from "./period.js";

export interface ClaimCycle extends TextbookCycle {
  /** Counts from 1, the start cycle included. */
  readonly t: number;
}

export interface ClaimRun extends Bounds {
  readonly variant: Variant;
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
  readonly variant?: Variant;
  /** L follows it. */
  readonly M?: bigint | number;
  /** Replaces the tableau that cycle t leaves. */
  readonly alter?: (tableau: Tableau, t: number) => Tableau;
}

export interface Setup extends Pick<ClaimRun, "variant" | "form" | "relaxation" | "M" | "L"> {
  readonly procedures: Readonly<Record<Variant, Procedure>>;
  readonly maxCycles: number;
}

/** Thrown through a claim's code by `rerun`. */
export class LimitReached extends Error {}

export function recordRun(setup: Setup, alter?: Changes["alter"]): ClaimRun {
  const { variant, form, relaxation, M, L, procedures, maxCycles } = setup;
  const cycles: ClaimCycle[] = [];
  const procedure = procedures[variant];
  const pivot = (tableau: Tableau, row: Row, s: number): Tableau => {
    const after = procedure.rules.pivot(tableau, row, s);
    return alter ? alter(after, cycles.length + 1) : after;
  };
  const steps = cyclesOf({ ...procedure, rules: { ...procedure.rules, pivot } } as Procedure, form, { M, L });
  // An alteration may depend on t, and then equal tableaux need not have equal futures.
  const findPeriod = L === null && alter === undefined ? periodFinder(1) : null;

  let period = null as Period | null;
  const { stop, cuts } = follow(steps, { maxCycles }, (cycle) => {
    cycles.push(Object.freeze({ ...cycle, t: cycles.length + 1 }));
    period = findPeriod?.(cycle.after) ?? null;
    return period === null;
  });
  const status = period
    ? "endless"
    : stop === null
      ? "unfinished"
      : stop.reason === "optimal"
        ? "optimal"
        : "infeasible";
  const first = frozen(cycles[0]?.before ?? firstTableau(form));
  for (const { pivotRow, after } of cycles) [[pivotRow], after].forEach(frozen);

  const rerun = (changes: Changes): ClaimRun => {
    checkChanges(changes);
    const bound = BigInt(changes.M ?? M);
    const changed = { variant: changes.variant ?? variant, M: bound, L: L === null ? null : lowerBound(form, bound) };
    if (!Object.hasOwn(procedures, changed.variant)) throw new Error(`there is no variant '${changed.variant}'`);
    const run = recordRun({ ...setup, ...changed }, changes.alter);
    if (run.status === "unfinished") throw new LimitReached();
    return run;
  };
  const last = cycles.at(-1)?.after ?? first;
  Object.freeze(cycles);
  return Object.freeze({ variant, form, relaxation, M, L, status, cycles, cuts, first, last, period, rerun });
}

/** A change that is not understood would leave the run as it is, and a claim that compares the two would hold. */
function checkChanges(changes: Changes): void {
  if (typeof changes !== "object" || changes === null) throw new Error("rerun takes an object, such as { M: 0n }");
  const unknown = Object.keys(changes).find((key) => !["variant", "M", "alter"].includes(key));
  if (unknown !== undefined) throw new Error(`rerun cannot change '${unknown}', only variant, M and alter`);
}

function frozen(tableau: Tableau): Tableau {
  for (const row of tableau) Object.freeze(row);
  return Object.freeze(tableau);
}
