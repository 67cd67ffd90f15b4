/** All that a command loads of the reports before one is asked for. */
import { resolve } from "node:path";
import { Option } from "commander";
import { checkOutputPath } from "../problem/files/write.js";
import { InputError } from "../problem/input-error.js";
import type { Page } from "../report/page.js";

export function reportOption(what: string): Option {
  return new Option("--report <F.html>", `write ${what} as one HTML page that works offline`);
}

/** Before the long work. `others` are the command's other output files, by flag. */
export function checkReportPath(
  path: string | undefined,
  inputs: readonly string[],
  others: Readonly<Record<string, string | undefined>> = {},
): void {
  if (path === undefined) return;
  const [flag] =
    Object.entries(others).find(([, other]) => other !== undefined && resolve(other) === resolve(path)) ?? [];
  if (flag !== undefined) throw new InputError(`--report and --${flag} name the same file`);
  checkOutputPath(path, inputs);
}

export async function writeReport(path: string | undefined, page: () => Promise<Page>): Promise<void> {
  if (path !== undefined) (await import("../report/page.js")).writePage(path, await page());
}
