import { randomInt } from "node:crypto";
import type { Command } from "commander";
import { type ClaimOptions, DEFAULT_RUNS, LEAST_CASES } from "../../properties/claims/check.js";
import { CLAIM_CYCLES } from "../../properties/claims/runner.js";
import { TENDENCY_CYCLES } from "../../properties/claims/tendency.js";
import { seconds, wholeNumber } from "../arguments.js";
import { hearClaims } from "../claims/host.js";
import { type ClaimsReport, exitCodeOf } from "../claims/report.js";
import { claimsText } from "../claims/text.js";
import { command, finish } from "../command.js";
import { withInterrupt } from "../interrupt.js";
import { checkReportPath, reportOption, writeReport } from "../report-flag.js";

interface Flags extends ClaimOptions {
  readonly json?: boolean;
  readonly module?: string;
  readonly report?: string;
  readonly timeout: number;
}

export function claimsCommand(): Command {
  return command("claims", "put the textbook's claims, or your own, on trial", [
    "gomory claims",
    "gomory claims objective-always-falls --seed 1",
    "gomory claims --module ./mine.mjs",
  ])
    .argument("[ID...]", "only these claims")
    .option("--module <F>", "try the claims that this module exports, instead of the textbook's")
    .option("--seed <S>", "the seed (default: a fresh one)", wholeNumber(-Number.MAX_SAFE_INTEGER))
    .option(
      "--runs <N>",
      `random problems for each claim (default: ${DEFAULT_RUNS}, and more until ${LEAST_CASES} meet the premise)`,
      wholeNumber(1),
    )
    .option(
      "--max-cycles <N>",
      `for each run (default: ${CLAIM_CYCLES}; tendencies: ${TENDENCY_CYCLES})`,
      wholeNumber(1),
    )
    .option("--timeout <S>", "with --module: how long one problem may take", seconds, 10)
    .addOption(reportOption("the verdicts and counterexamples"))
    .action(run);
}

async function run(ids: string[], flags: Flags): Promise<void> {
  const { module, seed = randomInt(2 ** 31), runs, maxCycles, timeout } = flags;
  checkReportPath(flags.report, module === undefined ? [] : [module]);
  const report = await withInterrupt(async (signal): Promise<ClaimsReport> => {
    const { claims, notTried } = await hearClaims({ ids, module, seed, runs, maxCycles }, timeout, signal);
    const interrupted = signal.aborted;
    const ok = !interrupted && claims.every(({ verdict, expected }) => verdict === expected);
    return { ok, seed, maxCycles: maxCycles ?? CLAIM_CYCLES, interrupted, claims, notTried };
  });
  finish(flags, { exitCode: exitCodeOf(report), json: report, text: () => claimsText(report) });
  await writeReport(flags.report, async () =>
    (await import("../../report/campaign/claims.js")).claimsPage(report, module),
  );
}
