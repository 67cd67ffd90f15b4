/** One claim on one run. */
import { inspect } from "node:util";
import type { AnyVariant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { placeOf, type Timed } from "../variants/define.js";
import type { Claim, Test } from "./claim.js";
import { LimitReached } from "./fractions.js";
import type { Runner } from "./recording.js";
import { type ClaimCycle, type ClaimRun, claimRun, recordingOf } from "./run.js";

/** Where the claim was false, or where its code threw. */
export interface Hit {
  readonly kind: "refuted" | "threw";
  readonly run: ClaimRun;
  /** Of a claim about cycles. */
  readonly cycle?: ClaimCycle;
  readonly message: () => string;
}

/** A run that reached the limit, or whose rerun did, is `unfinished`. Of an `untold` one, the claim said "undecided". */
export type Bearing = "supports" | "premise not met" | "unfinished" | "untold" | "not asked";

export interface Probe {
  readonly run: ClaimRun;
  readonly bearing: Bearing | Hit;
  /** The premise was met, though the run may be unfinished. */
  readonly isMet: boolean;
}

/** What lets a claim that never returns be ended from outside, and be told from a slow step of ours. */
export interface Host {
  readonly timed: Timed;
  /** Called before the claim's code sees a problem. */
  readonly show?: (form: StandardForm) => void;
  readonly beat?: () => void;
}

const PROBE_WORK = 4000;

export function runOf(
  { about, withoutLowerBound = false }: Claim,
  form: StandardForm,
  variant: AnyVariant,
  runner: Runner,
): ClaimRun {
  // A claim that changed the form would change it for the runs that follow.
  for (const part of [form, form.c, form.A, form.b]) Object.freeze(part);
  for (const row of form.A) Object.freeze(row);
  return claimRun({ runner, form, variant, withoutLowerBound, needsEnd: about === "run" });
}

/** If `isWorthIt` says no once the premise is met, the conclusion is not asked. */
export function probe(claim: Claim, run: ClaimRun, timed: Timed, isWorthIt?: () => boolean): Probe {
  const { when, holds, explain } = claim as Test<unknown[]>;
  const recording = recordingOf(run);
  // Even a premise that reads nothing takes time, and a search must see the clock.
  recording.setup.runner.effort.spent += PROBE_WORK;
  let [part, isMet, bearing]: [string, boolean, Bearing] = ["when", false, "premise not met"];
  let cycle: ClaimCycle | undefined;
  const hit = (kind: Hit["kind"], message: Hit["message"]): Probe => ({
    run,
    isMet,
    bearing: { kind, run, cycle, message },
  });

  try {
    if (claim.about === "cycle" && when !== undefined && timed(() => rejectsEveryCycle(when, run)))
      return { run, isMet, bearing };
    part = "run";
    for (cycle of claim.about === "cycle" ? run.cycles : [undefined]) {
      const subject = cycle === undefined ? [run] : [cycle, run];
      part = "when";
      const premise = when === undefined || timed(() => when(...subject));
      if (premise === false) continue;
      if (premise !== true) return hit("threw", misfit(part, premise, "true or false"));
      part = "run";
      const isFirst = !isMet;
      isMet = true;
      if (cycle === undefined && recording.ending.status === "unfinished") break;
      if (isFirst && isWorthIt?.() === false) return { run, isMet, bearing: "not asked" };
      part = "holds";
      const conclusion = timed(() => holds(...subject));
      // Only `false` refutes: a forgotten `return`, a promise or a Fraction is a fault in the claim's code.
      if (conclusion === false)
        return hit("refuted", () => explanation(explain, subject) + timed(() => misreading(holds, subject)));
      if (conclusion !== true && conclusion !== "undecided")
        return hit("threw", misfit(part, conclusion, "true or false"));
      if (conclusion === "undecided" && recording.isGivenUp) return { run, isMet, bearing: "unfinished" };
      if (bearing !== "untold") bearing = conclusion === true ? "supports" : "untold";
      if (cycle !== undefined && recording.isGivenUp) return { run, isMet, bearing: "unfinished" };
    }
  } catch (error) {
    if (error instanceof LimitReached) return { run, isMet, bearing: "unfinished" };
    // Outside the claim's code, only a researcher's rules may throw.
    if (part === "run" && recording.setup.runner.rules === undefined) throw error;
    return hit("threw", () => (part === "run" ? (error as Error).message : thrown(part, error)));
  }
  // A cycle of an unfinished run can still refute a claim, though it never supports one.
  return { run, isMet, bearing: recording.made?.status === "unfinished" ? "unfinished" : bearing };
}

let looksAtCycle = 0;
/** Every use of it is counted, and finds nothing. */
const NO_CYCLE = new Proxy({}, new Proxy({}, { get: () => void looksAtCycle++ }));

/** A premise that is false without a look at the cycle is false of every cycle, and the run need not be made. */
function rejectsEveryCycle(when: NonNullable<Test<unknown[]>["when"]>, run: ClaimRun): boolean {
  const before = looksAtCycle;
  try {
    const premise: unknown = when(NO_CYCLE, run);
    if (premise instanceof Promise) premise.catch(() => {});
    return premise === false && looksAtCycle === before && recordingOf(run).made === null;
  } catch {
    return false;
  }
}

/** The claim's target at a run that meets its premise; null if a rerun in it reached the limit. */
export function targetOf({ target }: Claim, run: ClaimRun, timed: Timed): number | null | Hit {
  try {
    const value = timed(() => target?.(run));
    const isNumber = typeof value === "number" || typeof value === "bigint" || typeof Object(value).d === "bigint";
    if (isNumber && !Number.isNaN(Number(value)))
      return Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
    return { kind: "threw", run, message: misfit("target", value, "a number") };
  } catch (error) {
    return error instanceof LimitReached ? null : { kind: "threw", run, message: () => thrown("target", error) };
  }
}

function misfit(part: string, value: unknown, needed: string): () => string {
  // It is reported here, and must not end the process as well.
  if (value instanceof Promise) value.catch(() => {});
  const shown = value instanceof Promise ? "a promise" : inspect(value, { depth: 0, breakLength: Infinity });
  return () => `'${part}' returned ${shown}, where it needs ${needed}`;
}

function explanation(explain: Test<unknown[]>["explain"], subject: unknown[]): string {
  try {
    return explain === undefined ? "the premise is met, and the conclusion is false" : String(explain(...subject));
  } catch (error) {
    return thrown("explain", error);
  }
}

/** A comparison with a field that is not there is false, and so looks like a counterexample. */
function misreading(holds: Test<unknown[]>["holds"], subject: unknown[]): string {
  let words = "";
  const watched = subject.map(
    (part, k) =>
      new Proxy(part as object, {
        get(target, key) {
          const isMissing = typeof key === "string" && !(key in target) && key !== "integerColumns";
          if (isMissing)
            words ||= `. But 'holds' read '${key}', which a ${k < subject.length - 1 ? "cycle" : "run"} does not have`;
          return Reflect.get(target, key);
        },
      }),
  );
  try {
    holds(...watched);
  } catch {
    // It has given its verdict already.
  }
  return words;
}

function thrown(part: string, error: unknown): string {
  return `'${part}' threw ${error instanceof Error ? error : inspect(error)}${placeOf(error)}`;
}
