import { resolve } from "node:path";
import type { Command } from "commander";
import type { Observer } from "../../problem/drive.js";
import { checkOutputPath } from "../../problem/files/write.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import type { Variant } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { ENGINE_NAMES, ENGINES, type EngineName } from "../../properties/engines.js";
import { naturalBigInt, seconds, wholeNumber } from "../arguments.js";
import { oneOf } from "../choices.js";
import { command, finish, warn } from "../command.js";
import { EXIT } from "../exit.js";
import { loadModel, type ModelFlags, readAsOption } from "../model-input.js";
import { checkReportPath, reportOption, writeReport } from "../report/flag.js";
import { STYLES, type Style, showing } from "../show/show.js";
import { answerJson, answerText, type Solved } from "../solve/answer.js";
import { solveByBranching } from "../solve/by-branching.js";
import { solveByCuts } from "../solve/by-cuts.js";
import { type CertificateReport, writeCertificate } from "../solve/certificate.js";
import { print, tell } from "../terminal/output.js";

const ALGORITHMS = ["fractional", "all-integer", "branch-and-bound"] as const;

interface Flags extends ModelFlags {
  readonly json?: boolean;
  readonly algorithm: (typeof ALGORITHMS)[number];
  readonly cutRows?: "drop" | "keep";
  readonly lambda?: "smallest" | "largest";
  readonly bound?: bigint;
  readonly engine: EngineName;
  readonly maxCycles?: number;
  readonly maxNodes?: number;
  readonly timeLimit: number;
  readonly show?: Style;
  readonly trace?: string;
  readonly certificate?: string;
  readonly report?: string;
}

export function solveCommand(): Command {
  return command("solve", "solve one model exactly", [
    "gomory solve model.lp",
    "gomory solve model.mps --algorithm all-integer --show text --trace run.jsonl",
  ])
    .argument("<FILE>", "an LP, MPS or glpk.js JSON model; - for standard input")
    .option("--algorithm <A>", ALGORITHMS.join(", "), oneOf("algorithm", ALGORITHMS), "fractional")
    .option("--cut-rows <R>", "fractional: drop (default) or keep", oneOf("way with cut rows", ["drop", "keep"]))
    .option("--lambda <L>", "all-integer: smallest (default) or largest", oneOf("rule for λ", ["smallest", "largest"]))
    .option("--bound <M>", "use this M instead of deriving one; the answer then holds within Σx ≤ M", naturalBigInt)
    .option("--engine <E>", "fast or reference, which make the same cycles", oneOf("engine", ENGINE_NAMES), "fast")
    .option("--max-cycles <N>", "give up after this many cycles", wholeNumber(0))
    .option("--max-nodes <N>", "branch-and-bound: give up after this many nodes", wholeNumber(0))
    .option("--time-limit <S>", "give up after this many seconds", seconds, 300)
    .addOption(readAsOption())
    .option("--assume-integer", "treat continuous variables as integer")
    .option("--show <STYLE>", `print every tableau: ${STYLES.join(", ")}`, oneOf("style", STYLES))
    .option("--trace <F>", "write every cycle as JSON Lines")
    .option("--certificate <F>", "write a VIPR proof of an optimal or infeasible answer")
    .addOption(reportOption("the run, with every cycle put to the invariants,"))
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  checkFlags(flags);
  if (flags.trace !== undefined) checkOutputPath(flags.trace, [file]);
  if (flags.certificate !== undefined) checkOutputPath(flags.certificate, [file]);
  checkReportPath(flags.report, [file], { trace: flags.trace, certificate: flags.certificate });
  const model = await loadModel(file, flags);
  atPlace({ file }, () => standardize(model));
  const reporter = flags.report === undefined ? null : (await import("../report/run/report.js")).reporting(model, file);
  const solved = solve(model, flags, reporter === null ? [] : [reporter]);
  const report = reporter?.end(solved);
  if (report?.fault) {
    finish(flags, report.fault);
  } else {
    deliver(model, solved, flags);
  }
  if (report) await writeReport(flags.report, async () => report.page());
}

function deliver(model: Model, solved: Solved, flags: Flags): void {
  const proof = prove(model, solved, flags);
  // A document in Markdown or LaTeX is no place for a file's name.
  const isDocument = flags.show !== undefined && flags.show !== "text";
  if (proof !== null && isDocument) tell(proof.text);
  finish(flags, {
    exitCode: solved.interrupted
      ? EXIT.interrupted
      : solved.answer.status === "undecided"
        ? EXIT.undecided
        : (proof?.exitCode ?? EXIT.done),
    json: { ...answerJson(model, solved), certificate: proof?.json },
    text: () => answerText(model, solved, flags.show) + (proof === null || isDocument ? "" : `\n${proof.text}`),
  });
}

function prove(model: Model, solved: Solved, flags: Flags): CertificateReport | null {
  const {
    certificate,
    algorithm,
    maxCycles,
    maxNodes = algorithm === "branch-and-bound" ? maxCycles : undefined,
  } = flags;
  if (certificate === undefined) return null;
  const clock = { seconds: flags.timeLimit, showsProgress: true };
  return writeCertificate(certificate, model, solved, { engine: ENGINES[flags.engine], maxCycles, maxNodes }, clock);
}

function solve(model: Model, flags: Flags, observers: readonly Observer[]): Solved {
  const { algorithm, cutRows = "drop", lambda = "smallest", bound, maxCycles, trace, show } = flags;
  const clock = { seconds: flags.timeLimit, showsProgress: show === undefined };
  if (algorithm === "branch-and-bound") return solveByBranching(model, flags.maxNodes ?? maxCycles, clock);

  const variant: Variant = algorithm === "fractional" ? `fractional/${cutRows}` : `all-integer/${lambda}`;
  const shown = show === undefined ? [] : [showing(show, flags.json ? tell : print)];
  const solved = solveByCuts(
    model,
    { engine: ENGINES[flags.engine], variant, bound, maxCycles, trace, observers: [...shown, ...observers] },
    clock,
  );
  if (!solved.interrupted) shown[0]?.end();
  return solved;
}

function checkFlags({ algorithm, cutRows, lambda, maxNodes, bound, show, trace, certificate }: Flags): void {
  if (trace !== undefined && certificate !== undefined && resolve(trace) === resolve(certificate)) {
    throw new InputError("--trace and --certificate name the same file");
  }
  if (cutRows !== undefined && algorithm !== "fractional") warn("--cut-rows only affects --algorithm fractional");
  if (lambda !== undefined && algorithm !== "all-integer") warn("--lambda only affects --algorithm all-integer");
  if (maxNodes !== undefined && algorithm !== "branch-and-bound" && certificate === undefined)
    warn("--max-nodes only affects --algorithm branch-and-bound");
  const [flag] = Object.entries({ bound, show, trace }).find(([, value]) => value !== undefined) ?? [];
  if (algorithm === "branch-and-bound" && flag !== undefined) {
    throw new InputError(`--${flag} is for the cutting-plane algorithms: branch and bound has no cycles and no M`);
  }
}
