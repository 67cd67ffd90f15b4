/** The flags with which a solver's or a separator's known failures pass. */
import { statSync } from "node:fs";
import type { Command } from "commander";
import { digest } from "../../problem/digest.js";
import { writeFileAtomic } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { printable } from "../../report/text/text.js";
import { type Baseline, baselineText, readBaseline } from "../../solvers/trials/baseline.js";
import type { SolverSettings } from "../../solvers/trials/settings.js";
import type { CampaignFlags } from "../campaign/flags.js";
import { checkOutputFiles } from "../report-flag.js";
import { tell } from "../terminal/output.js";

export interface BaselineFlags extends CampaignFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

export function addBaselineFlags(command: Command): Command {
  return command
    .option("--baseline <F>", "let the failures that this file knows pass")
    .option("--update-baseline", "write this run's failures to the --baseline file");
}

/** The baseline to judge by, unless a new one is wanted, and what a campaign stores of that. */
export async function baselineFor(
  flags: BaselineFlags,
  inputs: readonly string[],
): Promise<{ baseline: Baseline | null; stored: Pick<SolverSettings, "baseline" | "remember"> }> {
  const remember = await wantsNewBaseline(flags, inputs);
  const baseline = flags.baseline === undefined || remember ? null : await readBaseline(flags.baseline);
  return { baseline, stored: { baseline: baseline && digest(baseline), remember } };
}

export function updateBaseline(flags: BaselineFlags, known: Baseline | null): void {
  if (flags.baseline === undefined || !flags.updateBaseline) return;
  if (known !== null) writeFileAtomic(flags.baseline, baselineText(known));
  tell(`${known === null ? "did not write" : "wrote"} the baseline ${printable(flags.baseline)}`);
}

async function wantsNewBaseline(
  { baseline, updateBaseline, shard, report, junit }: BaselineFlags,
  inputs: readonly string[],
): Promise<boolean> {
  if (!updateBaseline) return false;
  if (baseline === undefined) throw new InputError("--update-baseline needs --baseline, the file to write");
  if (shard !== undefined) throw new InputError("--update-baseline needs a whole campaign, not a shard");
  checkOutputFiles({ report, junit, baseline }, inputs);
  // Only a baseline is replaced, and none of a newer format.
  if (statSync(baseline, { throwIfNoEntry: false })?.size) await readBaseline(baseline);
  return true;
}
