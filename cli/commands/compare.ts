import { type Command, Option } from "commander";
import { InputError } from "../../problem/input-error.js";
import { isMixed, type Model } from "../../problem/model.js";
import { compareJob } from "../../properties/compare/campaign.js";
import { type CompareChoices, chooseEntrants } from "../../properties/compare/entrants.js";
import {
  COMPARE_JOB,
  type CompareSettings,
  MEASURE_NAMES,
  type Measure,
  RUNS_IN_A_SHARD,
} from "../../properties/compare/settings.js";
import { MIXED_FAMILIES } from "../../properties/generators/families.js";
import type { Source } from "../../properties/generators/source.js";
import { DEFAULT_RUNS, defaultRuns, verifySettings } from "../../properties/verify/defaults.js";
import { presentComparison } from "../../report/summaries/compare/present.js";
import { count } from "../../report/text/text.js";
import { deliver } from "../campaign/deliver.js";
import { addExportFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { sourceOf, sourceSize } from "../campaign/source.js";
import { oneOf } from "../choices.js";
import { command, warn } from "../command.js";
import { loadMixedModel, standardizable } from "../model-input.js";
import { replayComparison } from "../verify/replay.js";
import { addVerifyFlags, type VerifyFlags } from "./verify.js";

interface Flags extends Omit<VerifyFlags, "rules">, CompareChoices {
  readonly measure?: Measure;
}

export function compareCommand(): Command {
  const compare = command("compare", "run variants on the same problems, under every invariant, and rank them", [
    "gomory compare --runs 500 --seed 1",
    "gomory compare --rules ./mine.mjs --algorithm fractional --csv runs.csv --report profiles.html",
    "gomory compare a.lp b.lp --rules ./one.mjs --rules ./two.mjs --measure cuts --svg profiles.svg",
  ])
    .argument("[FILE...]", `models to run; without any, ${DEFAULT_RUNS} random problems`)
    .option("--measure <M>", `${MEASURE_NAMES.join(", ")} (default: cycles)`, oneOf("measure", MEASURE_NAMES));
  const rules = new Option(
    "--rules <MODULE>",
    "your own variant; may be repeated. One alone is compared with its base",
  ).argParser((path: string, earlier: string[] = []) => [...earlier, path]);
  return addVerifyFlags(addExportFlags(compare), rules).action(run);
}

async function run(files: string[], flags: Flags): Promise<void> {
  const stated: Model[] = [];
  for (const file of files) stated.push(await loadMixedModel(file, flags));
  const isAllMixed =
    files.length > 0
      ? stated.every(isMixed)
      : flags.family?.every((name) => MIXED_FAMILIES.some((mixed) => mixed === name)) === true;
  const { modules, variants, families, whyPure } = await chooseEntrants(flags, isAllMixed);
  const models = stated.map((model, k) => standardizable(model, files[k], whyPure));
  const source = sourceOf(files, models, { ...flags, family: flags.family ?? families }, whyPure);
  if (whyPure !== null && flags.family?.includes("all")) warn(`--family all leaves out mixed and linear: ${whyPure}`);
  const settings: CompareSettings = {
    ...verifySettings(source, variants, { ...flags, rules: undefined }),
    modules,
    measure: flags.measure ?? "cycles",
    keptBelow: keptBelow(flags, source, Math.max(1, modules.length + variants.length)),
  };
  const inputs = [...files, ...(flags.rules ?? [])];
  const result = await hostCampaign(
    {
      job: COMPARE_JOB,
      settings,
      size: sourceSize(source),
      defaultRuns: (seed) => defaultRuns(settings, seed),
      inputs,
      isRepeatable: modules.length === 0,
      options: (plan) => compareJob(plan, models, flags.timeout),
    },
    flags,
  );
  await deliver(flags, result, presentComparison(result, replayComparison), inputs);
}

/** A result that is stored keeps single runs even without --csv, which `merge` may yet be given. */
function keptBelow({ csv, out, shard, problem, runs }: Flags, source: Source, variants: number): number | null {
  if (source.kind === "files" || problem !== undefined) return null;
  if (out === undefined && shard === undefined) return csv === undefined ? 0 : null;
  const most = Math.floor(RUNS_IN_A_SHARD / variants) * (shard?.count ?? 1);
  if (csv !== undefined && (sourceSize(source) ?? runs ?? 0) > most) {
    throw new InputError(
      `a shard keeps at most ${count(RUNS_IN_A_SHARD)} runs for --csv; use more shards, or neither --out nor --shard`,
    );
  }
  return most;
}
