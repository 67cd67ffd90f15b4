/** A solver's record, for the terminal. */
import type { Result } from "../../campaign/result.js";
import { solverName } from "../../solvers/adapters/solver.js";
import type { Group, SolverSummary, TrialOutcome } from "../../solvers/check/summary.js";
import type { SolverSettings } from "../../solvers/trials/settings.js";
import { table } from "../text/table.js";
import { colour, count, counted, duration, indent, printable } from "../text/text.js";
import { type Facts, factsOf, reportText, sizeText } from "./solver/failure.js";

export type Replayable = Group & {
  readonly statement: string;
  readonly replay: string;
  readonly file: string | null;
};

export const ERRATIC = "a new process gets it right, so the fault needs earlier problems, or chance";

export function solverTitle({ solver, version }: Pick<SolverSettings, "solver" | "version">): string {
  return printable([solverName(solver.source), version].filter(Boolean).join(" "));
}

export function outcomeNotes(settings: SolverSettings): Partial<Record<TrialOutcome, string>> {
  return {
    tolerated: `exactly wrong, but within ${settings.tolerance} or by rounding to doubles`,
    "no-answer": 'undecided, or "infeasible or unbounded"',
    unjudged: "not solved exactly, or the status turns on rounding",
    skipped: "more than the solver can take",
    hang: `silent for ${settings.timeoutMs / 1000} s`,
  };
}

export function outcomesText(settings: SolverSettings, { outcomes }: SolverSummary): string {
  const notes = outcomeNotes(settings);
  const rows = Object.entries(outcomes)
    .filter(([outcome, number]) => number > 0 || outcome === "right")
    .map(([outcome, number]) => [outcome, count(number), notes[outcome as TrialOutcome] ?? ""]);
  return `${colour.bold(solverTitle(settings))}\n${indent(table(rows, "lrl"))}`;
}

function seenIn({ count: times, problem, origin, steps }: Group): string {
  return `${counted(times, "problem")}, first in number ${problem} (${[origin, ...steps].join(", ")})`;
}

export function failureText(failure: Replayable): string {
  return reportText(failure, failureFacts(failure), failureCaption(failure));
}

export function failureCaption(failure: Group): string {
  return `${failure.minimal ? "Shrunk to" : failure.shrunk ? "Partly shrunk, to" : "Not shrunk:"} ${sizeText(failure)}`;
}

export function failureFacts(failure: Replayable): Facts {
  const { regressed, file, certificate, replay } = failure;
  const facts: Facts = [
    ...factsOf(failure),
    ["Seen in", seenIn(failure)],
    ["Given", failure.statement],
    ["Erratic", failure.erratic ? ERRATIC : ""],
    ["Baseline", regressed ? "the solver used to get that problem right" : ""],
    ["Saved as", file ?? ""],
    ["Proof", certificate === null ? "" : (file?.replace(/lp$/, "vipr") ?? "a VIPR certificate, which --out saves")],
    ["Replay", replay],
  ];
  return facts.filter(([, text]) => text !== "");
}

export function knownText(known: readonly Group[]): string {
  const rows = known.map((group) => [group.kind, printable(seenIn(group))]);
  return `${colour.bold("Known from the baseline")}\n${indent(table(rows, "ll"))}`;
}

export function verdictText({ plan, state, seconds }: Result<SolverSettings>, summary: SolverSummary): string {
  const { verdict, doubts, failures, known, problems } = summary;
  const headline = {
    passed: colour.green(`PASSED: no ${known.length > 0 ? "new " : ""}failure.`),
    failed: colour.red(`FAILED: ${failures.map(({ kind }) => kind).join(", ")}.`),
    undecided: colour.yellow(`UNDECIDED: no failure, but ${printable(doubts.join("; "))}.`),
  }[verdict];
  const facts = [
    `seed ${plan.seed}`,
    ...(plan.shard.count > 1 ? [`shard ${plan.shard.index}/${plan.shard.count}`] : []),
    `${state === "running" ? "interrupted after " : ""}${duration(seconds)}`,
  ];
  return `${colour.bold(headline)}\n${counted(problems, "problem")}; ${facts.join(", ")}`;
}
