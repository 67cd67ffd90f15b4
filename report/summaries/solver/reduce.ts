/** What `reduce` prints. */
import type { Model } from "../../../problem/model.js";
import { capDoubt, ROUNDING_DOUBT } from "../../../solvers/check/summary.js";
import type { FailureReport } from "../../../solvers/trials/report.js";
import type { Blameless } from "../../../solvers/trials/trial.js";
import type { Fact } from "../../document/document.js";
import { blocksText } from "../../document/text.js";
import { counted, sizeText } from "../../text/text.js";
import { failureBlocks, failureTitle } from "./failure.js";
import type { Saved } from "./reduced-file.js";

export interface Reduction {
  readonly json: { readonly ok: boolean; readonly [key: string]: unknown };
  text(): string;
}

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

export function nothingToReduce(trial: Blameless | null, interrupted: boolean): Reduction {
  const outcome = trial?.verdict;
  const why = trial
    ? whyNoFault(trial)
    : `${interrupted ? "it was interrupted" : "time ran out"} before the first verdict`;
  const ok = outcome === "right" || outcome === "tolerated";
  return {
    json: { ok, outcome: outcome ?? "unjudged", kind: null },
    text: () => `Nothing to reduce: ${why}.`,
  };
}

interface Ending extends Saved {
  readonly out: string;
  readonly statement: string;
  readonly minimal: boolean;
  readonly trials: number;
  readonly interrupted: boolean;
}

export function reduced(model: Model, report: FailureReport, ending: Ending): Reduction {
  const { out, point, statement, replay, minimal, trials } = ending;
  const original = { variables: model.variables.length, constraints: model.constraints.length };
  const { json, ...shown } = report;
  const facts: Fact[] = [
    ["Given", statement],
    ["Saved as", point === null ? out : `${out}, with ${point}`],
  ];
  const body = failureBlocks({ ...report, statement, replay }, facts, "Reduced to");
  const end = minimal
    ? "It is minimal: no single step keeps the fault."
    : "It was stopped early, and may shrink further.";
  return {
    json: { ok: true, outcome: "reduced", ...shown, original, ...ending },
    text: () =>
      blocksText([
        { kind: "card", id: report.kind, title: "Fault", status: failureTitle(report), body },
        { kind: "paragraph", text: `From ${sizeText(original)}, in ${counted(trials, "run")} of the solver. ${end}` },
      ]),
  };
}
