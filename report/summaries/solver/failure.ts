/** A solver's failure, for a summary and for the files to attach to a bug report. */
import { solverName } from "../../../solvers/adapters/solver.js";
import type { FailureReport } from "../../../solvers/trials/report.js";
import type { SolverSettings } from "../../../solvers/trials/settings.js";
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

/** Which statement of a model the solver got. `steps` made a variation of it, and `changes` fitted that to the solver. */
export function statementText(name: string, steps: readonly string[], changes: readonly string[]): string {
  const model = steps.length > 0 ? `a variation of ${name} (${steps.join(", ")})` : name;
  if (changes.length > 0) return `${model}, with ${changes.join("; ")}`;
  return steps.length > 0 ? model : `${model}, as it stands`;
}

/** `progress` says how far the model was made smaller. */
export function failureBlocks(failure: ShownFailure, more: readonly Fact[], progress: string): Blocks {
  const { evidence, truth, replay, lp } = failure;
  const facts: Fact[] = [
    ["Found", evidence],
    ["Right answer", truth],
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
    erratic && `Erratic: ${ERRATIC}`,
    `Replay: ${replay}`,
  ];
  return lines.filter(Boolean).join("\n");
}
