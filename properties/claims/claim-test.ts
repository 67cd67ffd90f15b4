/** A claim, with all that decides how it is tested. */
import type { Model } from "../../problem/model.js";
import { VARIANTS, type Variant } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import type { Procedure } from "../../reference/engine.js";
import type { Effort } from "../search/effort.js";
import type { Claim } from "./claim.js";
import { type Bearing, type Hit, type Host, probe, runOf } from "./probe.js";
import type { Runner } from "./recording.js";
import type { ClaimRun } from "./run.js";

/** How far a run is followed, if the work that it takes allows. */
export const CLAIM_CYCLES = 50_000;

export interface ClaimTest {
  readonly claim: Claim;
  readonly seed: number;
  readonly runs?: number;
  readonly maxCycles?: number;
  readonly rules?: Procedure & { readonly base: Variant };
  readonly host: Host;
}

/** A hit, with the problem as it was stated. */
export interface ModelHit extends Hit {
  readonly model: Model;
}

/** A researcher's variant stands in for its base, and the claim is tested on it alone. */
export function variantsOf({ claim, rules }: Pick<ClaimTest, "claim" | "rules">): readonly Variant[] {
  return (claim.variants ?? VARIANTS).filter((variant) => rules === undefined || variant === rules.base);
}

/** For all that can only refute. A lower limit does not hold it back, so a higher one never finds less. */
export function farRunner({ maxCycles = 0, rules, host }: ClaimTest, effort: Effort, allowance?: number): Runner {
  return { maxCycles: Math.max(maxCycles, CLAIM_CYCLES), rules, effort, allowance, beat: host.beat };
}

/** Each variant in turn, up to the first hit. */
export function probeModel(
  test: ClaimTest,
  model: Model,
  runner: Runner,
  note?: (variant: number, bearing: Bearing | Hit, run: ClaimRun) => void,
): ModelHit | null {
  const { claim, host } = test;
  const { form } = standardize(model);
  host.show?.(form);
  for (const [k, variant] of variantsOf(test).entries()) {
    const { run, bearing } = probe(claim, runOf(claim, form, variant, runner), host.timed);
    note?.(k, bearing, run);
    if (typeof bearing === "object") return { ...bearing, model };
  }
  return null;
}
