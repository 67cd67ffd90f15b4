import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  fstatSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { isPosix } from "../problem/files.testkit.js";
import { packageFile } from "../problem/package-files.js";

export const MAIN = packageFile("dist/cli/main.js");

const V8_FLAGS = process.env.TEST_V8_FLAGS?.split(" ") ?? [];
export const NODE_WORDS = [...V8_FLAGS, MAIN];

/**
 * Runs the built command as a user would. To load it takes longer than most runs do, so they take turns in one process.
 * A run that is given any option of `spawnSync` but `cwd`, or that names a device, has a process of its own.
 */
export function gomory(args: string[], options = {}) {
  const isPlain =
    Object.keys(options).every((name) => name === "cwd") && !args.some((word) => `${word}`.includes("/dev/"));
  const { status, stdout, stderr } =
    isPosix && isPlain
      ? runWarm(args, options.cwd)
      : spawnSync(process.execPath, [...NODE_WORDS, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

let warm = null;

/** Named pipes, since a test waits for the reply without an event loop. The process ends when they close. */
function startWarm() {
  const folder = mkdtempSync(join(tmpdir(), "gomory-warm-"));
  const pipes = ["requests", "replies"].map((name) => join(folder, name));
  execFileSync("mkfifo", pipes);
  const outputs = ["stdout", "stderr"].map((name) => openSync(join(folder, name), "a+"));
  const words = [...V8_FLAGS, packageFile("cli/warm.testkit.mjs"), ...pipes];
  spawn(process.execPath, words, { stdio: ["ignore", ...outputs] }).unref();
  const [requests, replies] = [openSync(pipes[0], "w"), openSync(pipes[1], "r")];
  rmSync(folder, { recursive: true });
  return { requests, replies, outputs };
}

export function runWarm(args: string[], cwd = ".", env = process.env) {
  warm ??= startWarm();
  writeSync(warm.requests, `${JSON.stringify({ args: args.map(String), cwd: resolve(cwd), env })}\n`);
  const status = Buffer.alloc(1);
  const hasDied = readSync(warm.replies, status) === 0;
  const [stdout, stderr] = warm.outputs.map((output) => {
    const written = Buffer.alloc(fstatSync(output).size);
    readSync(output, written, { position: 0 });
    ftruncateSync(output);
    return `${written}`;
  });
  if (!hasDied) return { status: status[0], stdout, stderr };
  warm = null;
  throw new Error(`gomory ${args.join(" ")} took its process down:\n${stderr}`);
}

/** Starts the command and leaves it running. It is killed when the test ends. */
export function launch(args: string[], options = {}) {
  const child = spawn(process.execPath, [...NODE_WORDS, ...args], options);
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
