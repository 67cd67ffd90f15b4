/** A solver's failure, for a summary and for the files to attach to a bug report. */

import { optionWords } from "../../../solvers/adapters/options.js";
import { solverName } from "../../../solvers/adapters/solver.js";
import type { FailureReport } from "../../../solvers/trials/report.js";
import type { SolverSettings } from "../../../solvers/trials/settings.js";
import { excess, type Violation } from "../../../solvers/trials/violation.js";
import type { Blocks, Fact } from "../../document/document.js";
import { sizeText } from "../../text/text.js";

export type NamedSolver = Pick<SolverSettings, "solver" | "version">;

/** `statement` says in which form the solver got the model. */
export type ShownFailure = FailureReport & {
  readonly statement: string;
  readonly replay: string;
  readonly erratic?: true;
};

export const ERRATIC = "a new process gets it right, so the fault needs earlier problems, or chance";

export function solverTitle({ solver, version }: NamedSolver): string {
  return [solverName(solver.source), version].filter(Boolean).join(" ");
}

/** The file, or the family. */
export function originText({ source }: Pick<SolverSettings, "source">, origin: string): string {
  return source.kind === "files" ? origin : `a ${source.kind === "deep" ? "deep " : ""}problem of the family ${origin}`;
}

export function shrunkText({ minimal, shrunk }: { readonly minimal: boolean; readonly shrunk: boolean }): string {
  return minimal ? "Shrunk to" : shrunk ? "Partly shrunk, to" : "Not shrunk:";
}

/** Which statement of a model the solver got. `steps` made a variation of it, and `changes` fitted that to the solver. */
export function statementText(name: string, steps: readonly string[], changes: readonly string[]): string {
  const model = steps.length > 0 ? `a variation of ${name} (${steps.join(", ")})` : name;
  if (changes.length > 0) return `${model}, with ${changes.join("; ")}`;
  return steps.length > 0 ? model : `${model}, as it stands`;
}

/** The kind, and for a built-in solver whether its maintainers are likely to call it a bug. */
export function failureTitle({ kind, violation }: FailureReport): string {
  return violation?.covered ? `${kind} (within its own tolerances)` : kind;
}

const figure = (value: number): string => {
  const rounded = Number(value.toPrecision(3));
  return rounded !== 0 && (rounded < 0.001 || rounded >= 1e6) ? rounded.toExponential() : `${rounded}`;
};

function sizeOf({ what, absolute, relative }: Violation): string | false {
  if (absolute === null || relative === null) return false;
  return `${what} ${figure(absolute)}${relative < Math.min(absolute, 0.1) ? `, or ${figure(relative)} of its size` : ""}`;
}

function coverOf(violation: Violation): string | false {
  const { why, covered, allowed = 0, tolerances = [] } = violation;
  if (covered === undefined) return false;
  const verdict = covered ? "COVERED" : "NOT COVERED";
  if (why !== undefined) return `${verdict}: ${why}${tolerances.length > 0 ? ` (${tolerances.join(", ")})` : ""}`;
  const beyond = covered ? "" : `, and this is ${figure(excess(violation))} times that`;
  return `${verdict}: its own allow ${figure(allowed)} there${beyond} (${tolerances.join(", ")})`;
}

export function circumstanceFacts({
  violation,
  options,
  cures,
}: Pick<FailureReport, "violation" | "options" | "cures">): (readonly [string, string | false])[] {
  const words = optionWords(options).join(" ");
  return [
    ["Size", violation !== undefined && sizeOf(violation)],
    ["Tolerances", violation !== undefined && coverOf(violation)],
    ["Options", words || (cures !== undefined && "none is needed")],
    [
      "Goes away",
      cures !== undefined && (cures.length > 0 ? `with ${cures.join(", or ")}` : "with no other single option"),
    ],
  ];
}

/** `progress` says how far the model was made smaller. */
export function failureBlocks(failure: ShownFailure, more: readonly Fact[], progress: string): Blocks {
  const { evidence, truth, replay, lp } = failure;
  const facts: Fact[] = [
    ["Found", evidence],
    ["Right answer", truth],
    ...circumstanceFacts(failure),
    ...more,
    ["Replay", { text: replay, style: "code" }],
  ];
  return [
    { kind: "facts", facts },
    { kind: "listing", title: `${progress} ${sizeText(failure)}`, text: lp, linesOnTerminal: 40 },
  ];
}

/** The comment at the top of a saved model. */
export function bugReport(solver: NamedSolver, failure: ShownFailure): string {
  const { kind, statement, evidence, truth, erratic, replay } = failure;
  const lines = [
    `Solver: ${solverTitle(solver)}`,
    `Fault: ${kind}`,
    `Given: ${statement}`,
    `Found: ${evidence}`,
    truth !== null && `Right answer: ${truth}`,
    ...circumstanceFacts(failure).map(([label, text]) => text && `${label}: ${text}`),
    erratic && `Erratic: ${ERRATIC}`,
    `Replay: ${replay}`,
  ];
  return lines.filter(Boolean).join("\n");
}
