import type { Command } from "commander";
import { describeJob } from "../../campaign/campaign.js";
import { moduleDigest } from "../../campaign/code.js";
import { CLAIMS_JOB, type ClaimsSettings, claimsJob } from "../../properties/claims/campaign.js";
import { DEFAULT_RUNS, LEAST_CASES } from "../../properties/claims/check.js";
import { type Heading, headingOf } from "../../properties/claims/result.js";
import { CLAIM_CYCLES } from "../../properties/claims/runner.js";
import { TENDENCY_CYCLES } from "../../properties/claims/tendency.js";
import { TEXTBOOK_CLAIMS } from "../../properties/claims/textbook/index.js";
import { presentClaims } from "../../report/summaries/claims.js";
import { seconds, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addRunnerFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { choose } from "../choices.js";
import { command } from "../command.js";

interface Flags extends CampaignFlags {
  readonly module?: string;
  readonly maxCycles?: number;
  readonly timeout: number;
}

export function claimsCommand(): Command {
  const claims = command("claims", "put the textbook's claims, or your own, on trial", [
    "gomory claims",
    "gomory claims objective-always-falls --seed 1",
    "gomory claims --module ./mine.mjs",
  ])
    .argument("[ID...]", "only these claims")
    .option("--module <F>", "try the claims that this module exports, instead of the textbook's")
    .option(
      "--runs <N>",
      `random problems for each claim (default: ${DEFAULT_RUNS}, and more until ${LEAST_CASES} meet the premise)`,
      wholeNumber(1),
    )
    .option(
      "--max-cycles <N>",
      `for each run (default: ${CLAIM_CYCLES}; tendencies: ${TENDENCY_CYCLES})`,
      wholeNumber(0),
    )
    .option("--timeout <S>", "with --module: how long one call of a claim's code may take", seconds, 10);
  return addRunnerFlags(claims).action(run);
}

async function run(ids: string[], { runs, ...flags }: Flags): Promise<void> {
  const { module: path, maxCycles, timeout } = flags;
  const module = path === undefined ? null : { path, sha256: moduleDigest(path) };
  const all: ClaimsSettings = { module, claims: [], runs, maxCycles };
  const known =
    module === null ? TEXTBOOK_CLAIMS.map(headingOf) : await describeJob<Heading[]>(all, claimsJob(all, timeout));
  const knownIds = known.map(({ id }) => id);
  const chosen = ids.map((id) => choose("claim", id, knownIds));
  const settings = { ...all, claims: known.filter(({ id }) => chosen.length === 0 || chosen.includes(id)) };
  const inputs = path === undefined ? [] : [path];
  const result = await hostCampaign(
    {
      job: CLAIMS_JOB,
      settings,
      size: null,
      defaultRuns: settings.claims.length,
      inputs,
      isRepeatable: module === null,
      options: () => claimsJob(settings, timeout),
    },
    flags,
  );
  await deliver(flags, result, presentClaims(result), inputs);
}
