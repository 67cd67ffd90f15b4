import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import { InputError } from "../../problem/input-error.js";
import { presentSolver } from "../../report/summaries/solver/present.js";
import { openSolver, SOLVER_NAMES, type Solver } from "../../solvers/adapters/solver.js";
import { solverJob } from "../../solvers/check/campaign.js";
import { baselineOf, summarizeSolver } from "../../solvers/check/summary.js";
import { DEFAULT_RUNS, SOLVER_JOB, type SolverSettings } from "../../solvers/trials/settings.js";
import { checkOptions, choiceRounds } from "../../solvers/trials/varied-options.js";
import { deliver } from "../campaign/deliver.js";
import { hostCampaign } from "../campaign/host.js";
import { command } from "../command.js";
import { addBaselineFlags, type BaselineFlags, baselineFor, updateBaseline } from "../solvers/baseline.js";
import { addSolverFlags, conditionsOf, type SolverFlags, testedSettings } from "../solvers/flags.js";
import { addProblemFlags, campaignFlags, type ProblemFlags, problemsOf } from "../solvers/problems.js";
import { SOLVER_REPLAYS } from "../solvers/replay.js";

type Flags = BaselineFlags & SolverFlags & ProblemFlags;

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
  addSolverFlags(check, "; on random problems, less for built-in solvers or a short --time");
  return addProblemFlags(addBaselineFlags(check)).action(run);
}

async function run(name: string | undefined, rest: string[], given: Flags): Promise<void> {
  const isNamed =
    (given.solver ?? given.module ?? given.command ?? given.server) === undefined ||
    SOLVER_NAMES.some((one) => one === name);
  if (isNamed && name !== undefined && given.solver !== undefined) throw new InputError("name only one solver");
  const flags = isNamed ? { solver: name, ...given } : given;
  const files = isNamed || name === undefined ? rest : [name, ...rest];
  const asked = conditionsOf(flags, files.length === 0 && !flags.corpus && !flags.deep);
  if (files.length === 0 && !flags.deep) compileLess();
  const inputs = [...files, ...(flags.module === undefined ? [] : [flags.module])];
  const { baseline, stored } = await baselineFor(flags, inputs);
  const { source, listed, size } = await problemsOf(asked.solver, files, flags);
  // A solver that is missing, or refuses an option, is reported before any worker starts.
  const probe = (await openSolver(asked.solver)) as Solver;
  const conditions = await checkOptions(probe, asked, flags.varyOptions ?? false).finally(probe.close);

  const settings: SolverSettings = { ...testedSettings(conditions, probe.version, source, flags), ...stored };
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
  updateBaseline(flags, baselineOf(result, summarizeSolver(result)));
}

/** Tiny problems make no loop hot, and V8's inlining would take a third of the processor time. Measured on Node 20. */
function compileLess(): void {
  if (process.version.startsWith("v20.")) setFlagsFromString("--no-turbo-inlining");
}
