import type { AnyVariant } from "../../problem/run.js";
import type { VerifySettings } from "../verify/settings.js";

export const COMPARE_JOB = "compare";

export const MEASURE_NAMES = ["cycles", "cuts", "stall", "digits"] as const;

export type Measure = (typeof MEASURE_NAMES)[number];

/** A researcher's variant. */
export interface RulesModule {
  readonly label: string;
  readonly path: string;
  readonly sha256: string;
  /** Null if the module is at fault, which is left to the campaign to report. */
  readonly base: AnyVariant | null;
}

/** `variants` are the textbook's, and may be none. `rules` is null: `modules` takes its place. */
export interface CompareSettings extends VerifySettings {
  readonly modules: readonly RulesModule[];
  readonly measure: Measure;
  /** The single runs are kept of the problems with a lower number, or of all if it is null. Totals count all. */
  readonly keptBelow: number | null;
}

/** So many single runs fit in a shard's file, within the limits on what `merge` reads. */
export const RUNS_IN_A_SHARD = 200_000;

/** In the order of a problem's runs. */
export function labelsOf({ modules, variants }: Pick<CompareSettings, "modules" | "variants">): string[] {
  return [...modules.map(({ label }) => label), ...variants];
}
