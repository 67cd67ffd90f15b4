/** All that a command loads of the reports before one is asked for. */
import { resolve } from "node:path";
import { Option } from "commander";
import { checkOutputPath } from "../problem/files/write.js";
import { InputError } from "../problem/input-error.js";
import type { Page } from "../report/page.js";

export function reportOption(what: string): Option {
  return new Option("--report <F.html>", `write ${what} as one HTML page that works offline`);
}

/** Before the long work. The files are given by their flags. */
export function checkOutputFiles(files: Readonly<Record<string, string | undefined>>, inputs: readonly string[]): void {
  const given = Object.entries(files).flatMap(([flag, path]) => (path === undefined ? [] : [{ flag, path }]));
  for (const { flag, path } of given) {
    const first = given.find((other) => resolve(other.path) === resolve(path))?.flag;
    if (first !== flag) throw new InputError(`--${first} and --${flag} name the same file`);
    checkOutputPath(path, inputs);
  }
}

export async function writeReport(path: string | undefined, page: () => Promise<Page>): Promise<void> {
  if (path !== undefined) (await import("../report/page.js")).writePage(path, await page());
}
