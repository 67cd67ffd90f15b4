import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { packageFile } from "../problem/package-files.js";

export const MAIN = packageFile("dist/cli/main.js");

/** Most runs here are over before V8's optimiser, on its own thread, has paid for itself. */
export const NODE_WORDS = ["--no-opt", MAIN];

/** Runs the built command as a user would. */
export function gomory(args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...NODE_WORDS, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Starts the command and leaves it running. It is killed when the test ends. */
export function launch(args: string[], options = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], options);
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...output, json: () => JSON.parse(output.stdout) }));
  return { child, output, ended };
}

/** The results that a campaign has saved in its --out folder so far. */
export function savedShards(folder: string) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[a-z].*-of-\d+\.json$/.test(name)) : [];
  return names.sort().map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).result);
}

export const SOON = { timeout: 120_000, interval: 20 };
