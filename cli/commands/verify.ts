import { type Command, Option } from "commander";
import { moduleDigest } from "../../campaign/code.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { ENGINE_NAMES, type EngineName } from "../../properties/engines.js";
import type { Source } from "../../properties/generators/source.js";
import { familiesOf } from "../../properties/mutants/mutant.js";
import { MUTANT_NAMES, mutantNamed } from "../../properties/mutants/mutants.js";
import { hunt, problemsOf } from "../../properties/mutants/trial.js";
import { verifyJob } from "../../properties/verify/campaign.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, VERIFY_JOB, type VerifySettings } from "../../properties/verify/settings.js";
import { presentVerify } from "../../report/summaries/verify/present.js";
import { seconds, share, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addCampaignFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { addScopeFlags, type SourceFlags, sourceOf, sourceSize } from "../campaign/source.js";
import { oneOf, someOf } from "../choices.js";
import { command } from "../command.js";
import { loadModel, type ModelFlags, readAsOption } from "../model-input.js";
import { replayCommand } from "../verify/replay.js";

interface Flags extends CampaignFlags, SourceFlags, ModelFlags {
  readonly algorithm?: readonly string[];
  readonly engine?: EngineName;
  readonly rules?: string;
  readonly mutant?: string;
  readonly timeout?: number;
  readonly metamorphic?: boolean;
  readonly oracleRate?: number;
  readonly maxCycles?: number;
}

const DEFAULT_RUNS = 2000;
const MUTANT_RUNS = 100;
const ALGORITHMS = ["fractional", "all-integer", ...VARIANTS];

export function verifyCommand(): Command {
  const verify = command(
    "verify",
    "run both algorithms under every invariant, and check their answers against glpk.js",
    [
      "gomory verify --runs 1000 --seed 1",
      "gomory verify model.lp",
      "gomory verify --rules ./mine.mjs",
      "gomory verify --exhaustive --variables 2 --rows 2 --entries 2 --engine fast",
    ],
  ).argument("[FILE...]", `models to check; without any, ${DEFAULT_RUNS} random problems`);
  return addScopeFlags(addCampaignFlags(verify), "check every problem of one size against the exact arbiter")
    .option("--algorithm <A>", `only these: ${ALGORITHMS.join(", ")}`, someOf("algorithm", ALGORITHMS))
    .option("--engine <E>", "reference (default) or fast", oneOf("engine", ENGINE_NAMES))
    .option(
      "--max-cycles <N>",
      `for each run (default: ${CAMPAIGN_CYCLES}; files and scopes: ${THOROUGH_CYCLES})`,
      wholeNumber(0),
    )
    .option("--oracle-rate <R>", "the share of problems put to glpk.js (default: 1; scopes and mutants: 0)", share)
    .option("--metamorphic", "also solve each problem's twins, whose answers follow from its own")
    .addOption(
      new Option("--rules <MODULE>", "check your own variant, and compare it with the textbook's").conflicts(
        "algorithm",
      ),
    )
    .addOption(
      new Option("--mutant <NAME>", "check one of the wrong variants that `gomory mutants` lists")
        .argParser(oneOf("mutant", MUTANT_NAMES))
        .conflicts(["algorithm", "engine", "rules"]),
    )
    .option("--timeout <S>", "with --rules: how long one call of a rule may take (default: 10)", seconds)
    .addOption(readAsOption())
    .option("--assume-integer", "treat the files' continuous variables as integer")
    .action(run);
}

async function run(files: string[], flags: Flags): Promise<void> {
  const models: Model[] = [];
  for (const file of files) {
    const model = await loadModel(file, flags);
    atPlace({ file }, () => standardize(model));
    models.push(model);
  }
  const family = flags.family ?? (flags.mutant === undefined ? undefined : familiesOf(mutantNamed(flags.mutant)));
  const settings = settingsOf(sourceOf(files, models, { ...flags, family }), flags);
  const { source } = settings;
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

/** A mutant gets enough problems to reach its first killer, so that its failure is shown soon. */
function defaultRuns({ source, mutant }: VerifySettings, seed: number): number {
  if (mutant === undefined || source.kind !== "random") return DEFAULT_RUNS;
  return Math.max(MUTANT_RUNS, hunt(mutantNamed(mutant).implementation, problemsOf(seed, source.families)).problems);
}

function settingsOf(source: Source, flags: Flags): VerifySettings {
  const { engine = "reference", rules, mutant } = flags;
  const algorithm = mutant === undefined ? (flags.algorithm ?? VARIANTS) : [mutantNamed(mutant).variant];
  if (rules !== undefined && engine !== "reference")
    throw new InputError("--rules runs on the reference, not on --engine fast");
  return {
    source,
    variants: VARIANTS.filter((variant) => algorithm.some((name) => variant.startsWith(name))),
    engine,
    rules: rules === undefined ? null : { path: rules, sha256: moduleDigest(rules) },
    ...(mutant !== undefined && { mutant }),
    oracleRate: flags.oracleRate ?? (source.kind === "exhaustive" || mutant !== undefined ? 0 : 1),
    maxCycles: flags.maxCycles ?? (source.kind === "random" ? CAMPAIGN_CYCLES : THOROUGH_CYCLES),
    metamorphic: flags.metamorphic ?? false,
    assumeInteger: flags.assumeInteger ?? false,
    ...(flags.readAs !== undefined && { readAs: flags.readAs }),
  };
}
