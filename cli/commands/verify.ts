import { type Command, Option } from "commander";
import { DEFAULT_DIGITS } from "../../problem/follow.js";
import type { Model } from "../../problem/model.js";
import { ALL_VARIANTS, MIXED_ON_REFERENCE } from "../../problem/run.js";
import { ENGINE_NAMES } from "../../properties/engines.js";
import { CAMPAIGN_DIGITS } from "../../properties/examine/watch-run.js";
import { FAMILY_NAMES } from "../../properties/generators/families.js";
import { MUTANT_NAMES } from "../../properties/mutants/mutants.js";
import { verifyJob } from "../../properties/verify/campaign.js";
import { DEFAULT_RUNS, defaultRuns, type VerifyChoices, verifySettings } from "../../properties/verify/defaults.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, VERIFY_JOB } from "../../properties/verify/settings.js";
import { chooseVariants } from "../../properties/verify/variants.js";
import { presentVerify } from "../../report/summaries/verify/present.js";
import { seconds, share, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addCampaignFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { addScopeFlags, type SourceFlags, sourceOf, sourceSize } from "../campaign/source.js";
import { oneOf, someOf } from "../choices.js";
import { command, warn } from "../command.js";
import { addModelFlags, loadStandardizable } from "../model-input.js";
import { replayCommand } from "../verify/replay.js";

export interface VerifyFlags extends CampaignFlags, SourceFlags, VerifyChoices {
  readonly timeout?: number;
}

const ALGORITHMS = ["fractional", "all-integer", ...ALL_VARIANTS];

export function verifyCommand(): Command {
  const verify = command(
    "verify",
    "run the algorithms under every invariant, and check their answers against glpk.js",
    [
      "gomory verify --runs 1000 --seed 1",
      "gomory verify model.lp",
      "gomory verify --algorithm mixed",
      "gomory verify --rules ./mine.mjs",
      "gomory verify --exhaustive --variables 2 --rows 2 --entries 2 --engine fast",
    ],
  ).argument("[FILE...]", `models to check; without any, ${DEFAULT_RUNS} random problems`);
  const rules = new Option("--rules <MODULE>", "check your own variant, and compare it with the textbook's");
  return addVerifyFlags(verify, rules.conflicts("algorithm")).action(run);
}

/** `compare` takes these too, with a `--rules` of its own. */
export function addVerifyFlags(campaign: Command, rules: Option): Command {
  return addScopeFlags(
    addModelFlags(addCampaignFlags(campaign, FAMILY_NAMES)),
    "check every problem of one size against the exact arbiter",
  )
    .option("--algorithm <A>", `only these: ${ALGORITHMS.join(", ")}`, someOf("algorithm", ALGORITHMS))
    .option("--engine <E>", "reference (default), or fast, which has no mixed algorithm", oneOf("engine", ENGINE_NAMES))
    .option(
      "--max-cycles <N>",
      `for each run (default: ${CAMPAIGN_CYCLES}; files and scopes: ${THOROUGH_CYCLES})`,
      wholeNumber(0),
    )
    .option(
      "--max-digits <N>",
      `for each run of the mixed algorithm (default: ${CAMPAIGN_DIGITS}; files and scopes: ${DEFAULT_DIGITS})`,
      wholeNumber(1),
    )
    .option("--oracle-rate <R>", "the share of problems put to glpk.js (default: 1; scopes and mutants: 0)", share)
    .option("--metamorphic", "also solve each problem's twins, whose answers follow from its own")
    .addOption(rules)
    .addOption(
      new Option("--mutant <NAME>", "check one of the wrong variants that `gomory mutants` lists")
        .argParser(oneOf("mutant", MUTANT_NAMES))
        .conflicts(["algorithm", "engine", "rules"]),
    )
    .option("--timeout <S>", "with --rules: how long one call of a rule may take (default: 10)", seconds);
}

async function run(files: string[], flags: VerifyFlags): Promise<void> {
  const { variants, families, whyPure } = await chooseVariants(flags, flags.timeout);
  const models: Model[] = [];
  for (const file of files) models.push(await loadStandardizable(file, flags, whyPure));
  const source = sourceOf(files, models, { ...flags, family: flags.family ?? families }, whyPure);
  const settings = verifySettings(source, variants, flags);
  if (flags.engine === "fast" && flags.family?.includes("all"))
    warn(`--family all leaves out mixed and linear: ${MIXED_ON_REFERENCE}`);
  const inputs = [...files, ...(flags.rules === undefined ? [] : [flags.rules])];
  const result = await hostCampaign(
    {
      job: VERIFY_JOB,
      settings,
      size: sourceSize(source),
      defaultRuns: (seed) => defaultRuns(settings, seed),
      inputs,
      isRepeatable: settings.rules === null,
      options: (plan) => verifyJob(plan, models, flags.timeout),
    },
    flags,
  );
  await deliver(flags, result, presentVerify(result, replayCommand), inputs);
}
