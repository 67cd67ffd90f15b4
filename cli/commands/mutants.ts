import { randomInt } from "node:crypto";
import type { Command } from "commander";
import { MUTANT_NAMES, mutantNamed } from "../../properties/mutants/mutants.js";
import { judgeMutants, type Report } from "../../properties/mutants/report.js";
import { interruptedText, mutantsText } from "../../report/summaries/mutants.js";
import { wholeNumber } from "../arguments.js";
import { choose } from "../choices.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { interruptible } from "../interrupt.js";
import { startProgress } from "../terminal/progress.js";

interface Flags {
  readonly json?: boolean;
  readonly seed?: number;
}

export function mutantsCommand(): Command {
  return command("mutants", "run wrong variants of the algorithms, and show which checks catch each", [
    "gomory mutants",
    "gomory mutants plain-ratio-test lambda-rounded-down --seed 1",
  ])
    .argument("[NAME...]", `only these, each with its description; without any, all ${MUTANT_NAMES.length}`)
    .option("--seed <S>", "the seed (default: a fresh one)", wholeNumber(-Number.MAX_SAFE_INTEGER))
    .action(run);
}

function run(names: string[], flags: Flags): void {
  const chosen = names.length === 0 ? MUTANT_NAMES : names.map((name) => choose("mutant", name, MUTANT_NAMES));
  const { seed = randomInt(2 ** 31) } = flags;
  const tried: Report["mutants"][number][] = [];
  const bar = startProgress();
  const report = interruptible(() =>
    judgeMutants([...new Set(chosen)].map(mutantNamed), seed, {
      onProgress: (share, name) => bar.update(share, () => name),
      onMutant: (mutant) => tried.push(mutant),
    }),
  );
  bar.stop();
  if (typeof report === "string") {
    const json = { ok: false, interrupted: true, seed, mutants: tried };
    finish(flags, { exitCode: EXIT.interrupted, json, text: () => interruptedText(tried, seed) });
  } else {
    const replay = (mutant: string): string => `gomory verify --mutant ${mutant} --seed ${seed}`;
    const text = (): string => mutantsText(report, names.length > 0, replay);
    finish(flags, { exitCode: report.ok ? EXIT.done : EXIT.fault, json: report, text });
  }
}
