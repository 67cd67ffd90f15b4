import type { Command } from "commander";
import { InputError } from "../../problem/input-error.js";
import { presentSeparator } from "../../report/summaries/solver/separator.js";
import { FEATURES } from "../../solvers/adapters/capabilities.js";
import { openSeparator } from "../../solvers/adapters/separator.js";
import { baselineOf } from "../../solvers/check/summary.js";
import { SEPARATOR_JOB, separatorJob } from "../../solvers/separators/campaign.js";
import { summarizeSeparator } from "../../solvers/separators/summary.js";
import { DEFAULT_RUNS, MEGABYTES, TIMEOUT_SECONDS, TOLERANCE } from "../../solvers/trials/settings.js";
import { choiceRounds } from "../../solvers/trials/varied-options.js";
import { seconds, wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import { hostCampaign } from "../campaign/host.js";
import { someOf } from "../choices.js";
import { command } from "../command.js";
import { addModelFlags } from "../model-input.js";
import { addBaselineFlags, type BaselineFlags, baselineFor, updateBaseline } from "../solvers/baseline.js";
import { conditionsOf, option, type SolverFlags, testedSettings, tolerance } from "../solvers/flags.js";
import { addProblemFlags, campaignFlags, type ProblemFlags, problemsOf } from "../solvers/problems.js";
import { SEPARATOR_REPLAYS } from "../solvers/replay.js";

type Flags = BaselineFlags & SolverFlags & ProblemFlags;

export function checkSeparatorCommand(): Command {
  const check = command("separator", "give a cut generator fractional vertices, and prove or refute each of its cuts", [
    "gomory check separator --module examples/separator.mjs --family all",
    "gomory check separator model.lp --command './cuts'",
    "gomory check separator --server 'python3 cuts.py' --deep --time 60 --out failures",
  ]).argument("[FILE...]", `models to give it; without any, ${DEFAULT_RUNS} random problems`);
  addModelFlags(check)
    .option("--module <F>", "a JavaScript or TypeScript module that exports separate(problem, vertex)")
    .option("--command <CMD>", "a program, run once for each problem; it reads {problem, vertex} as a line of JSON")
    .option("--server <CMD>", "a program, started once; it reads that line for each problem, and prints a list of cuts")
    .option("--option <NAME=VALUE>", "a setting of its own, which it gets in problem.options; may be repeated", option)
    .option("--vary-options", "try your --option values in turn, and find those that a failure needs")
    .option("--exact", "it takes numbers that a double cannot hold")
    .option("--lacks <LIST>", `what it cannot take: ${FEATURES.join(", ")}`, someOf("feature", FEATURES))
    .option(
      "--tolerance <T>",
      `a point may break a cut whose largest coefficient is 1 by this (default: ${TOLERANCE})`,
      tolerance,
    )
    .option("--relative", "the tolerance is a share of the cut's limit, where that is above 1")
    .option("--no-relative", "the tolerance is absolute, as it is by default")
    .option(
      "--timeout <S>",
      `seconds until silence is a hang (default: ${TIMEOUT_SECONDS}, or less with a short --time)`,
      seconds,
    )
    .option("--memory <MB>", `past this, it is stopped (default: ${MEGABYTES})`, wholeNumber(1));
  return addProblemFlags(addBaselineFlags(check)).action(run);
}

async function run(files: string[], flags: Flags): Promise<void> {
  if ([flags.module, flags.command, flags.server].filter((one) => one !== undefined).length !== 1)
    throw new InputError("give the separator with one of --module, --command and --server");
  const conditions = conditionsOf(flags, files.length === 0 && !flags.corpus && !flags.deep);
  const inputs = [...files, ...(flags.module === undefined ? [] : [flags.module])];
  const { baseline, stored } = await baselineFor(flags, inputs);
  const { source, listed, size } = await problemsOf(conditions.solver, files, flags);
  // A module that does not load is reported before any worker starts.
  const probe = await openSeparator(conditions.solver);
  await probe.close();
  const settings = { ...testedSettings(conditions, probe.version, source, flags), ...stored };
  if (flags.baseline !== undefined) inputs.push(flags.baseline);
  const result = await hostCampaign(
    {
      job: SEPARATOR_JOB,
      settings,
      size: size && size + listed.length * choiceRounds(settings),
      defaultRuns: DEFAULT_RUNS,
      inputs,
      isRepeatable: false,
      options: () => separatorJob({ listed, baseline }),
    },
    campaignFlags(source, flags),
  );
  await deliver(flags, result, presentSeparator(result, SEPARATOR_REPLAYS, flags.out), inputs);
  updateBaseline(flags, baselineOf(result, summarizeSeparator(result)));
}
