/** Runs a campaign for a command: its plan from the flags, saved progress, the progress bar and Ctrl-C. */
import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { type CampaignOptions, runCampaign } from "../../campaign/campaign.js";
import { type Plan, positionsIn } from "../../campaign/job.js";
import { sizeOf } from "../../campaign/ranges.js";
import type { Result } from "../../campaign/result.js";
import { findSaved, saveResult, shardPath } from "../../campaign/store.js";
import { checkOutputPath, ensureFolder } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { counted } from "../../report/text/text.js";
import { withInterrupt } from "../interrupt.js";
import { tell } from "../terminal/output.js";
import { startProgress } from "../terminal/progress.js";
import { checkOutputs } from "./deliver.js";
import type { CampaignFlags } from "./flags.js";

export interface Campaign<Settings> {
  readonly job: string;
  readonly settings: Settings;
  /** How many problems there are, if they are not random. */
  readonly size: number | null;
  /** For random problems, when neither --runs nor --time is given. */
  readonly defaultRuns: number | ((seed: number) => number);
  /** What its problems are to the user, if not problems. */
  readonly noun?: string;
  /** Files that no output may replace. */
  readonly inputs: readonly string[];
  /** False if the result depends on code that may have changed since: a finished one is then made afresh. */
  readonly isRepeatable: boolean;
  options(plan: Plan<Settings>): Omit<CampaignOptions<Settings>, "workers">;
}

const SAVE_MS = 1000;

export async function hostCampaign<Settings>(
  campaign: Campaign<Settings>,
  flags: CampaignFlags,
): Promise<Result<Settings>> {
  const { out } = flags;
  const wanted = planOf(campaign, flags);
  checkOutputs(flags, campaign.inputs);
  const saved = out === undefined ? null : await savedProgress(out, wanted, campaign, flags);
  if (saved !== null && saved.state !== "running") return saved;
  const plan = saved?.plan ?? wanted;

  const bar = startProgress();
  let savedAt = 0;
  const onProgress = (result: Result<Settings>): void => {
    const done = sizeOf(result.covered);
    const share = Math.max(done / positionsIn(plan), result.seconds / (plan.seconds ?? Number.POSITIVE_INFINITY));
    bar.update(share, () => counted(done, campaign.noun ?? "problem"));
    if (out === undefined || Date.now() - savedAt < SAVE_MS) return;
    saveResult(out, result);
    savedAt = Date.now();
  };
  const options = {
    ...campaign.options(plan),
    workers: flags.workers ?? availableParallelism(),
    resume: saved,
    onProgress,
  };
  const result = await withInterrupt((signal) => runCampaign(plan, { ...options, signal })).finally(bar.stop);
  if (out !== undefined) saveResult(out, result);
  return result;
}

function planOf<Settings>(
  { job, settings, size, defaultRuns }: Campaign<Settings>,
  flags: CampaignFlags,
): Plan<Settings> {
  const { problem, shard = { index: 1, count: 1 }, time } = flags;
  if (size === null && flags.seed === undefined && (shard.count > 1 || problem !== undefined)) {
    throw new InputError(`${problem === undefined ? "--shard" : "--problem"} needs --seed, which decides the problems`);
  }
  if (size !== null && flags.runs !== undefined) throw new InputError("--runs is only for random problems");
  if (size !== null && flags.family !== undefined) throw new InputError("--family is only for random problems");
  if (size !== null && problem !== undefined && problem >= size) {
    throw new InputError(`there is no problem ${problem}: they run from 0 to ${size - 1}`);
  }
  const seed = flags.seed ?? (size === null ? randomInt(2 ** 31) : 0);
  const byDefault = (): number => (typeof defaultRuns === "number" ? defaultRuns : defaultRuns(seed));
  const runs = problem === undefined ? (size ?? flags.runs ?? (time === undefined ? byDefault() : null)) : 1;
  return { job, settings, seed, from: problem ?? 0, runs, seconds: time ?? null, shard };
}

async function savedProgress<Settings>(
  out: string,
  plan: Plan<Settings>,
  { size, isRepeatable, noun = "problem" }: Campaign<Settings>,
  { seed }: CampaignFlags,
): Promise<Result<Settings> | null> {
  ensureFolder(out);
  checkOutputPath(shardPath(out, plan));
  const saved = await findSaved(out, plan, seed === undefined && size === null);
  if (saved === null || (saved.state !== "running" && !isRepeatable)) return null;
  const what =
    saved.state === "running" ? `resuming after ${counted(sizeOf(saved.covered), noun)}` : "finished already";
  tell(`${what}: ${shardPath(out, saved.plan)}`);
  return saved;
}
