/** A solver that is a program of its own, started once for each model. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ioError } from "../../problem/files/io-error.js";
import type { Sandbox } from "./sandbox.js";
import { type ProcessLimits, type ProcessResult, watch } from "./watch.js";

export function runProcess(
  sandbox: Sandbox,
  command: readonly string[],
  limits: ProcessLimits,
): Promise<ProcessResult> {
  const child = sandbox.launch(command);
  return watch(child, limits, () => sandbox.end(child));
}

/** Each run has a new folder, so that it cannot be credited with the files of the run before. */
export async function withFiles<T>(
  sandbox: Sandbox,
  files: Readonly<Record<string, string>>,
  work: (path: (name: string) => string) => Promise<T>,
): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(sandbox.folder, "run-"));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  } catch (error) {
    throw ioError(error, "written", sandbox.folder);
  }
  try {
    return await work((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The shell's codes for a program that is not there, or cannot be run. */
export function didNotStart({ event }: ProcessResult): boolean {
  return event.kind === "exit" && (event.code === 126 || event.code === 127);
}
