import { spawnSync } from "node:child_process";
import { packageFile } from "../problem/package-files.js";

export const MAIN = packageFile("dist/cli/main.js");

/** Runs the built command as a user would. */
export function gomory(args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
