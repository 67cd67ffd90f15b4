import { type Command, InvalidArgumentError, Option } from "commander";
import { codeFile } from "../../campaign/code.js";
import { ALL_VARIANTS, type AnyVariant } from "../../problem/run.js";
import type { Scope } from "../../properties/generators/scope.js";
import {
  WORST_CYCLES,
  WORST_JOB,
  WORST_MEASURES,
  type WorstSettings,
  worstJob,
} from "../../properties/worst/campaign.js";
import { presentWorst } from "../../report/summaries/worst.js";
import { addTimeFlag, seconds, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { addRunnerFlags, type CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { choose, oneOf } from "../choices.js";
import { command } from "../command.js";
import { confirmCommand } from "../worst-replay.js";

interface Flags extends CampaignFlags, Scope {
  readonly algorithm?: string;
  readonly rules?: string;
  readonly climbs?: number;
  readonly maxCycles: number;
  readonly timeout: number;
}

const DEFAULT_CLIMBS = 16;
const ALGORITHMS = ["fractional", "all-integer", ...ALL_VARIANTS];

export function worstCommand(): Command {
  const worst = command("worst", "search for the problem of a given size on which a variant does worst", [
    "gomory worst cuts --variables 2 --rows 3 --entries 20 --time 15",
    "gomory worst cycles --rules ./mine.mjs",
  ])
    .argument("<MEASURE>", "cuts, cycles, stall (cycles in a row that leave a00 as it is) or digits")
    .option("--variables <N>", "how many variables", upTo(1, 100), 2)
    .option("--rows <M>", "how many rows", upTo(0, 200), 2)
    .option("--entries <K>", "entries run from -K to K", upTo(1, 1e9), 9)
    .option("--algorithm <A>", `one of ${ALL_VARIANTS.join(", ")} (default: the first)`, oneOf("algorithm", ALGORITHMS))
    .addOption(new Option("--rules <MODULE>", "your own variant").conflicts("algorithm"))
    .option("--climbs <N>", `how many climbs (default without --time: ${DEFAULT_CLIMBS})`, wholeNumber(0))
    .option("--max-cycles <N>", "for each run", wholeNumber(0), WORST_CYCLES)
    .option("--timeout <S>", "with --rules: how long one call of a rule may take", seconds, 10);
  return addRunnerFlags(addTimeFlag(worst)).action(run);
}

function upTo(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = wholeNumber(least)(text);
    if (value <= most) return value;
    throw new InvalidArgumentError(`It must be at most ${most}.`);
  };
}

async function run(measure: string, flags: Flags): Promise<void> {
  const { variables, rows, entries, maxCycles, algorithm = "", rules } = flags;
  const settings: WorstSettings = {
    measure: choose("measure", measure, WORST_MEASURES),
    variables,
    rows,
    entries,
    variant: ALL_VARIANTS.find((variant) => variant.startsWith(algorithm)) as AnyVariant,
    rules: codeFile(rules),
    maxCycles,
  };
  const inputs = rules === undefined ? [] : [rules];
  const options = (): ReturnType<typeof worstJob> => worstJob(settings, flags.timeout);
  const result = await hostCampaign(
    {
      job: WORST_JOB,
      settings,
      size: null,
      defaultRuns: DEFAULT_CLIMBS,
      noun: "climb",
      inputs,
      isRepeatable: rules === undefined,
      options,
    },
    { ...flags, runs: flags.climbs },
  );
  await deliver(flags, result, presentWorst(result, confirmCommand), inputs);
}
