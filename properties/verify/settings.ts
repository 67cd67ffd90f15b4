import { DEFAULT_DIGITS } from "../../problem/follow.js";
import type { Reading } from "../../problem/formats/conventions.js";
import type { AnyVariant } from "../../problem/run.js";
import type { EngineName } from "../engines.js";
import { CAMPAIGN_DIGITS } from "../examine/watch-run.js";
import type { Source } from "../generators/source.js";

/** What `verify` checks, and how. Plain JSON: it is stored in shard files. */
export interface VerifySettings {
  readonly source: Source;
  /** For pure problems. A mixed one gets the mixed algorithm, whether or not that is among them. */
  readonly variants: readonly AnyVariant[];
  readonly engine: EngineName;
  /** A researcher's module. The digest keeps results of different versions of it apart. */
  readonly rules: { readonly path: string; readonly sha256: string } | null;
  /** The name of a mutant, which then stands in for the engine. */
  readonly mutant?: string;
  /** The share of problems that glpk.js is asked about. */
  readonly oracleRate: number;
  readonly maxCycles: number;
  /** For the mixed algorithm, if the user gave it. */
  readonly maxDigits?: number;
  readonly metamorphic: boolean;
  readonly assumeInteger: boolean;
  readonly readAs?: Reading;
}

export const VERIFY_JOB = "verify";

/** Cycles a run. */
export const CAMPAIGN_CYCLES = 2000;
export const THOROUGH_CYCLES = 20_000;

export function digitLimit({ maxDigits, source }: Pick<VerifySettings, "maxDigits" | "source">): number {
  return maxDigits ?? (source.kind === "random" ? CAMPAIGN_DIGITS : DEFAULT_DIGITS);
}
