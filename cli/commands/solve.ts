import { type Command, Option } from "commander";
import type { Method } from "../../oracle/proof/certify.js";
import { inputName } from "../../problem/files/read.js";
import { atPlace, InputError } from "../../problem/input-error.js";
import { isMixed, type Model, requireInteger } from "../../problem/model.js";
import { MIXED_ON_REFERENCE, VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { ENGINE_NAMES, ENGINES, type EngineName, fastestEngine } from "../../properties/engines.js";
import { answerJson, answerText } from "../../report/run/answer.js";
import { STYLES, type Style, showing } from "../../report/tableaux/show.js";
import { writeProof } from "../../solvers/own/prove.js";
import {
  firstMethod,
  MIXED_LIMITS,
  mayFallBack,
  type Request,
  solve,
  startsByBranching,
} from "../../solvers/own/solve.js";
import type { Solved } from "../../solvers/own/solved.js";
import { addTimeFlag, naturalBigInt, wholeNumber } from "../arguments.js";
import { oneOf } from "../choices.js";
import { command, finish, type Output, warn } from "../command.js";
import { EXIT, VERDICT_EXITS } from "../exit.js";
import { addModelFlags, loadMixedModel, type ModelFlags } from "../model-input.js";
import { checkOutputFiles, reportOption, writeReport } from "../report-flag.js";
import { proofOutput } from "../solve/certificate.js";
import { clockOf } from "../solve/clock.js";
import { print, tell } from "../terminal/output.js";

const ALGORITHMS = ["fractional", "all-integer", ...VARIANTS, "mixed", "branch-and-bound"] as const;

interface Flags extends ModelFlags {
  readonly json?: boolean;
  readonly algorithm?: (typeof ALGORITHMS)[number];
  readonly cutRows?: "drop" | "keep";
  readonly lambda?: "smallest" | "largest";
  readonly bound?: bigint;
  readonly engine?: EngineName;
  readonly maxCycles?: number;
  readonly maxDigits?: number;
  readonly maxNodes?: number;
  readonly time: number;
  readonly show?: Style;
  readonly trace?: string;
  readonly certificate?: string;
  readonly report?: string;
}

export function solveCommand(): Command {
  const solving = command("solve", "solve one model exactly", [
    "gomory solve model.lp",
    "gomory solve model.mps --algorithm all-integer --show text --trace run.jsonl",
  ]);
  return addModelFlags(addTimeFlag(solving, 300))
    .argument("<FILE>", "the model, or - for standard input")
    .option(
      "--algorithm <A>",
      `${ALGORITHMS.join(", ")}; an algorithm alone means its first variant (default: fractional, or mixed if a variable is continuous, finished by branch and bound if it takes long)`,
      oneOf("algorithm", ALGORITHMS),
    )
    .addOption(new Option("--cut-rows <R>").argParser(oneOf("way with cut rows", ["drop", "keep"])).hideHelp())
    .addOption(new Option("--lambda <L>").argParser(oneOf("rule for λ", ["smallest", "largest"])).hideHelp())
    .option("--bound <M>", "use this M instead of deriving one; the answer then holds within Σx ≤ M", naturalBigInt)
    .option(
      "--engine <E>",
      `fast (default) or reference, which make the same cycles; ${MIXED_ON_REFERENCE}`,
      oneOf("engine", ENGINE_NAMES),
    )
    .option("--max-cycles <N>", `give up after this many cycles (mixed: ${MIXED_LIMITS.maxCycles})`, wholeNumber(0))
    .option(
      "--max-digits <N>",
      `give up when a number of the pivot row has more digits (mixed: ${MIXED_LIMITS.maxDigits})`,
      wholeNumber(1),
    )
    .option("--max-nodes <N>", "branch-and-bound: give up after this many nodes", wholeNumber(0))
    .option("--show <STYLE>", `print every tableau: ${STYLES.join(", ")}`, oneOf("style", STYLES))
    .option("--trace <F>", "write every cycle as JSON Lines")
    .option("--certificate <F>", "write a VIPR proof of an optimal or infeasible answer")
    .addOption(reportOption("the run, with every cycle put to the invariants,"))
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const request = requestOf(flags);
  checkFlags(flags, request);
  checkOutputFiles({ report: flags.report, trace: flags.trace, certificate: flags.certificate }, [file]);
  const stated = await loadMixedModel(file, flags);
  const model = atPlace({ file: inputName(file) }, () => modelFor(stated, request, flags));
  const reporter =
    flags.report === undefined ? null : (await import("../../report/run/report.js")).reporting(model, file);
  const shown = flags.show === undefined ? null : showing(flags.show, flags.json ? tell : print);
  const observers = [shown, reporter].filter((observer) => observer !== null);
  const solved = solve(model, { ...request, observers }, clockOf(flags.time, shown === null));
  solved.warnings.forEach(warn);
  if (!solved.interrupted) shown?.end();
  const report = reporter?.end(solved);
  if (report?.withheld) {
    finish(flags, { ...report.withheld, exitCode: VERDICT_EXITS[report.withheld.verdict] });
  } else {
    deliver(model, solved, prove(model, solved, request, flags), flags);
  }
  if (report) await writeReport(flags.report, async () => report.page());
}

/** Refuses a model that the chosen method or engine cannot take. */
function modelFor(stated: Model, request: Request, { engine }: Flags): Model {
  const method = firstMethod(stated, request);
  if (method === "mixed" && engine === "fast") throw new InputError(`${MIXED_ON_REFERENCE}. Leave out --engine`);
  const takesAny = method === "mixed" || method === "branch-and-bound";
  const why = `unlike --algorithm mixed, ${method} needs every variable to be integer`;
  const model = takesAny && isMixed(stated) ? stated : requireInteger(stated, why);
  if (!startsByBranching(model, request)) standardize(model);
  return model;
}

function deliver(model: Model, solved: Solved, proof: Output | null, flags: Flags): void {
  // A document in Markdown or LaTeX is no place for a file's name.
  const isDocument = flags.show !== undefined && flags.show !== "text";
  if (proof !== null && isDocument) tell(proof.text());
  finish(flags, {
    exitCode: solved.interrupted
      ? EXIT.interrupted
      : solved.answer.status === "undecided"
        ? EXIT.undecided
        : (proof?.exitCode ?? EXIT.done),
    json: { ...answerJson(model, solved), certificate: proof?.json },
    text: () => answerText(model, solved, flags.show) + (proof === null || isDocument ? "" : `\n${proof.text()}`),
  });
}

function prove(model: Model, solved: Solved, request: Request, { certificate, time }: Flags): Output | null {
  if (certificate === undefined) return null;
  const clocks = { finding: clockOf(time, true), checking: clockOf(Number.POSITIVE_INFINITY, false) };
  return proofOutput(writeProof(certificate, model, solved, request, clocks), certificate);
}

function requestOf(flags: Flags): Request {
  const { engine, bound, maxCycles, maxDigits, maxNodes, trace, show } = flags;
  return {
    method: methodOf(flags),
    engine: engine === undefined ? fastestEngine : ENGINES[engine],
    bound,
    maxCycles,
    maxDigits,
    maxNodes,
    trace,
    keepsProof: flags.certificate !== undefined,
    isShown: show !== undefined,
    isReported: flags.report !== undefined,
  };
}

/** `--cut-rows` alone names a method too. */
function methodOf({ cutRows, lambda, algorithm = cutRows && "fractional" }: Flags): Method | undefined {
  if (algorithm === "fractional") return `fractional/${cutRows ?? "drop"}`;
  if (algorithm === "all-integer") return `all-integer/${lambda ?? "smallest"}`;
  return algorithm;
}

function checkFlags(flags: Flags, request: Request): void {
  const { algorithm, cutRows, lambda, maxDigits, maxNodes, bound, show, trace, certificate } = flags;
  for (const [flag, choice, owner] of [
    ["--cut-rows", cutRows, "fractional"],
    ["--lambda", lambda, "all-integer"],
  ]) {
    if (choice === undefined || request.method === `${owner}/${choice}`) continue;
    if (algorithm?.startsWith(`${owner}/`))
      throw new InputError(`${flag} ${choice} contradicts --algorithm ${algorithm}`);
    warn(`${flag} only affects --algorithm ${owner}`);
  }
  if (maxNodes !== undefined && algorithm !== "branch-and-bound" && certificate === undefined && !mayFallBack(request))
    warn("--max-nodes only affects --algorithm branch-and-bound");
  const [flag] =
    Object.entries({ bound, show, trace, "max-digits": maxDigits }).find(([, value]) => value !== undefined) ?? [];
  if (algorithm === "branch-and-bound" && flag !== undefined) {
    throw new InputError(`--${flag} is for the cutting-plane algorithms: branch and bound has no cycles and no M`);
  }
}
