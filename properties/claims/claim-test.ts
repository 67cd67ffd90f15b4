/** A claim, with all that decides how it is tested. */
import type { Model } from "../../problem/model.js";
import { type AnyVariant, VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import type { Procedure } from "../../reference/engine.js";
import { DEFAULT_FAMILIES, type FamilyName, MIXED_FAMILIES } from "../generators/families.js";
import type { Effort } from "../search/effort.js";
import { type Claim, formOfExample } from "./claim.js";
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
  readonly rules?: Procedure & { readonly base: AnyVariant };
  readonly host: Host;
}

/** A hit, with the problem as it was stated. */
export interface ModelHit extends Hit {
  readonly model: Model;
}

/** A researcher's variant stands in for its base, and the claim is tested on it alone. */
export function variantsOf({ claim, rules }: Pick<ClaimTest, "claim" | "rules">): readonly AnyVariant[] {
  if (rules === undefined) return claim.variants ?? VARIANTS;
  return (claim.variants?.includes(rules.base) ?? true) ? [rules.base] : [];
}

/** A linear program takes no cut, so it gets the smaller share. */
export const FOR_MIXED: readonly FamilyName[] = ["mixed", "mixed", "mixed", "linear"];

/** The claim for the textbook's variants, with only the problems that they can take, and the claim for the mixed one. */
export function partsOf(test: ClaimTest): ClaimTest[] {
  const { families, examples = [] } = test.claim;
  const variants = variantsOf(test);
  const pure = families?.filter((name) => !MIXED_FAMILIES.includes(name)) ?? [];
  const parts = [
    {
      variants: variants.filter((variant) => variant !== "mixed"),
      families: pure.length > 0 ? pure : DEFAULT_FAMILIES,
      examples: examples.filter((example) => formOfExample(example).integers === undefined),
    },
    { variants: variants.filter((variant) => variant === "mixed"), families: families ?? FOR_MIXED },
  ];
  return parts.flatMap((part) => (part.variants.length > 0 ? { ...test, claim: { ...test.claim, ...part } } : []));
}

export function partFor(test: ClaimTest, variant: AnyVariant): ClaimTest {
  return partsOf(test).find((part) => variantsOf(part).includes(variant)) as ClaimTest;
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
  note?: (bearing: Bearing | Hit, run: ClaimRun) => void,
): ModelHit | null {
  const { claim, host } = test;
  const { form } = standardize(model);
  host.show?.(form);
  for (const variant of variantsOf(test)) {
    const { run, bearing } = probe(claim, runOf(claim, form, variant, runner), host.timed);
    note?.(bearing, run);
    if (typeof bearing === "object") return { ...bearing, model };
  }
  return null;
}
