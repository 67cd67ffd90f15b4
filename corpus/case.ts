/** A case of the corpus. These schemas are the format: schema.json is made from them. */
import { z } from "zod";
import { digest } from "../problem/digest.js";
import { VARIANTS } from "../problem/run.js";

/** A file of pure cases has version 1. A reader of that version would take every variable of a mixed case for an integer. */
export const CORPUS_FORMAT = { format: "gomory-corpus", version: 2 } as const;
export const PURE_FILE = "gomory-corpus/1";
export const MIXED_FILE = "gomory-corpus/2";

/** Within a corpus's folder. A program that reads that folder's files does not come upon it. */
export const MIXED_FOLDER = "mixed";

export const CASE_STATUSES = ["optimal", "infeasible", "unbounded"] as const;

const integer = z
  .string()
  .regex(/^-?\d+$/)
  .meta({ id: "integer", description: "An integer of any size." });
const exact = z
  .string()
  .regex(/^-?\d+(\/[1-9]\d*)?$/)
  .meta({ id: "exact", description: 'An exact number, such as "-7" or "35/2".' });
const limits = {
  lower: exact.nullable().describe("Null for no limit."),
  upper: exact.nullable().describe("Null for no limit."),
};
const coefficients = z.array(exact).describe("One for each variable.");

const problemSchema = z.object({
  sense: z.enum(["min", "max"]),
  objective: z.object({ coefficients, constant: exact }),
  variables: z.array(z.object({ name: z.string(), ...limits })).describe("All are integer."),
  constraints: z.array(z.object({ name: z.string(), coefficients, ...limits })),
});

function proofSchemaOf(entry: typeof exact) {
  return z.discriminatedUnion("kind", [
    z.object({
      kind: z.literal("vipr"),
      certificate: z.string().describe("VIPR 1.0. It leaves out the objective's constant."),
    }),
    z.object({
      kind: z.literal("ray"),
      ray: z.array(entry).describe("point + k · ray is feasible for every integer k ≥ 0, and improves."),
    }),
  ]);
}

const POINT = "An optimal point, or the start of the ray; null if infeasible.";

function byVariant<Variants extends readonly [string, ...string[]]>(variants: Variants) {
  return {
    runs: z.record(z.enum(variants), runSchema),
    traces: z
      .record(z.enum(variants), z.array(z.looseObject({})))
      .optional()
      .describe("For each variant, the lines of its gomory-trace/1."),
  };
}

const runSchema = z.object({
  decided: z.boolean().describe("False if the run was stopped at `cycles`."),
  cycles: z.int().nonnegative(),
  cuts: z.int().nonnegative(),
});

const caseSchema = z.object({
  id: z.string().regex(/^[a-z0-9][a-z0-9-]*$/),
  tags: z.array(z.string()),
  origin: z.string(),
  problem: problemSchema,
  status: z.enum(CASE_STATUSES),
  objective: exact.nullable().describe("The optimum; null if there is none."),
  point: z.array(integer).nullable().describe(POINT),
  proof: proofSchemaOf(integer),
  M: integer.describe("The bounding row's constant in `runs`, for the standard form."),
  L: integer.describe("The lower bound in `runs`, for the standard form."),
  ...byVariant(VARIANTS),
  hash: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .describe("SHA-256 of the rest of the case, as compact JSON with sorted keys."),
});

const mixedCaseSchema = caseSchema.extend({
  problem: problemSchema.extend({
    variables: z.array(z.object({ name: z.string(), ...limits, integer: z.boolean() })),
  }),
  point: z.array(exact).nullable().describe(POINT),
  proof: proofSchemaOf(exact),
  ...byVariant(["mixed"] as const),
});

const license = z.literal("CC0-1.0");

export const corpusFileSchema = z
  .discriminatedUnion("format", [
    z.object({ format: z.literal(PURE_FILE), license, cases: z.array(caseSchema) }),
    z.object({ format: z.literal(MIXED_FILE), license, cases: z.array(mixedCaseSchema) }),
  ])
  .meta({ title: "A file of the gomory corpus" });

/** A pure integer program. */
export type Case = z.infer<typeof caseSchema>;

/** A mixed-integer or linear program, in which each variable says whether it is integer. */
export type MixedCase = z.infer<typeof mixedCaseSchema>;

export type AnyCase = Case | MixedCase;

export function isMixedCase({ problem }: Pick<AnyCase, "problem">): boolean {
  return problem.variables.some((variable) => "integer" in variable);
}

export function hashOf({ hash: _, ...content }: Omit<AnyCase, "hash"> & { readonly hash?: string }): string {
  return digest(content);
}
