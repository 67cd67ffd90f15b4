/** What `reduce` prints. */
import type { Model } from "../../../problem/model.js";
import { factsOf, reportText, sizeText } from "./failure.js";
import { colour, counted } from "../../text/text.js";
import { capDoubt, ROUNDING_DOUBT } from "../../../solvers/check/summary.js";
import type { FailureReport } from "../../../solvers/trials/report.js";
import type { Blameless } from "../../../solvers/trials/trial.js";
import type { Output } from "../../../cli/command.js";
import { EXIT } from "../../../cli/exit.js";
import type { Saved } from "./reduced-file.js";

const NO_FAULT = {
  right: "the solver's answer is right",
  tolerated:
    "the solver's answer is wrong only within the tolerance, or by rounding to doubles. To reduce the first, pass --tolerance 0",
  skipped: "the answer needs more than 15 digits, and is right to that many. If the solver gives more, pass --exact",
  "no-answer": "the solver gave no answer, which is no fault. A longer --timeout gives it more time",
  unjudged: "the model could not be solved exactly, and the answer shows no fault. Pass a better point with --point",
};

function whyNoFault({ verdict, cap, turnsOnRounding }: Blameless): string {
  if (cap !== undefined) return `the solver was stopped, as ${capDoubt(cap)}`;
  return turnsOnRounding ? ROUNDING_DOUBT : NO_FAULT[verdict];
}

export function nothingToReduce(trial: Blameless | null, interrupted: boolean): Output {
  const outcome = trial?.verdict;
  const why = trial
    ? whyNoFault(trial)
    : `${interrupted ? "it was interrupted" : "time ran out"} before the first verdict`;
  const ok = outcome === "right" || outcome === "tolerated";
  return {
    exitCode: interrupted ? EXIT.interrupted : ok ? EXIT.done : EXIT.undecided,
    json: { ok, outcome: outcome ?? "unjudged", kind: null },
    text: () => `Nothing to reduce: ${why}.`,
  };
}

interface Progress extends Saved {
  readonly out: string;
  readonly statement: string;
  readonly minimal: boolean;
  readonly trials: number;
  readonly interrupted: boolean;
}

export function reduced(model: Model, report: FailureReport, progress: Progress): Output {
  const { out, point, replay, minimal, trials, interrupted } = progress;
  const original = { variables: model.variables.length, constraints: model.constraints.length };
  const { json, ...shown } = report;
  const facts = [
    ...factsOf(report),
    ["Given", progress.statement],
    ["Saved as", point === null ? out : `${out}, with ${point}`],
    ["Replay", replay],
  ] as const;
  const end = minimal
    ? "It is minimal: no single step keeps the fault."
    : "It was stopped early, and may shrink further.";
  return {
    exitCode: interrupted ? EXIT.interrupted : EXIT.done,
    json: { ok: true, outcome: "reduced", ...shown, original, ...progress },
    text: () =>
      `${colour.bold(`Fault: ${report.kind}`)}\n${reportText(report, facts, `Reduced to ${sizeText(report)}`)}\n\n` +
      `From ${sizeText(original)}, in ${counted(trials, "run")} of the solver. ${end}`,
  };
}
