/** Prints a campaign's result, and writes the files that the flags ask for. */
import { join } from "node:path";
import { type Result, toStored } from "../../campaign/result.js";
import { checkOutputPath, ensureFolder, writeFileAtomic } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { documentText } from "../../report/document/text.js";
import type { Presentation } from "../../report/summaries/campaign.js";
import { finish, warn } from "../command.js";
import { EXIT, VERDICT_EXITS } from "../exit.js";
import { checkOutputFiles, writeReport } from "../report-flag.js";
import type { OutputFlags } from "./flags.js";

const EXPORTS = ["csv", "svg"] as const;

/** Before the long work, so that none of it is lost to a bad path. */
export function checkOutputs({ out, junit, csv, svg, report }: OutputFlags, inputs: readonly string[]): void {
  if (out !== undefined) ensureFolder(out);
  checkOutputFiles({ report, junit, csv, svg }, inputs);
}

export async function deliver(
  flags: OutputFlags & { readonly shard?: unknown },
  result: Result,
  presentation: Presentation,
  inputs: readonly string[] = [],
): Promise<void> {
  const { out, junit } = flags;
  const { document } = presentation;
  const lacking = EXPORTS.find((name) => flags[name] !== undefined && presentation[name] === undefined);
  if (lacking !== undefined)
    throw new InputError(`--${lacking} is for compare, and this campaign is ${result.plan.job}`);
  // The result is printed first: a full disk must not take it away.
  finish(flags, {
    exitCode: result.state === "running" ? EXIT.interrupted : VERDICT_EXITS[document.verdict.tone],
    // A shard's JSON output can be given to `merge`, just as its file in --out can.
    json: flags.shard === undefined ? presentation.json : { ...presentation.json, ...toStored(result) },
    text: () => documentText(document),
  });
  if (junit !== undefined) {
    // The XML library takes as long to load as a small campaign takes to run.
    const { junitXml } = await import("../../report/junit.js");
    writeFileAtomic(junit, junitXml(`gomory ${result.plan.job}`, result.seconds, presentation.cases));
  }
  await writeReport(flags.report, async () => (await import("../../report/document/html.js")).documentPage(document));
  for (const name of EXPORTS) {
    const [path, make] = [flags[name], presentation[name]];
    if (path !== undefined && make !== undefined) writeFileAtomic(path, await make(warn));
  }
  if (out === undefined) return;
  for (const { name, text } of presentation.files) {
    checkOutputPath(join(out, name), [...inputs]);
    writeFileAtomic(join(out, name), text);
  }
}
