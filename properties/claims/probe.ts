/** One claim on one problem. */
import { inspect } from "node:util";
import type { Model } from "../../problem/model.js";
import { VARIANTS } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { placeOf, type Timed } from "../variants/define.js";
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

export interface Probed {
  readonly form: StandardForm;
  /** One for each variant, up to the hit. */
  readonly runs: readonly Bearing[];
  readonly hit: Hit | null;
}

/** A run that reached the limit, or whose rerun did, is `unfinished`. Of an `untold` one, the claim said "undecided". */
export type Bearing = "supports" | "premise not met" | "unfinished" | "untold";

export function probeClaim(claim: Claim, model: Model, runner: Runner, timed: Timed = (work) => work()): Probed {
  const test = claim as Test<unknown[]>;
  const runOf = runner(model);
  const variants = claim.variants ?? VARIANTS;
  const { form } = runOf(variants[0], claim.withoutLowerBound ?? false);
  const runs: Bearing[] = [];
  for (const variant of variants) {
    const run = runOf(variant, claim.withoutLowerBound ?? false);
    // A cycle of an unfinished run can still refute a claim, though it never supports one.
    let setAside: Bearing | null = run.status === "unfinished" ? "unfinished" : null;
    const subjects = claim.about === "cycle" ? run.cycles.map((cycle) => [cycle, run]) : setAside ? [] : [[run]];
    let met = 0;
    for (const [k, subject] of subjects.entries()) {
      const found = (kind: Hit["kind"], message: Hit["message"]): Probed => {
        const cycle = run.cycles.at(claim.about === "cycle" ? k : -1);
        return { form, runs, hit: { kind, model, run, cycle, message } };
      };
      const outcome = timed(() => evaluate(test, subject));
      if (typeof outcome === "object") return found("threw", () => outcome.fault);
      if (outcome === false) return found("refuted", () => explanation(test, subject));
      if (outcome === "undecided") setAside ??= "untold";
      if (outcome === "unfinished") setAside = outcome;
      if (outcome === true) met++;
    }
    runs.push(setAside ?? (met > 0 ? "supports" : "premise not met"));
  }
  return { form, runs, hit: null };
}

type Evaluation = boolean | "undecided" | "unfinished" | "premise not met" | { readonly fault: string };

/** Only `false` refutes: a forgotten `return`, a promise or a Fraction is a fault in the claim's code. */
function evaluate({ when, holds }: Test<unknown[]>, subject: unknown[]): Evaluation {
  let part = "when";
  const misfit = (value: unknown): Evaluation => {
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
    return error instanceof LimitReached ? "unfinished" : { fault: thrown(part, error) };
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
