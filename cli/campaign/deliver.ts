/** Prints a campaign's result, and writes the files that the flags ask for. */
import { join } from "node:path";
import { type Result, toStored } from "../../campaign/result.js";
import { checkOutputPath, ensureFolder, writeFileAtomic } from "../../problem/files/write.js";
import type { TestCase } from "../../report/junit.js";
import type { Page } from "../../report/page.js";
import { finish, type Output } from "../command.js";
import { EXIT } from "../exit.js";
import { checkReportPath, writeReport } from "../report-flag.js";
import type { OutputFlags } from "./flags.js";

/** A result in all its forms. It is made from the result alone, so that `merge` can make it too. */
export interface Presentation extends Output {
  readonly json: object;
  readonly cases: readonly TestCase[];
  /** For the --out folder, by name. */
  readonly files: readonly { readonly name: string; readonly text: string }[];
  page(): Promise<Page>;
}

/** Before the long work, so that none of it is lost to a bad path. */
export function checkOutputs({ out, junit, report }: OutputFlags, inputs: readonly string[]): void {
  if (out !== undefined) ensureFolder(out);
  if (junit !== undefined) checkOutputPath(junit, [...inputs]);
  checkReportPath(report, inputs, { junit });
}

export async function deliver(
  flags: OutputFlags & { readonly shard?: unknown },
  result: Result,
  presentation: Presentation,
  inputs: readonly string[] = [],
): Promise<void> {
  const { out, junit } = flags;
  // The result is printed first: a full disk must not take it away.
  finish(flags, {
    exitCode: result.state === "running" ? EXIT.interrupted : presentation.exitCode,
    // A shard's JSON output can be given to `merge`, just as its file in --out can.
    json: flags.shard === undefined ? presentation.json : { ...presentation.json, ...toStored(result) },
    text: presentation.text,
  });
  if (junit !== undefined) {
    // The XML library takes as long to load as a small campaign takes to run.
    const { junitXml } = await import("../../report/junit.js");
    writeFileAtomic(junit, junitXml(`gomory ${result.plan.job}`, result.seconds, presentation.cases));
  }
  await writeReport(flags.report, presentation.page);
  if (out === undefined) return;
  for (const { name, text } of presentation.files) {
    checkOutputPath(join(out, name), [...inputs]);
    writeFileAtomic(join(out, name), text);
  }
}
