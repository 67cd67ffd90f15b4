/** One claim on one problem. */
import { inspect } from "node:util";
import type { Model } from "../../problem/model.js";
import { VARIANTS } from "../../problem/run.js";
import { placeOf } from "../variants/define.js";
import type { Claim, Test } from "./claim.js";
import { type ClaimCycle, type ClaimRun, LimitReached } from "./run.js";
import type { Runner } from "./runner.js";

/** Where the claim was false, or where its code threw. */
export interface Hit {
  readonly kind: "refuted" | "threw";
  readonly model: Model;
  readonly run: ClaimRun;
  /** For a claim about runs, the last one, if any. */
  readonly cycle: ClaimCycle | undefined;
  readonly message: () => string;
}

export interface Examination {
  /** The cycles or runs that met the premise and the conclusion, in runs that finished. */
  readonly support: number;
  /** Runs that reached the cycle limit, or of which the claim could not tell. */
  readonly undecided: number;
  readonly hit: Hit | null;
}

export function examine(claim: Claim, model: Model, runner: Runner): Examination {
  const test = claim as Test<unknown[]>;
  const runOf = runner(model);
  let [support, undecided] = [0, 0];
  for (const variant of claim.variants ?? VARIANTS) {
    const run = runOf(variant, claim.withoutLowerBound ?? false);
    // A cycle of an unfinished run can still refute a claim, though it never supports one.
    let isDecided = run.status !== "unfinished";
    const subjects = claim.about === "cycle" ? run.cycles.map((cycle) => [cycle, run]) : isDecided ? [[run]] : [];
    let met = 0;
    for (const [k, subject] of subjects.entries()) {
      const found = (kind: Hit["kind"], message: Hit["message"]): Examination => {
        const cycle = run.cycles.at(claim.about === "cycle" ? k : -1);
        return { support, undecided, hit: { kind, model, run, cycle, message } };
      };
      const outcome = judge(test, subject);
      if (typeof outcome === "object") return found("threw", () => outcome.fault);
      if (outcome === false) return found("refuted", () => explanation(test, subject));
      if (outcome === "undecided") isDecided = false;
      if (outcome === true) met++;
    }
    if (isDecided) support += met;
    else undecided++;
  }
  return { support, undecided, hit: null };
}

type Outcome = boolean | "undecided" | "premise not met" | { readonly fault: string };

/** Only `false` refutes: a forgotten `return`, a promise or a Fraction is a fault in the claim's code. */
function judge({ when, holds }: Test<unknown[]>, subject: unknown[]): Outcome {
  let part = "when";
  const misfit = (value: unknown): Outcome => {
    // It is reported here, and must not end the process as well.
    if (value instanceof Promise) value.catch(() => {});
    const shown = value instanceof Promise ? "a promise" : inspect(value, { depth: 0, breakLength: Infinity });
    return { fault: `'${part}' returned ${shown}, where it needs true or false` };
  };
  try {
    const premise = when === undefined || when(...subject);
    if (premise !== true) return premise === false ? "premise not met" : misfit(premise);
    part = "holds";
    const conclusion = holds(...subject);
    return typeof conclusion === "boolean" || conclusion === "undecided" ? conclusion : misfit(conclusion);
  } catch (error) {
    return error instanceof LimitReached ? "undecided" : { fault: thrown(part, error) };
  }
}

function explanation({ explain }: Test<unknown[]>, subject: unknown[]): string {
  try {
    return explain === undefined ? "the premise is met, and the conclusion is false" : String(explain(...subject));
  } catch (error) {
    return thrown("explain", error);
  }
}

function thrown(part: string, error: unknown): string {
  return `'${part}' threw ${error instanceof Error ? error : inspect(error)}${placeOf(error)}`;
}
