/** A campaign as a Slurm job array, with a job that merges its shards. */
import { randomInt } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { SHARD_FILE } from "../../campaign/store.js";
import { ensureFolder } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { printable } from "../../report/text/text.js";
import { wholeNumber } from "../arguments.js";
import { runSbatch, withoutArrayOrDependency } from "../campaign/sbatch.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { shellCommand } from "../shell.js";

interface Flags {
  readonly json?: boolean;
  readonly shards: number;
  readonly out: string;
  readonly sbatch?: readonly string[];
}

const CAMPAIGNS = [["verify"], ["compare"], ["claims"], ["worst"], ["check", "solver"], ["check", "separator"]];
const RESTARTS = 3;

export function submitCommand(): Command {
  return command("submit", "run a campaign on Slurm: a job array of shards, then their merge", [
    "gomory submit --shards 64 --out results --sbatch=--cpus-per-task=8 -- verify --engine fast --runs 1e9",
  ])
    .argument(
      "<CAMPAIGN...>",
      "after --: a verify, compare, claims, worst, check solver or check separator command, without --shard and --out",
    )
    .requiredOption("--shards <N>", "how many array tasks; below Slurm's MaxArraySize", wholeNumber(1))
    .requiredOption("--out <DIR>", "a folder that every node sees")
    .option(
      "--sbatch <OPTION>",
      "pass this to sbatch for both jobs, but --array and --dependency only for the array; may be repeated",
      (option, earlier: string[] = []) => [...earlier, option],
    )
    .action((words: string[], flags: Flags, self: Command) => {
      const has = (flag: string): boolean => words.some((word) => word === flag || word.startsWith(`${flag}=`));
      checkCampaign(words, has, self);
      if (!has("--seed") && existsSync(flags.out) && readdirSync(flags.out).some((name) => SHARD_FILE.test(name))) {
        throw new InputError("it holds shards already. Give their --seed to finish them, or another folder", {
          file: flags.out,
        });
      }
      const campaign = has("--seed") ? words : [...words, "--seed", `${randomInt(2 ** 31)}`];
      const array = submitArray(campaign, flags);
      let merge: string | null = null;
      try {
        merge = submitMerge(array, flags);
      } finally {
        // The array is queued whatever became of the merge job, and without its id and seed it could not be followed up.
        const lines = [
          `Job ${array} runs ${flags.shards} shards of: ${shellCommand(["gomory", ...campaign])}`,
          merge === null
            ? `The merge job was not queued. When the array has ended, run: ${shellCommand(["gomory", "merge", flags.out])}`
            : `Job ${merge} then merges them into ${join(flags.out, "summary.txt")} and summary.json.`,
        ];
        finish(flags, {
          exitCode: EXIT.done,
          json: { array, merge, campaign },
          text: () => printable(lines.join("\n")),
        });
      }
    });
}

/** A mistyped flag should fail here, and not in the queue an hour from now. */
function checkCampaign(words: readonly string[], has: (flag: string) => boolean, self: Command): void {
  const names = CAMPAIGNS.find((names) => names.every((name, i) => words[i] === name));
  if (names === undefined) {
    throw new InputError(`the campaign must start with one of: ${CAMPAIGNS.map((all) => all.join(" ")).join(", ")}`);
  }
  const taken = ["--shard", "--out", "--junit", "--report", "--csv", "--svg", "--problem"].find(has);
  if (taken !== undefined) throw new InputError(`leave ${taken} out of the campaign: its shards would all share it`);
  let target = self.parent ?? self;
  for (const name of names) target = target.commands.find((child) => child.name() === name) ?? target;
  const [unknown] = target.parseOptions(words.slice(names.length)).unknown;
  if (unknown !== undefined) throw new InputError(`gomory ${names.join(" ")} has no option '${unknown}'`);
}

function gomory(): string {
  return shellCommand([process.execPath, packageFile("dist/cli/main.js")]);
}

function logOptions(out: string, name: string): string[] {
  // In a log's name, % starts one of Slurm's patterns.
  return [`--output=${join(resolve(out).replaceAll("%", "%%"), name)}`, "--open-mode=append"];
}

function submitArray(campaign: readonly string[], { shards, out, sbatch = [] }: Flags): string {
  ensureFolder(resolve(out));
  return runSbatch(
    ["--job-name=gomory", `--array=1-${shards}`, "--requeue", ...logOptions(out, "shard-%a.log"), ...sbatch],
    [
      `${gomory()} ${shellCommand([...campaign, "--out", resolve(out)])} --shard "$SLURM_ARRAY_TASK_ID/${shards}"`,
      "status=$?",
      // Slurm requeues after a lost node or a preemption. After a kill -9, as for memory, the task has to ask.
      `if [ $status = 137 ] && [ "\${SLURM_RESTART_COUNT:-0}" -lt ${RESTARTS} ]; then`,
      '  scontrol requeue "$SLURM_ARRAY_JOB_ID"_"$SLURM_ARRAY_TASK_ID"',
      "fi",
      "exit $status",
    ].join("\n"),
  );
}

function submitMerge(array: string, { out, sbatch = [] }: Flags): string {
  const path = (name: string): string => shellCommand([resolve(out, name)]);
  // A shard that finds a fault exits with 1, and its result is the one most wanted: so `afterany`.
  const own = ["--job-name=gomory-merge", `--dependency=afterany:${array}`, ...logOptions(out, "merge.log")];
  return runSbatch(
    [...own, ...withoutArrayOrDependency(sbatch)],
    [
      `${gomory()} merge ${path(".")} --json > ${path("summary.json")}`,
      `exec ${gomory()} merge ${path(".")} > ${path("summary.txt")} 2>&1`,
    ].join("\n"),
    // This variable is one more way to say --array.
    { ...process.env, SBATCH_ARRAY_INX: undefined },
  );
}
