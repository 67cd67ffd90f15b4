/** Slurm's sbatch: its options, and its refusals. */
import { spawnSync } from "node:child_process";
import { InputError } from "../../problem/input-error.js";

/** Gives the job's id. */
export function runSbatch(options: readonly string[], script: string, env = process.env): string {
  const input = `#!/bin/sh\n${script}\n`;
  const { error, status, stdout, stderr } = spawnSync("sbatch", ["--parsable", ...withoutQuiet(options)], {
    input,
    env,
    encoding: "utf8",
  });
  if (stdout === null || stdout === undefined) {
    throw new InputError(`cannot run sbatch (${(error as NodeJS.ErrnoException).code}). Is this a Slurm login node?`);
  }
  if (status === 0) {
    const id = /^\d+(?=;|$)/m.exec(stdout)?.[0];
    if (id === undefined) throw new InputError(`sbatch gave no job id: ${`${stdout}${stderr}`.trim()}`);
    return id;
  }
  const advice = /invalid job array specification/i.test(stderr) ? `. ${arraySizeAdvice()}` : "";
  throw new InputError(`sbatch refused the job: ${stderr.trim()}${advice}`);
}

/** A quiet sbatch does not print the id. */
function withoutQuiet(options: readonly string[]): string[] {
  return options
    .filter((option) => !/^(-Q|--qui(et?)?)$/.test(option))
    .map((option) => option.replace(/^(-[HOsvW]*)Q/, "$1"));
}

function arraySizeAdvice(): string {
  const { stdout } = spawnSync("scontrol", ["show", "config"], { encoding: "utf8" });
  const size = /^MaxArraySize\s*=\s*(\d+)/m.exec(stdout ?? "")?.[1];
  if (size === "0") return "This cluster's MaxArraySize is 0, so it takes no job arrays";
  return (
    `Task numbers must be below Slurm's MaxArraySize, which is ${size === undefined ? "1001 by default" : `${size} here`}, ` +
    `so --shards can be at most ${Number(size ?? 1001) - 1}. To use more cores, add --sbatch=--cpus-per-task=N`
  );
}

/**
 * Without --array and --dependency. sbatch also takes any unambiguous beginning of a long name, the letters -a and -d,
 * those letters after others that have no value, and the value in a word of its own.
 */
export function withoutArrayOrDependency(options: readonly string[]): string[] {
  const kept: string[] = [];
  for (let i = 0; i < options.length; i++) {
    const [, name, value] = /^--(ar\w*|dep\w*)(=.*)?$/s.exec(options[i]) ?? [];
    const short = /^-([HOQsvW]*)[ad](.*)$/s.exec(options[i]);
    if (name !== undefined && ["array", "dependency"].some((whole) => whole.startsWith(name))) {
      if (value === undefined) i++;
    } else if (short !== null) {
      if (short[1] !== "") kept.push(`-${short[1]}`);
      if (short[2] === "") i++;
    } else kept.push(options[i]);
  }
  return kept;
}
