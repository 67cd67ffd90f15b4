import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { SKIPPED } from "./measurement.js";

/** The paths of these files, anywhere under the folder; or else what to show in place of a value. */
export function findModels(folder: string | undefined, names: readonly string[]): string[] | string {
  if (folder === undefined) return `${SKIPPED}: it needs --models FOLDER`;
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const found = names.map((name) => paths.find((path) => basename(path) === name));
  const missing = names.filter((_, k) => found[k] === undefined);
  if (missing.length > 0) return `${SKIPPED}: ${folder} lacks ${missing.join(", ")}`;
  return found.map((path) => join(folder, path as string));
}
