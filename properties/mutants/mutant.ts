/** A mutant is the reference with one part replaced by a mistake. */
import type { AnyVariant, Engine, Variant } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import type { AllIntegerRules } from "../../reference/all-integer.js";
import { PROCEDURES, type Procedure, referenceEngine, runProcedure } from "../../reference/engine.js";
import type { FractionalRules } from "../../reference/fractional.js";
import type { MixedRules } from "../../reference/mixed.js";
import { type Implementation, implementationOf } from "../examine/implementation.js";
import { DEFAULT_FAMILIES, type FamilyName } from "../generators/families.js";
import { remembered } from "./remembered.js";

export interface Mutant {
  readonly name: string;
  /** The mistake, in one line. */
  readonly description: string;
  /** The variant that it passes itself off as. */
  readonly variant: AnyVariant;
  /** Where to look for it, if the default families need not show it. */
  readonly family?: FamilyName;
  readonly implementation: Implementation;
}

/** A mutant before it is named: a catalogue's key is its name. */
export type Mistake = Omit<Mutant, "name">;

export type Catalogue = Readonly<Record<string, Mistake>>;

export function familiesOf({ family }: Pick<Mutant, "family">): readonly FamilyName[] {
  return family === undefined ? DEFAULT_FAMILIES : [family];
}

const standardFormOf = remembered(standardize);
const soundEngine: Engine = { ...referenceEngine, deriveBounds: remembered(referenceEngine.deriveBounds) };

export function inEngine(
  description: string,
  engine: Partial<Engine>,
  variant: AnyVariant = "fractional/drop",
): Mistake {
  const implementation = implementationOf({ ...soundEngine, ...engine }, [variant]);
  return { description, variant, implementation: { ...implementation, standardize: standardFormOf } };
}

export function inFractional(
  description: string,
  rules: Partial<FractionalRules>,
  variant: Extract<Variant, `fractional/${string}`> = "fractional/drop",
): Mistake {
  return inRules(description, rules, variant);
}

export function inAllInteger(
  description: string,
  rules: Partial<AllIntegerRules>,
  variant: Extract<Variant, `all-integer/${string}`> = "all-integer/smallest",
): Mistake {
  return inRules(description, rules, variant);
}

export function inMixed(description: string, rules: Partial<MixedRules>): Mistake {
  return { ...inRules(description, rules, "mixed"), family: "mixed" };
}

/** A mistake on the way to the standard form, or back from it. */
export function inTranslation(
  description: string,
  parts: Partial<Pick<Implementation, "standardize" | "conclude">>,
  sound: Mistake = inEngine(description, {}),
): Mistake {
  return { ...sound, implementation: { ...sound.implementation, ...parts } };
}

function inRules(description: string, own: Partial<Procedure["rules"]>, variant: AnyVariant): Mistake {
  const { algorithm, rules } = PROCEDURES[variant];
  const procedure = { algorithm, rules: { ...rules, ...own } } as Procedure;
  return inEngine(description, { run: (form, bounds) => runProcedure(procedure, form, bounds) }, variant);
}
