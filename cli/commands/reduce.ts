import { basename } from "node:path";
import type { Command } from "commander";
import { inputName } from "../../problem/files/read.js";
import { formatOfPath } from "../../problem/formats/index.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { statementText } from "../../report/summaries/solver/failure.js";
import { nothingToReduce, type Reduction, reduced } from "../../report/summaries/solver/reduce.js";
import { reducedFile } from "../../report/summaries/solver/reduced-file.js";
import { sizeText } from "../../report/text/text.js";
import type { Options } from "../../solvers/adapters/options.js";
import { openSolver } from "../../solvers/adapters/solver.js";
import { forMps, reduceModel } from "../../solvers/reduction/reduce-model.js";
import { changesFor, prepare } from "../../solvers/trials/given.js";
import { LISTED_PROOF_MS } from "../../solvers/trials/problems.js";
import { reportFailure } from "../../solvers/trials/report.js";
import { type Failed, harnessOf, tryModel } from "../../solvers/trials/trial.js";
import { checkOptions } from "../../solvers/trials/varied-options.js";
import { addTimeFlag } from "../arguments.js";
import { command, finish } from "../command.js";
import { EXIT } from "../exit.js";
import { withInterrupt } from "../interrupt.js";
import { loadForSolver } from "../model-input.js";
import { addSolverFlags, conditionsOf, type SolverFlags } from "../solvers/flags.js";
import { readPoint } from "../solvers/point-file.js";
import { replayFile } from "../solvers/replay.js";
import { startProgress } from "../terminal/progress.js";

interface Flags extends SolverFlags {
  readonly out?: string;
  readonly point?: string;
  readonly time?: number;
  readonly json?: boolean;
}

export function reduceCommand(): Command {
  const reduce = command("reduce", "shrink a model on which a solver fails, while it fails in the same way", [
    "gomory reduce model.lp --solver cbc --out small.lp",
    "gomory reduce big.mps --command './solver {mps}' --point better.sol --timeout 60",
  ]).argument("<FILE>", "the model, or - for standard input");
  return addTimeFlag(addSolverFlags(reduce))
    .option("--point <F>", "a feasible point, as evidence for a model that is too large to solve exactly")
    .option("--out <F>", "where to keep the best result so far (default: NAME.reduced.lp, in this folder)")
    .action((file: string, flags: Flags) =>
      withInterrupt(async (signal) => {
        const reduction = await run(file, flags, signal);
        const exitCode = signal.aborted ? EXIT.interrupted : reduction.json.ok ? EXIT.done : EXIT.undecided;
        finish(flags, { ...reduction, exitCode });
      }),
    );
}

async function run(file: string, flags: Flags, signal: AbortSignal): Promise<Reduction> {
  const deadline = Date.now() + 1000 * (flags.time ?? Number.POSITIVE_INFINITY);
  const interrupted = (): boolean => signal.aborted;
  const cancelled = (): boolean => signal.aborted || Date.now() > deadline;
  const asked = conditionsOf(flags);
  const model = await loadForSolver(file, flags);
  const point = flags.point === undefined ? null : await readPoint(flags.point, model);
  const out = flags.out ?? `${file === "-" ? "model" : basename(file).replace(/\.\w+(\.gz)?$/, "")}.reduced.lp`;
  const inputs = [file, flags.point, flags.module].filter((path) => path !== undefined);

  const opened = await openSolver(asked.solver, cancelled);
  if (opened === null) return nothingToReduce(null, signal.aborted);
  const solver = formatOfPath(out) === "mps" ? forMps(opened) : opened;
  const bar = startProgress();
  try {
    const conditions = await checkOptions(opened, asked, flags.varyOptions ?? false);
    if (prepare(model, solver) === null) {
      throw new InputError(
        "the solver cannot take this model: it has a feature that the solver lacks, or a number out of the range of a solver in doubles",
        { file: inputName(file) },
      );
    }
    const statement = `${statementText(inputName(file), [], changesFor(model, solver))}; reduced from there`;
    const replay = (saved: string, evidence: string | null, options?: Options): string =>
      replayFile({ ...conditions, options }, saved, evidence);
    const save = reducedFile(
      out,
      { ...conditions, version: solver.version, statement, replay },
      inputs,
      point !== null,
    );
    let firstEntries: number | undefined;
    const onBetter = (failed: Failed): void => {
      const report = reportFailure(failed);
      save(failed, { ...report, json: null });
      firstEntries ??= entries(failed.model);
      bar.update(1 - entries(failed.model) / firstEntries, () => sizeText(report));
    };
    const end = await reduceModel(harnessOf(solver, conditions), model, point, { deadline, interrupted, onBetter });
    if (end === null || "verdict" in end) {
      const isFlipped = solver !== opened && model.sense === "max";
      const known = { point, proofMs: LISTED_PROOF_MS };
      const stated = isFlipped ? await tryModel(harnessOf(opened, conditions), model, known, { cancelled }) : null;
      if (stated?.verdict !== "failure") return nothingToReduce(end, signal.aborted);
      throw new InputError(
        `${opened.builtIn} fails on this model only as a maximisation, which it does not read from MPS: give --out a name that ends in .lp`,
      );
    }
    const { failed, report, minimal, trials } = end;
    const saved = save(failed, report);
    return reduced(model, report, { ...saved, out, statement, minimal, trials, interrupted: signal.aborted });
  } finally {
    bar.stop();
    await solver.close();
  }
}

function entries({ variables, constraints }: Model): number {
  return constraints.reduce((sum, { terms }) => sum + 1 + terms.length, 1 + variables.length);
}
