/** A statement about every cycle, or every run. */
import type Fraction from "fraction.js";
import { z } from "zod";
import { InputError } from "../../problem/input-error.js";
import { checkShape } from "../../problem/json/parse.js";
import { ALL_VARIANTS, type AnyVariant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { FAMILY_NAMES, type FamilyName, MIXED_FAMILIES } from "../generators/families.js";
import type { ClaimCycle, ClaimRun } from "./run.js";

export type Claim = Common &
  (
    | ({ readonly about: "cycle" } & Test<[cycle: ClaimCycle, run: ClaimRun]>)
    | ({ readonly about: "run" } & Test<[run: ClaimRun]>)
  );

interface Common {
  readonly id: string;
  readonly statement?: string;
  /** The verdict that counts as success: "holds" unless given. */
  readonly expect?: "holds" | "refuted";
  /** The textbook's four unless given. Only "mixed" meets continuous variables. */
  readonly variants?: readonly AnyVariant[];
  /** Where the random problems come from. The search leaves them behind, so a hypothesis belongs in `when`. */
  readonly families?: readonly FamilyName[];
  /** Problems to try before the random ones, and to search from. */
  readonly examples?: readonly Example[];
  /** A number for the search to drive up, which is the higher the nearer a run comes to breaking the claim. */
  readonly target?: (run: ClaimRun) => number | bigint | Fraction;
  /** Runs have no L, and so may be endless. */
  readonly withoutLowerBound?: boolean;
}

export interface Test<Subject extends unknown[]> {
  /** The premise. */
  readonly when?: (...subject: Subject) => boolean;
  /** The conclusion. "undecided" neither supports the claim nor refutes it. */
  readonly holds: (...subject: Subject) => boolean | "undecided";
  /** Words for a counterexample. */
  readonly explain?: (...subject: Subject) => string;
}

/** Maximise c·x subject to A x ≤ b, x ≥ 0, with x integer or else its first `integers` entries. */
export interface Example {
  readonly c: readonly (number | bigint)[];
  readonly A: readonly (readonly (number | bigint)[])[];
  readonly b: readonly (number | bigint)[];
  readonly integers?: number;
}

const callback = z.custom((value) => typeof value === "function", "it must be a function");
const integers = z.array(z.union([z.int(), z.bigint()], "it must be an integer"));
const example = z
  .strictObject({ c: integers.min(1), A: z.array(integers), b: integers, integers: z.int().min(0).optional() })
  .refine(
    ({ c, A, b }) => A.length === b.length && A.every((row) => row.length === c.length),
    "A must have a row for each entry of b, and a column for each entry of c",
  )
  .refine(({ c, integers = 0 }) => integers <= c.length, "there are more integers than variables");
const CLAIM = z
  .strictObject({
    id: z.string().min(1),
    statement: z.string().optional(),
    about: z.enum(["cycle", "run"]),
    expect: z.enum(["holds", "refuted"]).optional(),
    variants: z.array(z.enum(ALL_VARIANTS)).min(1).optional(),
    families: z.array(z.enum(FAMILY_NAMES)).min(1).optional(),
    examples: z.array(example).optional(),
    withoutLowerBound: z.boolean().optional(),
    when: callback.optional(),
    holds: callback,
    explain: callback.optional(),
    target: callback.optional(),
  })
  .refine(
    ({ variants, families = [], examples = [] }) =>
      variants?.includes("mixed") ||
      !(
        families.some((name) => MIXED_FAMILIES.includes(name)) ||
        examples.some((example) => "integers" in formOfExample(example))
      ),
    `its families or examples have continuous variables, so 'variants' must include "mixed"`,
  );

/** Checks the definition and returns it. A module for `claims --module` exports one, or an array, as its default. */
export function defineClaim(claim: Claim): Claim {
  try {
    checkShape(CLAIM, claim);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = typeof claim?.id === "string" ? `the claim '${claim.id}'` : "a claim";
    throw new InputError(`${name} is not well formed: ${error.reason}`);
  }
  return claim;
}

export function formOfExample({ c, A, b, integers = c.length }: Example): StandardForm {
  const form = { c: c.map(BigInt), A: A.map((row) => row.map(BigInt)), b: b.map(BigInt) };
  return integers < c.length ? { ...form, integers } : form;
}
