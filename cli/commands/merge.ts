import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { mergeShards, type ShardFile } from "../../campaign/merge.js";
import type { Result } from "../../campaign/result.js";
import { readResult, SHARD_FILE } from "../../campaign/store.js";
import { InputError } from "../../problem/input-error.js";
import { CLAIMS_JOB } from "../../properties/claims/campaign.js";
import { COMPARE_JOB } from "../../properties/compare/settings.js";
import { VERIFY_JOB } from "../../properties/verify/settings.js";
import { WORST_JOB } from "../../properties/worst/campaign.js";
import type { Presentation } from "../../report/summaries/campaign.js";
import { presentClaims } from "../../report/summaries/claims.js";
import { presentComparison } from "../../report/summaries/compare/present.js";
import { presentSolver } from "../../report/summaries/solver/present.js";
import { presentSeparator } from "../../report/summaries/solver/separator.js";
import { presentVerify } from "../../report/summaries/verify/present.js";
import { presentWorst } from "../../report/summaries/worst.js";
import { SEPARATOR_JOB } from "../../solvers/separators/campaign.js";
import { SOLVER_JOB } from "../../solvers/trials/settings.js";
import { checkOutputs, deliver } from "../campaign/deliver.js";
import { addExportFlags, addOutputFlags, type OutputFlags } from "../campaign/flags.js";
import { command } from "../command.js";
import { SEPARATOR_REPLAYS, SOLVER_REPLAYS } from "../solvers/replay.js";
import { replayCommand, replayComparison } from "../verify/replay.js";
import { confirmCommand } from "../worst-replay.js";

const PRESENTERS = new Map<string, (result: Result<never>, flags: OutputFlags) => Presentation>([
  [SOLVER_JOB, (result, { out }) => presentSolver(result, SOLVER_REPLAYS, out)],
  [SEPARATOR_JOB, (result, { out }) => presentSeparator(result, SEPARATOR_REPLAYS, out)],
  [VERIFY_JOB, (result) => presentVerify(result, replayCommand)],
  [COMPARE_JOB, (result) => presentComparison(result, replayComparison)],
  [CLAIMS_JOB, presentClaims],
  [WORST_JOB, (result) => presentWorst(result, confirmCommand)],
]);

export function mergeCommand(): Command {
  const merge = command("merge", "add up the shards of one campaign", [
    "gomory merge results",
    "gomory merge 1.json 2.json",
  ]);
  return addExportFlags(addOutputFlags(merge, "write the failures here"), "of compare: ")
    .argument("<FILE...>", "shard files, or the --out folders that hold them")
    .action(async (paths: string[], flags: OutputFlags) => {
      const files = paths.flatMap(shardFilesAt);
      checkOutputs(flags, files);
      const shards: ShardFile[] = [];
      for (const file of files) shards.push({ file, result: await readResult(file) });
      const result = mergeShards(shards);
      const present = PRESENTERS.get(result.plan.job);
      if (present === undefined)
        throw new InputError(`'${result.plan.job}' is no campaign of this version`, { file: files[0] });
      await deliver(flags, result, present(result as Result<never>, flags), files);
    });
}

function shardFilesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => SHARD_FILE.test(name));
  if (names.length === 0) throw new InputError("the folder holds no shard files", { file: path });
  return names.sort().map((name) => join(path, name));
}
