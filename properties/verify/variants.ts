/** Which variants `verify` runs, and so which problems it can take. */
import { InputError } from "../../problem/input-error.js";
import { ALL_VARIANTS, type AnyVariant, algorithmOf, MIXED_ON_REFERENCE, VARIANTS } from "../../problem/run.js";
import { DEFAULT_FAMILIES, type FamilyName, MIXED_FAMILIES } from "../generators/families.js";
import { familiesOf } from "../mutants/mutant.js";
import { mutantNamed } from "../mutants/mutants.js";
import { baseOf } from "../variants/base.js";
import type { VerifyChoices } from "./defaults.js";

/** A short --timeout is meant for one call of a rule, and a thread takes longer than that to start. */
export const LEAST_LOADING_SECONDS = 3;

export interface Choice {
  /** For pure problems. */
  readonly variants: readonly AnyVariant[];
  /** Where `--family` is not given. */
  readonly families: readonly FamilyName[];
  /** Why continuous variables cannot be taken; null if they can. */
  readonly whyPure: string | null;
}

export async function chooseVariants(
  { algorithm, engine, rules, mutant }: VerifyChoices,
  timeout = 10,
): Promise<Choice> {
  if (mutant !== undefined) {
    const { variant, family } = mutantNamed(mutant);
    const whyPure = variant === "mixed" ? null : `${mutant} is a mutant of the ${algorithmOf(variant)} algorithm`;
    return { variants: [variant], families: familiesOf({ family }), whyPure };
  }
  if (rules !== undefined) {
    if (engine === "fast") throw new InputError("--rules runs on the reference, not on --engine fast");
    const base = await baseOf(rules, Math.max(timeout, LEAST_LOADING_SECONDS));
    if (base === "mixed") return { variants: [base], families: MIXED_FAMILIES, whyPure: null };
    const whyPure = base === null ? null : `a variant of ${base} needs every variable to be integer`;
    return { variants: VARIANTS, families: DEFAULT_FAMILIES, whyPure };
  }
  const variants: readonly AnyVariant[] = algorithm
    ? ALL_VARIANTS.filter((variant) => algorithm.some((name) => variant.startsWith(name)))
    : VARIANTS;
  if (variants.includes("mixed")) {
    if (engine === "fast") throw new InputError(MIXED_ON_REFERENCE);
    return {
      variants,
      families: variants.length === 1 ? MIXED_FAMILIES : [...DEFAULT_FAMILIES, ...MIXED_FAMILIES],
      whyPure: null,
    };
  }
  const whyPure =
    engine === "fast" ? MIXED_ON_REFERENCE : algorithm ? "only --algorithm mixed takes continuous variables" : null;
  return { variants, families: DEFAULT_FAMILIES, whyPure };
}
