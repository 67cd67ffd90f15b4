/** How a campaign runs `worst`, and what it has found. Problem k is climb k. */
import type { CampaignOptions } from "../../campaign/campaign.js";
import type { CodeFile } from "../../campaign/code.js";
import { campaignDoubts } from "../../campaign/doubts.js";
import type { Result } from "../../campaign/result.js";
import { leastOf } from "../../campaign/tally.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import type { AnyVariant } from "../../problem/run.js";
import type { Scope } from "../generators/scope.js";

export const WORST_JOB = "worst";
export const WORST_MEASURES = ["cuts", "cycles", "stall", "digits"] as const;
export const WORST_CYCLES = 100_000;

/** Plain JSON: it is stored in shard files. */
export interface WorstSettings extends Scope {
  readonly measure: (typeof WORST_MEASURES)[number];
  /** Unless there are rules. */
  readonly variant: AnyVariant;
  readonly rules: CodeFile | null;
  readonly maxCycles: number;
}

export interface WorstCase {
  readonly value: number;
  readonly cycles: number;
  readonly problem: {
    readonly c: readonly string[];
    readonly A: readonly (readonly string[])[];
    readonly b: readonly string[];
    /** If some variables are continuous: so many come first, and are integer. */
    readonly integers?: number;
  };
  readonly lp: string;
  /** An invariant that a researcher's variant breaks on it. */
  readonly breach?: string;
}

export interface WorstSummary {
  readonly doubts: readonly string[];
  /** Of the runs that finished. */
  readonly worst: WorstCase | undefined;
  /** A run that may be worse: it reached the limit, or was given up when its figure was higher. */
  readonly unfinished: WorstCase | undefined;
  readonly climbs: number;
  readonly runs: number;
  readonly setAside: number;
}

export function worstJob(
  { rules }: WorstSettings,
  stallSeconds: number,
): Omit<CampaignOptions<WorstSettings>, "workers"> {
  return {
    module: packageFile("dist/properties/worst/job.js"),
    ownModule: rules?.path,
    stallSeconds,
    steer: () => Number.POSITIVE_INFINITY,
    onLoss({ cause, message }, k) {
      if (cause === "memory") return "go on";
      if (rules === null) throw new Error(`a worker died twice in climb ${k}: ${message}`);
      throw new InputError(`a rule did not return (${message}). Check the variant with gomory verify`, {
        file: rules.path,
      });
    },
  };
}

export function summarizeWorst(result: Result<WorstSettings>): WorstSummary {
  const { tally } = result;
  const { climbs = 0, problems = 0, setAside = 0 } = tally.counts as Record<string, number | undefined>;
  const [worst, open] = ["worst", "unfinished"].map((kind) => leastOf<WorstCase>(tally, kind).at(0)?.detail);
  const doubts = campaignDoubts(result, (k) => `climb ${k}`);
  if (worst === undefined && problems > 0) doubts.push("no run finished; raise --max-cycles");
  if (worst?.breach !== undefined) doubts.push(`the variant breaks ${worst.breach} on it, so the figure means nothing`);
  const unfinished =
    open && (open.cycles >= result.plan.settings.maxCycles || open.value > (worst?.value ?? -1)) ? open : undefined;
  return { doubts, worst, unfinished, climbs, runs: problems, setAside };
}
