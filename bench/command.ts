/** Runs the built command as a user would, in a process of its own. */
import { spawnSync } from "node:child_process";
import { packageFile } from "../problem/package-files.js";

export interface Usage {
  /** What it printed. */
  readonly json: unknown;
  readonly cycles: number;
  readonly wallSeconds: number;
  /** Of all its threads. */
  readonly processorSeconds: number;
  readonly peakMegabytes: number;
}

const REPORT_USAGE = `data:text/javascript,
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

export function gomory(...words: readonly string[]): Usage {
  return gomoryAt(packageFile("dist/cli/main.js"), words);
}

export function gomoryAt(main: string, words: readonly string[]): Usage {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", REPORT_USAGE, main, ...words, "--json"], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const wallSeconds = (performance.now() - started) / 1000;
  const [, printed, errors, usage] = output.map(String);
  if (status !== 0) throw new Error(`gomory ${words.join(" ")} exited with ${status}\n${errors}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  const processorSeconds = (userCPUTime + systemCPUTime) / 1e6;
  const json = JSON.parse(printed);
  return { json, cycles: json.cycles, wallSeconds, processorSeconds, peakMegabytes: (maxRSS * 1024) / 1e6 };
}

export const SEED = 1;

/** A campaign over the default families. */
export function verify(problems: number, { engine = "fast", oracleRate = 0, workers = 1 } = {}): Usage {
  const flags = { runs: problems, seed: SEED, engine, "oracle-rate": oracleRate, workers };
  return gomory("verify", ...Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, `${value}`]));
}
