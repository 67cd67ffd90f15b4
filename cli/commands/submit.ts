/** A campaign as a Slurm job array, with a job that merges its shards. */
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { ensureFolder } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { SHARD_FILE } from "../../properties/campaign/store.js";
import { wholeNumber } from "../arguments.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { shellCommand } from "../shell.js";
import { printable } from "../terminal/text.js";

interface Flags {
  readonly json?: boolean;
  readonly shards: number;
  readonly out: string;
  readonly sbatch?: readonly string[];
}

const CAMPAIGNS = [["verify"], ["check", "solver"]];
const RESTARTS = 3;

export function submitCommand(): Command {
  return command("submit", "run a campaign on Slurm: a job array of shards, then their merge", [
    "gomory submit --shards 64 --out results --sbatch=--cpus-per-task=8 -- verify --engine fast --runs 1e9",
  ])
    .argument("<CAMPAIGN...>", "after --: a verify or check solver command, without --shard and --out")
    .requiredOption("--shards <N>", "how many array tasks", wholeNumber(1))
    .requiredOption("--out <DIR>", "a folder that every node sees")
    .option(
      "--sbatch <OPTION>",
      "pass this to sbatch for both jobs; may be repeated",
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
      const jobs = submit(campaign, flags);
      finish(flags, {
        exitCode: EXIT.done,
        json: { ...jobs, campaign },
        text: () =>
          printable(
            [
              `Job ${jobs.array} runs ${flags.shards} shards of: ${shellCommand(["gomory", ...campaign])}`,
              `Job ${jobs.merge} then merges them into ${join(flags.out, "summary.txt")} and summary.json.`,
            ].join("\n"),
          ),
      });
    });
}

/** A mistyped flag should fail here, and not in the queue an hour from now. */
function checkCampaign(words: readonly string[], has: (flag: string) => boolean, self: Command): void {
  const names = CAMPAIGNS.find((names) => names.every((name, i) => words[i] === name));
  if (names === undefined) throw new InputError("the campaign must start with 'verify' or 'check solver'");
  const taken = ["--shard", "--out", "--junit", "--report", "--problem"].find(has);
  if (taken !== undefined) throw new InputError(`leave ${taken} out of the campaign: its shards would all share it`);
  let target = self.parent ?? self;
  for (const name of names) target = target.commands.find((child) => child.name() === name) ?? target;
  const [unknown] = target.parseOptions(words.slice(names.length)).unknown;
  if (unknown !== undefined) throw new InputError(`gomory ${names.join(" ")} has no option '${unknown}'`);
}

function submit(campaign: readonly string[], { shards, out, sbatch = [] }: Flags): { array: string; merge: string } {
  const folder = resolve(out);
  ensureFolder(folder);
  const gomory = shellCommand([process.execPath, packageFile("dist/cli/main.js")]);
  const path = (name: string): string => shellCommand([join(folder, name)]);
  // In a log's name, % starts one of Slurm's patterns.
  const log = (name: string): string[] => [
    `--output=${join(folder.replaceAll("%", "%%"), name)}`,
    "--open-mode=append",
  ];

  const array = runSbatch(
    ["--job-name=gomory", `--array=1-${shards}`, "--requeue", ...log("shard-%a.log"), ...sbatch],
    [
      `${gomory} ${shellCommand(campaign)} --out ${path(".")} --shard "$SLURM_ARRAY_TASK_ID/${shards}"`,
      "status=$?",
      // Slurm requeues after a lost node or a preemption. After a kill -9, as for memory, the task has to ask.
      `if [ $status = 137 ] && [ "\${SLURM_RESTART_COUNT:-0}" -lt ${RESTARTS} ]; then`,
      '  scontrol requeue "$SLURM_ARRAY_JOB_ID"_"$SLURM_ARRAY_TASK_ID"',
      "fi",
      "exit $status",
    ].join("\n"),
  );
  // A shard that finds a fault exits with 1, and its result is the one most wanted: so `afterany`.
  const merge = runSbatch(
    ["--job-name=gomory-merge", `--dependency=afterany:${array}`, ...log("merge.log"), ...sbatch],
    [
      `${gomory} merge ${path(".")} --json > ${path("summary.json")}`,
      `exec ${gomory} merge ${path(".")} > ${path("summary.txt")} 2>&1`,
    ].join("\n"),
  );
  return { array, merge };
}

function runSbatch(options: readonly string[], script: string): string {
  const input = `#!/bin/sh\n${script}\n`;
  const { error, status, stdout, stderr } = spawnSync("sbatch", ["--parsable", ...options], {
    input,
    encoding: "utf8",
  });
  if (stdout === null || stdout === undefined) {
    throw new InputError(`cannot run sbatch (${(error as NodeJS.ErrnoException).code}). Is this a Slurm login node?`);
  }
  if (status !== 0) throw new InputError(`sbatch refused the job: ${stderr.trim()}`);
  return stdout.trim().split(";")[0];
}
