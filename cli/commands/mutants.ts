import { randomInt } from "node:crypto";
import type { Command } from "commander";
import { MUTANT_NAMES, mutantNamed } from "../../properties/mutants/mutants.js";
import { judgeMutants, type Report } from "../../properties/mutants/report.js";
import { interruptedText, mutantsText } from "../../report/summaries/mutants.js";
import { addTimeFlag, seedOption } from "../arguments.js";
import { choose } from "../choices.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { interruptible } from "../interrupt.js";
import { startProgress } from "../terminal/progress.js";

interface Flags {
  readonly json?: boolean;
  readonly seed?: number;
  readonly time?: number;
}

export function mutantsCommand(): Command {
  const mutants = command("mutants", "run wrong variants of the algorithms, and show which checks catch each", [
    "gomory mutants",
    "gomory mutants plain-ratio-test lambda-rounded-down --seed 1",
  ]);
  return addTimeFlag(mutants)
    .argument("[NAME...]", `only these, each with its description; without any, all ${MUTANT_NAMES.length}`)
    .addOption(seedOption())
    .action(run);
}

function run(names: string[], flags: Flags): void {
  const chosen = names.length === 0 ? MUTANT_NAMES : names.map((name) => choose("mutant", name, MUTANT_NAMES));
  const { seed = randomInt(2 ** 31) } = flags;
  const tried: Report["mutants"][number][] = [];
  const bar = startProgress();
  const judge = (): Report =>
    judgeMutants([...new Set(chosen)].map(mutantNamed), seed, {
      onProgress: (share, name) => bar.update(share, () => name),
      onMutant: (mutant) => tried.push(mutant),
    });
  const report = interruptible(judge, flags.time);
  bar.stop();
  if (typeof report === "string") {
    const interrupted = report === "interrupted";
    const json = { ok: false, interrupted, seed, mutants: tried };
    const exitCode = interrupted ? EXIT.interrupted : EXIT.undecided;
    finish(flags, { exitCode, json, text: () => interruptedText(tried, seed, report) });
  } else {
    const replay = (mutant: string): string => `gomory verify --mutant ${mutant} --seed ${seed}`;
    const text = (): string => mutantsText(report, names.length > 0, replay);
    finish(flags, { exitCode: report.ok ? EXIT.done : EXIT.fault, json: report, text });
  }
}
