/** A claim, tested in the caller's thread. */
import { randomInt } from "node:crypto";
import { z } from "zod";
import { addTally, emptyTally } from "../../campaign/tally.js";
import { InputError } from "../../problem/input-error.js";
import { checkShape } from "../../problem/json/parse.js";
import { procedureOf, type VariantDefinition } from "../variants/define.js";
import { type Claim, defineClaim } from "./claim.js";
import { type ClaimTest, variantsOf } from "./claim-test.js";
import { type ClaimResult, headingOf } from "./result.js";
import { DEFAULT_CLIMBS, doUnit, isSettled, resultIn } from "./units.js";

export interface ClaimOptions {
  /** A fresh one unless given. */
  readonly seed?: number;
  /** How many random problems. Unless given, 500, and more while the premise has been met too seldom. */
  readonly runs?: number;
  /** A random problem's run that is longer supports nothing. */
  readonly maxCycles?: number;
  /** How many climbs follow the random problems: 16 unless given, and any number if `time` is. */
  readonly climbs?: number;
  /** In seconds. */
  readonly time?: number;
  /** The claim is put to this variant, instead of its base. */
  readonly rules?: VariantDefinition;
}

const OPTIONS = z
  .strictObject({
    seed: z.int(),
    runs: z.int().min(1),
    maxCycles: z.int().min(0),
    climbs: z.int().min(0),
    time: z.number().positive(),
    rules: z.unknown(),
  })
  .partial();

/** Tries the claim on random problems, and then searches for a counterexample. */
export function checkClaim(claim: Claim, options: ClaimOptions = {}): ClaimResult & { readonly seed: number } {
  const { seed = randomInt(2 ** 31), runs, maxCycles, time, rules, ...effort } = checkShape(OPTIONS, options);
  const { climbs = time === undefined ? DEFAULT_CLIMBS.own : Number.POSITIVE_INFINITY } = effort;
  const own = rules === undefined ? undefined : procedureOf(rules);
  const test: ClaimTest = {
    claim: defineClaim(claim),
    seed,
    runs,
    maxCycles,
    rules: own,
    host: { timed: (work) => work() },
  };
  if (variantsOf(test).length === 0)
    throw new InputError(`the claim '${claim.id}' is not about ${own?.base}, the base of the rules`);

  const end = Date.now() + 1000 * (time ?? Number.POSITIVE_INFINITY);
  const expired = (): boolean => Date.now() > end;
  const tally = emptyTally();
  for (let unit = 0; unit === 0 || (unit <= climbs && !isSettled(tally, 0) && !expired()); unit++) {
    addTally(tally, doUnit(test, 0, unit, expired));
  }
  return { ...(resultIn(tally, 0, headingOf(claim)) as ClaimResult), seed };
}
