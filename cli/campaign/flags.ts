/** The flags that every campaign takes. */
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Shard } from "../../campaign/job.js";
import type { DeepFamilyName } from "../../properties/generators/deep.js";
import { FAMILY_NAMES, type FamilyName, PURE_FAMILIES } from "../../properties/generators/families.js";
import { addTimeFlag, seedOption, wholeNumber } from "../arguments.js";
import { someOf } from "../choices.js";
import { reportOption } from "../report-flag.js";

/** Where a campaign's result goes. `merge` takes these too. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly junit?: string;
  readonly report?: string;
  readonly csv?: string;
  readonly svg?: string;
}

export interface CampaignFlags extends OutputFlags {
  readonly runs?: number;
  readonly time?: number;
  readonly seed?: number;
  readonly family?: readonly (FamilyName | DeepFamilyName | "all")[];
  readonly problem?: number;
  readonly workers?: number;
  readonly shard?: Shard;
}

/** `others` are the families that another flag of the command offers. */
export function addCampaignFlags(command: Command, families = PURE_FAMILIES, others: readonly string[] = []): Command {
  addTimeFlag(command)
    .option("--runs <N>", "how many problems", wholeNumber(1))
    .option(
      "--family <F>",
      `all, or only these families: ${families.join(", ")}`,
      someOf("family", [...new Set([...FAMILY_NAMES, ...others, "all"])]),
    )
    .addOption(
      new Option("--problem <K>", "replay problem K of the seed")
        .argParser(wholeNumber(0))
        .conflicts(["runs", "shard"]),
    );
  return addRunnerFlags(command);
}

/** For a campaign that has problems of its own. */
export function addRunnerFlags(command: Command): Command {
  command
    .addOption(seedOption())
    .addOption(
      new Option("--workers <N>", "how many threads (default: one for each core)")
        .argParser(wholeNumber(1))
        .env("GOMORY_WORKERS"),
    )
    .option("--shard <I/N>", "do part I of N, counted from 1, for `gomory merge`", shard);
  return addOutputFlags(command, "save progress and failures here, and resume from here");
}

export function addOutputFlags(command: Command, out: string): Command {
  return command
    .option("--out <DIR>", out)
    .option("--junit <F>", "write the result as JUnit XML")
    .addOption(reportOption("the result"));
}

/** The outputs that only a comparison has. */
export function addExportFlags(command: Command, when = ""): Command {
  return command
    .option("--csv <F>", `${when}write a row for each run`)
    .option("--svg <F>", `${when}write the performance profiles as a figure`);
}

function shard(text: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 1/4.");
}
