/** A case of the corpus. These schemas are the format: schema.json is made from them. */
import { z } from "zod";
import { digest } from "../problem/digest.js";
import { VARIANTS } from "../problem/run.js";

export const CORPUS_FORMAT = { format: "gomory-corpus", version: 1 } as const;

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

const proofSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("vipr"),
    certificate: z.string().describe("VIPR 1.0. It leaves out the objective's constant."),
  }),
  z.object({
    kind: z.literal("ray"),
    ray: z.array(integer).describe("point + k · ray is feasible for every k ≥ 0, and improves."),
  }),
]);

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
  point: z.array(integer).nullable().describe("An optimal point, or the start of the ray; null if infeasible."),
  proof: proofSchema,
  M: integer.describe("The bounding row's constant in `runs`, for the standard form."),
  L: integer.describe("The lower bound in `runs`, for the standard form."),
  runs: z.record(z.enum(VARIANTS), runSchema),
  traces: z
    .record(z.enum(VARIANTS), z.array(z.looseObject({})))
    .optional()
    .describe("For each variant, the lines of its gomory-trace/1."),
  hash: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .describe("SHA-256 of the rest of the case, as compact JSON with sorted keys."),
});

export const corpusFileSchema = z
  .object({
    format: z.literal(`${CORPUS_FORMAT.format}/${CORPUS_FORMAT.version}`),
    license: z.literal("CC0-1.0"),
    cases: z.array(caseSchema),
  })
  .meta({ title: "A file of the gomory corpus" });

export type Case = z.infer<typeof caseSchema>;

export function hashOf({ hash: _, ...content }: Omit<Case, "hash"> & { readonly hash?: string }): string {
  return digest(content);
}
