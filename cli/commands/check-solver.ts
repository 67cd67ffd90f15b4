import { statSync } from "node:fs";
import type { Command } from "commander";
import { digest } from "../../problem/digest.js";
import { writeFileAtomic } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { presentSolver } from "../../report/summaries/solver/present.js";
import { printable } from "../../report/text/text.js";
import { openSolver, SOLVER_NAMES, type Solver } from "../../solvers/adapters/solver.js";
import { solverJob } from "../../solvers/check/campaign.js";
import { baselineOf } from "../../solvers/check/summary.js";
import { baselineText, readBaseline } from "../../solvers/trials/baseline.js";
import { DEFAULT_RUNS, SOLVER_JOB, type SolverSettings } from "../../solvers/trials/settings.js";
import { checkOptions, choiceRounds } from "../../solvers/trials/varied-options.js";
import { deliver } from "../campaign/deliver.js";
import type { CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { command } from "../command.js";
import { checkOutputFiles } from "../report-flag.js";
import { addSolverFlags, conditionsOf, type SolverFlags, testedSettings } from "../solvers/flags.js";
import { addProblemFlags, campaignFlags, type ProblemFlags, problemsOf } from "../solvers/problems.js";
import { SOLVER_REPLAYS } from "../solvers/replay.js";
import { tell } from "../terminal/output.js";

interface Flags extends CampaignFlags, SolverFlags, ProblemFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

export function checkSolverCommand(): Command {
  const check = command("solver", "give a solver problems, judge its answers exactly, and shrink its failures", [
    "gomory check solver glpk.js --time 30 --out failures",
    "gomory check solver cbc model.lp",
    "gomory check solver scip --vary-options --time 60",
    "gomory check solver cbc --deep --time 60",
    "gomory check solver --module ./solver.mjs --seed 1 --junit solver.xml",
    "gomory check solver --command 'python3 solver.py {json}' --baseline known.json",
    "gomory check solver --server 'julia solver.jl' --time 60",
  ])
    .argument("[NAME]", `${SOLVER_NAMES.join(", ")}; left out with --module, --command or --server`)
    .argument("[FILE...]", `models to give it; without any, ${DEFAULT_RUNS} random problems`);
  addSolverFlags(check, "; on random problems, less for built-in solvers or a short --time")
    .option("--baseline <F>", "let the failures that this file knows pass")
    .option("--update-baseline", "write this run's failures to the --baseline file");
  return addProblemFlags(check).action(run);
}

async function run(name: string | undefined, rest: string[], given: Flags): Promise<void> {
  const isNamed =
    (given.solver ?? given.module ?? given.command ?? given.server) === undefined ||
    SOLVER_NAMES.some((one) => one === name);
  if (isNamed && name !== undefined && given.solver !== undefined) throw new InputError("name only one solver");
  const flags = isNamed ? { solver: name, ...given } : given;
  const files = isNamed || name === undefined ? rest : [name, ...rest];
  const asked = conditionsOf(flags, files.length === 0 && !flags.corpus && !flags.deep);
  const inputs = [...files, ...(flags.module === undefined ? [] : [flags.module])];
  const remember = await wantsNewBaseline(flags, inputs);
  const { source, listed, size } = await problemsOf(asked.solver, files, flags);
  const baseline = flags.baseline === undefined || remember ? null : await readBaseline(flags.baseline);
  // A solver that is missing, or refuses an option, is reported before any worker starts.
  const probe = (await openSolver(asked.solver)) as Solver;
  const conditions = await checkOptions(probe, asked, flags.varyOptions ?? false).finally(probe.close);

  const settings: SolverSettings = {
    ...testedSettings(conditions, probe.version, source, flags),
    baseline: baseline && digest(baseline),
    remember,
  };
  if (flags.baseline !== undefined) inputs.push(flags.baseline);
  const result = await hostCampaign(
    {
      job: SOLVER_JOB,
      settings,
      size: size && size + listed.length * choiceRounds(settings),
      defaultRuns: DEFAULT_RUNS,
      inputs,
      isRepeatable: false,
      options: () => solverJob({ listed, baseline }),
    },
    campaignFlags(source, flags),
  );
  await deliver(flags, result, presentSolver(result, SOLVER_REPLAYS, flags.out), inputs);
  if (flags.baseline === undefined || !remember) return;
  const known = baselineOf(result);
  if (known !== null) writeFileAtomic(flags.baseline, baselineText(known));
  tell(`${known === null ? "did not write" : "wrote"} the baseline ${printable(flags.baseline)}`);
}

async function wantsNewBaseline(
  { baseline, updateBaseline, shard, report, junit }: Flags,
  inputs: readonly string[],
): Promise<boolean> {
  if (!updateBaseline) return false;
  if (baseline === undefined) throw new InputError("--update-baseline needs --baseline, the file to write");
  if (shard !== undefined) throw new InputError("--update-baseline needs a whole campaign, not a shard");
  checkOutputFiles({ report, junit, baseline }, inputs);
  // Only a baseline is replaced, and none of a newer format.
  if (statSync(baseline, { throwIfNoEntry: false })?.size) await readBaseline(baseline);
  return true;
}
