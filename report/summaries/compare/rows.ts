import { inputName } from "../../../problem/files/read.js";
import type { MeasuredProblem, MeasuredRun } from "../../../properties/compare/runs.js";
import { type CompareSettings, labelsOf } from "../../../properties/compare/settings.js";

/** A run with all that identifies it. It has a family or a file. */
export interface RunRow extends MeasuredRun, Omit<MeasuredProblem, "runs" | "family"> {
  readonly family: string | null;
  readonly file: string | null;
  readonly variant: string;
}

export function runRows(problems: readonly MeasuredProblem[], settings: CompareSettings): RunRow[] {
  const { source } = settings;
  const labels = labelsOf(settings);
  return problems.flatMap(({ problem, family, variables, constraints, runs }) => {
    const file = source.kind === "files" ? inputName(source.files[problem].name) : null;
    const about = { problem, family: file === null ? family : null, file, variables, constraints };
    return runs.map((run, i) => ({ ...about, variant: labels[i], ...run }));
  });
}
