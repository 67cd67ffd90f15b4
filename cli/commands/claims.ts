import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { describeJob } from "../../campaign/campaign.js";
import { codeFile } from "../../campaign/code.js";
import { InputError } from "../../problem/input-error.js";
import {
  CLAIMS_JOB,
  CLAIMS_MODULE,
  type ClaimsOnOffer,
  type ClaimsSettings,
  campaignSize,
  claimsJob,
} from "../../properties/claims/campaign.js";
import { LEAST_CASES } from "../../properties/claims/evidence.js";
import { DEFAULT_RUNS } from "../../properties/claims/opening.js";
import { headingOf } from "../../properties/claims/result.js";
import { TEXTBOOK_CLAIMS } from "../../properties/claims/textbook/index.js";
import { DEFAULT_CLIMBS } from "../../properties/claims/units.js";
import { presentClaims } from "../../report/summaries/claims.js";
import { olderSpelling, seconds, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addRunnerFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { choose } from "../choices.js";
import { command } from "../command.js";

interface Flags extends CampaignFlags {
  readonly module?: string;
  readonly rules?: string;
  readonly climbs?: number;
  readonly maxCycles?: number;
  readonly timeout: number;
}

export function claimsCommand(): Command {
  const { own, textbook } = DEFAULT_CLIMBS;
  const claims = command("claims", "search for counterexamples to the textbook's claims, or to your own", [
    "gomory claims",
    "gomory claims --module ./mine.mjs --time 60",
    "gomory claims cuts-are-valid --rules ./variant.mjs",
  ])
    .argument("[ID...]", "only these claims")
    .option("--module <F>", "test the claims that this module exports, instead of the textbook's")
    .option("--rules <MODULE>", "put the claims to your own variant")
    .option("--time <S>", "search for this many seconds, for each claim", seconds)
    .addOption(olderSpelling("--time-limit <S>", "time").argParser(seconds))
    .option(
      "--climbs <N>",
      `climbs for each claim (default without --time: ${own}, and ${textbook} for the textbook's)`,
      wholeNumber(0),
    )
    .option(
      "--runs <N>",
      `random problems before the search (default: ${DEFAULT_RUNS}, and more until ${LEAST_CASES} meet the premise)`,
      wholeNumber(1),
    )
    .option("--max-cycles <N>", "follow each random problem's run this far, whatever it costs", wholeNumber(0))
    .option("--timeout <S>", "how long one call of your code may take", seconds, 10);
  return addRunnerFlags(claims).action(run);
}

async function run(ids: string[], flags: Flags): Promise<void> {
  const { runs, maxCycles, time, timeout: stallSeconds, workers = availableParallelism() } = flags;
  const code = { module: codeFile(flags.module), rules: codeFile(flags.rules) };
  const inputs = [flags.module, flags.rules].filter((path) => path !== undefined);
  const offer: ClaimsOnOffer =
    inputs.length === 0
      ? { claims: TEXTBOOK_CLAIMS.map(headingOf), inapplicable: [] }
      : await describeJob(code, { module: CLAIMS_MODULE, ownModule: inputs[0], stallSeconds });
  const climbs = flags.climbs ?? (time !== undefined ? null : DEFAULT_CLIMBS[code.module ? "own" : "textbook"]);
  const settings: ClaimsSettings = {
    ...code,
    ...chosen(offer, ids),
    runs,
    maxCycles,
    climbs,
    secondsEach: time ?? null,
  };
  const shards = flags.shard?.count ?? 1;
  const result = await hostCampaign(
    {
      job: CLAIMS_JOB,
      settings,
      size: null,
      defaultRuns: 0,
      noun: "step",
      inputs,
      isRepeatable: inputs.length === 0,
      options: () => claimsJob(settings, { shards, workers, stallSeconds }),
    },
    { ...flags, runs: campaignSize(settings, shards), time: time && time * settings.claims.length },
  );
  await deliver(flags, result, presentClaims(result), inputs);
}

function chosen({ claims, inapplicable }: ClaimsOnOffer, ids: readonly string[]): ClaimsOnOffer {
  const named = ids.map((id) => choose("claim", id, [...claims.map((claim) => claim.id), ...inapplicable]));
  const [unfit] = claims.length === 0 ? inapplicable : named.filter((id) => inapplicable.includes(id));
  if (unfit !== undefined) {
    throw new InputError(
      `the claim '${unfit}' cannot be put to these rules: it is not about their base, or it needs a period`,
    );
  }
  return named.length === 0
    ? { claims, inapplicable }
    : { claims: claims.filter(({ id }) => named.includes(id)), inapplicable: [] };
}
