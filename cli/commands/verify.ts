import { readFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { atPlace, InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { digest } from "../../properties/campaign/result.js";
import { ENGINE_NAMES, type EngineName } from "../../properties/engines.js";
import { DEFAULT_FAMILIES, FAMILY_NAMES } from "../../properties/generators/families.js";
import { type Scope, scopeSize } from "../../properties/generators/scope.js";
import type { Source } from "../../properties/generators/source.js";
import { verifyJob } from "../../properties/verify/campaign.js";
import { CAMPAIGN_CYCLES, THOROUGH_CYCLES, VERIFY_JOB, type VerifySettings } from "../../properties/verify/settings.js";
import { seconds, share, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addCampaignFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { oneOf, someOf } from "../choices.js";
import { command } from "../command.js";
import { loadModel } from "../model-input.js";
import { presentVerify } from "../verify/present.js";

interface Flags extends CampaignFlags, Partial<Scope> {
  readonly algorithm?: readonly string[];
  readonly engine?: EngineName;
  readonly rules?: string;
  readonly timeout?: number;
  readonly exhaustive?: boolean;
  readonly metamorphic?: boolean;
  readonly oracleRate?: number;
  readonly maxCycles?: number;
  readonly assumeInteger?: boolean;
}

const DEFAULT_RUNS = 2000;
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
  const ofScope = (flag: string, text: string, least: number): Option =>
    new Option(flag, `with --exhaustive: ${text} (default: 2)`)
      .argParser(wholeNumber(least))
      .implies({ exhaustive: true });
  return addCampaignFlags(verify)
    .option("--algorithm <A>", `only these: ${ALGORITHMS.join(", ")}`, someOf("algorithm", ALGORITHMS))
    .option("--engine <E>", "reference (default) or fast", oneOf("engine", ENGINE_NAMES))
    .option(
      "--max-cycles <N>",
      `for each run (default: ${CAMPAIGN_CYCLES}; files and scopes: ${THOROUGH_CYCLES})`,
      wholeNumber(0),
    )
    .option("--oracle-rate <R>", "the share of problems put to glpk.js (default: 1; scopes: 0)", share)
    .option("--metamorphic", "also solve each problem's twins, whose answers follow from its own")
    .addOption(
      new Option("--rules <MODULE>", "check your own variant, and compare it with the textbook's").conflicts(
        "algorithm",
      ),
    )
    .option("--timeout <S>", "with --rules: how long one cycle may take (default: 10)", seconds)
    .option("--exhaustive", "check every problem of one size against the exact arbiter")
    .addOption(ofScope("--variables <N>", "how many variables", 1))
    .addOption(ofScope("--rows <M>", "how many rows", 0))
    .addOption(ofScope("--entries <K>", "entries run from -K to K", 1))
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
  const settings = settingsOf(sourceOf(files, models, flags), flags);
  const { source } = settings;
  const inputs = [...files, ...(flags.rules === undefined ? [] : [flags.rules])];
  const result = await hostCampaign(
    {
      job: VERIFY_JOB,
      settings,
      size: source.kind === "random" ? null : source.kind === "files" ? files.length : scopeSize(source.scope),
      defaultRuns: DEFAULT_RUNS,
      inputs,
      isRepeatable: settings.rules === null,
      options: (plan) => verifyJob(plan, models, flags.timeout),
    },
    flags,
  );
  deliver(flags, result, presentVerify(result), inputs);
}

function sourceOf(files: readonly string[], models: readonly Model[], flags: Flags): Source {
  if (flags.exhaustive) {
    if (files.length > 0) throw new InputError("--exhaustive takes no files");
    const { variables = 2, rows = 2, entries = 2 } = flags;
    const scope = { variables, rows, entries };
    if (!Number.isSafeInteger(scopeSize(scope))) throw new InputError("that scope holds more than 2^53 problems");
    return { kind: "exhaustive", scope };
  }
  if (files.length > 0) return { kind: "files", files: files.map((name, k) => ({ name, sha256: digest(models[k]) })) };
  const { family = DEFAULT_FAMILIES } = flags;
  return { kind: "random", families: FAMILY_NAMES.filter((name) => family.includes(name)) };
}

function settingsOf(source: Source, flags: Flags): VerifySettings {
  const { algorithm = VARIANTS, engine = "reference", rules } = flags;
  if (rules !== undefined && engine !== "reference")
    throw new InputError("--rules runs on the reference, not on --engine fast");
  return {
    source,
    variants: VARIANTS.filter((variant) => algorithm.some((name) => variant.startsWith(name))),
    engine,
    rules: rules === undefined ? null : { path: rules, sha256: digest(moduleText(rules)) },
    oracleRate: flags.oracleRate ?? (source.kind === "exhaustive" ? 0 : 1),
    maxCycles: flags.maxCycles ?? (source.kind === "random" ? CAMPAIGN_CYCLES : THOROUGH_CYCLES),
    metamorphic: flags.metamorphic ?? false,
    assumeInteger: flags.assumeInteger ?? false,
  };
}

function moduleText(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    throw new InputError(`cannot read the module (${(error as NodeJS.ErrnoException).code})`, { file });
  }
}
