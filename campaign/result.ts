/** A shard's progress, which is its result once it is complete, and the form in which it is stored. */

import { readFileSync } from "node:fs";
import type { ZodType } from "zod";
import { digest } from "../problem/digest.js";
import { lazySchema } from "../problem/json/lazy-schema.js";
import { packageFile } from "../problem/package-files.js";
import { packageDigest } from "./code.js";
import type { Plan } from "./job.js";
import type { Range } from "./ranges.js";
import { type Counts, emptyTally, type Tally } from "./tally.js";

/** Version 2 only adds to version 1: `code`, `outOfMemory`, `tally.least` and `tally.maxima`. */
export const SHARD_FORMAT = { format: "gomory-shard", version: 2 } as const;

export interface Result<Settings = unknown> {
  /** The package's version. Another may generate other problems from the same seed. */
  readonly gomory: string;
  /** A digest of the package's code, which may change while its version does not. */
  readonly code?: string;
  readonly plan: Plan<Settings>;
  /** `halted`: a problem that took its worker down ended the search, and is among the findings. */
  state: "running" | "complete" | "halted";
  /** The positions that are done. `tally` counts each once, but for those of the problems under `outOfMemory`. */
  covered: Range[];
  /** The problems that did not fit in a worker's heap. */
  outOfMemory?: number[];
  seconds: number;
  readonly tally: Tally;
}

export const VERSION: string = JSON.parse(readFileSync(packageFile("package.json"), "utf8")).version;

export function freshResult<Settings>(plan: Plan<Settings>): Result<Settings> {
  return {
    gomory: VERSION,
    code: packageDigest(),
    plan,
    state: "running",
    covered: [],
    seconds: 0,
    tally: emptyTally(),
  };
}

/** The checksum lets a reader trust the parts whose shape only the job knows. */
export function toStored(result: Result): object {
  return { format: `${SHARD_FORMAT.format}/${SHARD_FORMAT.version}`, result, sha256: digest(result) };
}

export const storedSchema: () => ZodType<{ result: Result }> = lazySchema((z) => {
  const naturalSchema = z.int().nonnegative();

  const countsSchema: ZodType<Counts> = z.lazy(() => z.record(z.string(), z.union([naturalSchema, countsSchema])));

  const tallySchema: ZodType<Tally> = z.object({
    counts: countsSchema,
    findings: z.record(z.string(), z.object({ count: naturalSchema, first: naturalSchema, detail: z.unknown() })),
    notes: z.record(z.string(), z.unknown()),
    maxima: z.record(z.string(), z.number()).optional(),
    least: z.record(z.string(), z.array(z.object({ rank: z.array(z.number()), detail: z.unknown() }))).optional(),
  });

  const resultSchema: ZodType<Result> = z.object({
    gomory: z.string(),
    code: z.string().optional(),
    plan: z.object({
      job: z.string(),
      settings: z.unknown(),
      seed: z.int(),
      from: naturalSchema,
      runs: naturalSchema.nullable(),
      seconds: z.number().nullable(),
      shard: z.object({ index: z.int().positive(), count: z.int().positive() }),
    }),
    state: z.enum(["running", "complete", "halted"]),
    covered: z.array(z.tuple([naturalSchema, naturalSchema])),
    outOfMemory: z.array(naturalSchema).optional(),
    seconds: z.number(),
    tally: tallySchema,
  });

  return z
    .object({ result: resultSchema, sha256: z.string() })
    .refine(
      ({ result, sha256 }) => digest(result) === sha256,
      "the checksum does not match: the file has been changed",
    );
});
