/** A failure as text, and as files to attach to a bug report. */

import type { FailureReport } from "../../../solvers/trials/report.js";
import { table } from "../../text/table.js";
import { counted, indent, printable } from "../../text/text.js";

export type Facts = readonly (readonly [label: string, text: string])[];

const LINES_SHOWN = 40;

export function factsOf({ evidence, truth }: FailureReport): Facts {
  return [["Found", evidence], ...(truth === null ? [] : ([["Right answer", truth]] as const))];
}

/** Which statement of a model the solver got. `steps` made a variation of it, and `changes` fitted that to the solver. */
export function statementText(name: string, steps: readonly string[], changes: readonly string[]): string {
  const model = steps.length > 0 ? `a variation of ${name} (${steps.join(", ")})` : name;
  if (changes.length > 0) return `${model}, with ${changes.join("; ")}`;
  return steps.length > 0 ? model : `${model}, as it stands`;
}

export function sizeText({ variables, constraints }: Pick<FailureReport, "variables" | "constraints">): string {
  return `${counted(variables, "variable")} and ${counted(constraints, "row")}`;
}

export function reportText({ lp }: FailureReport, facts: Facts, caption: string): string {
  const lines = lp.trimEnd().split("\n");
  const shown =
    lines.length > LINES_SHOWN
      ? [...lines.slice(0, LINES_SHOWN), `… and ${lines.length - LINES_SHOWN} more lines`]
      : lines;
  const rows = facts.map(([label, text]) => [label, printable(text)]);
  return indent(`${table(rows, "ll")}\n\n${caption}\n${indent(printable(shown.join("\n")))}`);
}

/** The model, under a comment that tells the story. `mark` starts a comment in its format. */
export function annotated(text: string, facts: Facts, mark = "\\"): string {
  const comment = printable(facts.map(([label, fact]) => `${label}: ${fact}`).join("\n"));
  return `${comment.replace(/^/gm, `${mark} `)}\n${text}`;
}
