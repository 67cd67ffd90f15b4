/** The cases as files for other programs, with their answers in MIPLIB's .solu form. */
import { join } from "node:path";
import { checkOutputPath, ensureFolder, writeFileAtomic } from "../problem/files/write.js";
import { MODEL_FORMATS, writeModel } from "../problem/formats/index.js";
import { asMinimization, boundsToRows } from "../problem/formats/restate/steps.js";
import { formatDecimal, isDecimal } from "../problem/number-text.js";
import { formatRational, isInteger, negate, type Rational } from "../problem/rational.js";
import type { AnyCase } from "./case.js";
import { caseAnswer, caseModel } from "./problem.js";

export const EXPORT_FORMATS = [...MODEL_FORMATS, "vipr"] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const SOLUTIONS_FILE = "corpus.solu";

/** Returns how many of the cases the format can state. */
export function exportCases(
  cases: readonly AnyCase[],
  format: ExportFormat,
  out: string,
  onCase: (done: number) => void,
): number {
  ensureFolder(out);
  checkOutputPath(join(out, SOLUTIONS_FILE));
  const written = cases.filter((one, k) => {
    const text = exportedText(one, format);
    if (text !== null) writeFileAtomic(join(out, `${one.id}.${format}`), text);
    onCase(k + 1);
    return text !== null;
  });
  writeFileAtomic(join(out, SOLUTIONS_FILE), written.map((one) => `${solutionLine(one, format)}\n`).join(""));
  return written.length;
}

/** Null for VIPR of an unbounded case, which that format cannot state. */
export function exportedText(one: AnyCase, format: ExportFormat): string | null {
  if (format === "vipr") return one.proof.kind === "vipr" ? one.proof.certificate : null;
  // GLPK solves nothing with a fractional bound on an integer, and no file can state a bound of 1/3. Rounded, either
  // would no longer be the one that the certificate is about.
  const model = boundsToRows(caseModel(one), (variable, side) => {
    const bound = variable[side] as Rational;
    return !(variable.integer ? isInteger(bound) : isDecimal(bound));
  });
  // glpsol refuses OBJSENSE, and cbc ignores it.
  return writeModel(format === "mps" ? asMinimization(model) : model, format);
}

/** The answer of the exported file: in MPS, a maximum is negated. */
export function solutionLine(one: AnyCase, format: ExportFormat): string {
  const answer = caseAnswer(one);
  if (answer?.status !== "optimal") return `${one.status === "infeasible" ? "=inf=" : "=unbd="} ${one.id}`;
  const value = format === "mps" && one.problem.sense === "max" ? negate(answer.objective) : answer.objective;
  return `=opt= ${one.id} ${isDecimal(value) ? formatDecimal(value) : formatRational(value)}`;
}
