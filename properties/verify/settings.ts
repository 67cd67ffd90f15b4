import type { Reading } from "../../problem/formats/conventions.js";
import type { Variant } from "../../problem/run.js";
import type { EngineName } from "../engines.js";
import type { Source } from "../generators/source.js";

/** What `verify` checks, and how. Plain JSON: it is stored in shard files. */
export interface VerifySettings {
  readonly source: Source;
  readonly variants: readonly Variant[];
  readonly engine: EngineName;
  /** A researcher's module. The digest keeps results of different versions of it apart. */
  readonly rules: { readonly path: string; readonly sha256: string } | null;
  /** The name of a mutant, which then stands in for the engine. */
  readonly mutant?: string;
  /** The share of problems that glpk.js is asked about. */
  readonly oracleRate: number;
  readonly maxCycles: number;
  readonly metamorphic: boolean;
  readonly assumeInteger: boolean;
  readonly readAs?: Reading;
}

export const VERIFY_JOB = "verify";

/** Cycles a run. */
export const CAMPAIGN_CYCLES = 2000;
export const THOROUGH_CYCLES = 20_000;
