import { statSync } from "node:fs";
import type { Command } from "commander";
import { commandDigest, moduleDigest } from "../../campaign/code.js";
import { caseAnswer, caseModel } from "../../corpus/problem.js";
import { digest } from "../../problem/digest.js";
import { checkOutputPath, writeFileAtomic } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { MIXED_FAMILIES } from "../../properties/generators/families.js";
import type { Source } from "../../properties/generators/source.js";
import { presentSolver } from "../../report/summaries/solver/present.js";
import { printable } from "../../report/text/text.js";
import { openSolver, SOLVER_NAMES, type Solver, type SolverSpec } from "../../solvers/adapters/solver.js";
import { solverJob } from "../../solvers/check/campaign.js";
import { baselineOf } from "../../solvers/check/summary.js";
import { baselineText, readBaseline } from "../../solvers/trials/baseline.js";
import {
  DEFAULT_RUNS,
  DEFAULT_TWINS,
  type Listed,
  SOLVER_JOB,
  type SolverSettings,
} from "../../solvers/trials/settings.js";
import { checkOptions, choiceRounds } from "../../solvers/trials/varied-options.js";
import { wholeNumber } from "../arguments.js";
import { deliver } from "../campaign/deliver.js";
import type { CampaignFlags } from "../campaign/flags.js";
import { hostCampaign } from "../campaign/host.js";
import { sourceSize } from "../campaign/source.js";
import { command } from "../command.js";
import { loadForSolver } from "../model-input.js";
import { checkReportPath } from "../report-flag.js";
import { addProblemFlags, type ProblemFlags, sourceFor } from "../solvers/deep.js";
import { addSolverFlags, conditionsOf, type SolverFlags } from "../solvers/flags.js";
import { SOLVER_REPLAYS } from "../solvers/replay.js";
import { tell } from "../terminal/output.js";

interface Flags extends CampaignFlags, SolverFlags, ProblemFlags {
  readonly corpus?: boolean;
  readonly twins?: number;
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
    .option("--corpus", "give it the pure cases of the corpus; with --family mixed, linear or all, those")
    .option(
      "--twins <N>",
      `variations to add of each file (default: ${DEFAULT_TWINS}) or case (default: 0)`,
      wholeNumber(0),
    )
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
  checkReportPath(flags.report, [], { baseline: flags.baseline });
  const remember = await wantsNewBaseline(flags, inputs);
  const { source, listed, twins } = await problemsOf(asked.solver, files, flags);
  const baseline = flags.baseline === undefined || remember ? null : await readBaseline(flags.baseline);
  // A solver that is missing, or refuses an option, is reported before any worker starts.
  const probe = (await openSolver(asked.solver)) as Solver;
  const conditions = await checkOptions(probe, asked, flags.varyOptions ?? false).finally(probe.close);

  const settings: SolverSettings = {
    ...conditions,
    version: probe.version,
    code: flags.module === undefined ? commandDigest(flags.command ?? flags.server ?? "") : moduleDigest(flags.module),
    source,
    assumeInteger: flags.assumeInteger ?? false,
    ...(flags.readAs !== undefined && { readAs: flags.readAs }),
    baseline: baseline && digest(baseline),
    remember,
  };
  const size = source.kind === "files" ? listed.length * (1 + choiceRounds(settings) + twins) : sourceSize(source);
  if (flags.baseline !== undefined) inputs.push(flags.baseline);
  const result = await hostCampaign(
    {
      job: SOLVER_JOB,
      settings,
      size,
      defaultRuns: DEFAULT_RUNS,
      inputs,
      isRepeatable: false,
      options: () => solverJob({ listed, baseline }),
    },
    source.kind === "files" && source.family !== undefined ? { ...flags, family: undefined } : flags,
  );
  await deliver(flags, result, presentSolver(result, SOLVER_REPLAYS, flags.out), inputs);
  if (flags.baseline === undefined || !remember) return;
  const known = baselineOf(result);
  if (known !== null) writeFileAtomic(flags.baseline, baselineText(known));
  tell(`${known === null ? "did not write" : "wrote"} the baseline ${printable(flags.baseline)}`);
}

async function problemsOf(
  solver: SolverSpec,
  files: readonly string[],
  flags: Flags,
): Promise<{ source: Source; listed: Listed[]; twins: number }> {
  if (flags.corpus) {
    if (files.length > 0 || flags.exhaustive) throw new InputError("--corpus takes neither files nor --exhaustive");
    const { readCorpus } = await import("../../corpus/read.js");
    const { family = [] } = flags;
    const mixed = [...MIXED_FAMILIES, "all" as const].some((name) => family.includes(name));
    const read = await readCorpus({ mixed });
    const cases = mixed
      ? read.filter(({ tags }) => family.some((name) => name === "all" || tags.includes(name)))
      : read;
    const named = cases.map(({ id, hash }) => ({ name: id, sha256: hash }));
    return {
      source: { kind: "files", files: named, isCorpus: true, ...(mixed && { family: `${family}` }) },
      listed: cases.map((one) => ({ model: caseModel(one), answer: caseAnswer(one) ?? undefined })),
      twins: flags.twins ?? 0,
    };
  }
  if (flags.twins !== undefined && files.length === 0) throw new InputError("--twins is only for files and --corpus");
  const models: Model[] = [];
  for (const file of files) models.push(await loadForSolver(file, flags));
  return {
    source: sourceFor(solver, files, models, flags),
    listed: models.map((model) => ({ model })),
    twins: flags.twins ?? DEFAULT_TWINS,
  };
}

async function wantsNewBaseline(
  { baseline, updateBaseline, shard }: Flags,
  inputs: readonly string[],
): Promise<boolean> {
  if (!updateBaseline) return false;
  if (baseline === undefined) throw new InputError("--update-baseline needs --baseline, the file to write");
  if (shard !== undefined) throw new InputError("--update-baseline needs a whole campaign, not a shard");
  checkOutputPath(baseline, inputs);
  // Only a baseline is replaced, and none of a newer format.
  if (statSync(baseline, { throwIfNoEntry: false })?.size) await readBaseline(baseline);
  return true;
}
