import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, onTestFinished, test } from "vitest";
import { packageFile } from "./package-files.js";

/** A folder with these files, removed when the test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "gomory-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Other people's models, which lie beside the checkout or are absent. Tests that need them use `test.skipIf`. */
export const SHARED_MODELS = packageFile("../shared/models");
export const hasSharedModels = existsSync(SHARED_MODELS);

/** Whether there are `sh`, signals, process groups, file modes and symbolic links. */
export const isPosix = process.platform !== "win32";

export const posixTest = test.skipIf(!isPosix);

/** The same for every test of a file. No solver can be run without process groups. */
export function skipUnlessPosix(): void {
  beforeEach(({ skip }) => skip(!isPosix, "needs a POSIX system"));
}

/** Under CI a missing program fails its tests instead of skipping them. */
export function lacksProgram(program: string): boolean {
  return process.env.CI !== "true" && spawnSync("sh", ["-c", `command -v ${program}`]).status !== 0;
}
