import { ALL_INTEGER } from "./catalogue/all-integer.js";
import { ARITHMETIC } from "./catalogue/arithmetic.js";
import { FRACTIONAL } from "./catalogue/fractional.js";
import { MIXED } from "./catalogue/mixed.js";
import { NEAR_TIES } from "./catalogue/near-ties.js";
import { START_AND_BOUNDS } from "./catalogue/start-and-bounds.js";
import { TRANSLATION } from "./catalogue/translation.js";
import type { Mutant } from "./mutant.js";

export const MUTANTS: readonly Mutant[] = [
  FRACTIONAL,
  ALL_INTEGER,
  START_AND_BOUNDS,
  ARITHMETIC,
  TRANSLATION,
  NEAR_TIES,
  MIXED,
]
  .flatMap((catalogue) => Object.entries(catalogue))
  .map(([name, mistake]) => ({ name, ...mistake }));

/** Those of the two algorithms for pure problems. */
export const PURE_MUTANTS: readonly Mutant[] = MUTANTS.filter(({ variant }) => variant !== "mixed");

export const MUTANT_NAMES: readonly string[] = MUTANTS.map(({ name }) => name);

export function mutantNamed(name: string): Mutant {
  const mutant = MUTANTS.find((mutant) => mutant.name === name);
  if (mutant === undefined) throw new RangeError(`there is no mutant '${name}'`);
  return mutant;
}
