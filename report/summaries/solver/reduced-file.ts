/** The file in which `reduce` keeps its best result so far. */
import { checkOutputPath, writeFileAtomic } from "../../../problem/files/write.js";
import { formatOfPath, writeModel } from "../../../problem/formats/index.js";
import type { Options } from "../../../solvers/adapters/options.js";
import { type FailureReport, namedValues } from "../../../solvers/trials/report.js";
import type { Failed } from "../../../solvers/trials/trial.js";
import { commented } from "../../text/text.js";
import { bugReport, type NamedSolver } from "./failure.js";

export interface Saved {
  readonly replay: string;
  /** The file of the feasible point, if the model is not solved and that point is the evidence. */
  readonly point: string | null;
}

interface Setting extends NamedSolver {
  readonly statement: string;
  /** The command that shows the fault again, from a saved model and perhaps a saved point. */
  replay(model: string, point: string | null, options?: Options): string;
}

export function reducedFile(
  out: string,
  setting: Setting,
  inputs: readonly string[],
  hasPoint: boolean,
): (failed: Failed, report: FailureReport) => Saved {
  const [pointFile, exactFile] = ["point", "exact"].map((part) => `${out.replace(/\.\w+$/, "")}.${part}.json`);
  for (const path of hasPoint ? [out, pointFile] : [out]) checkOutputPath(path, inputs);
  const format = formatOfPath(out) ?? "lp";
  return ({ model, point }, report) => {
    const needsPoint = hasPoint && point !== null && report.answer === null;
    const exact = format === "lp" ? report.json : null;
    if (exact !== null) {
      checkOutputPath(exactFile, inputs);
      writeFileAtomic(exactFile, exact);
    }
    const replay = setting.replay(exact === null ? out : exactFile, needsPoint ? pointFile : null, report.options);
    const comment = bugReport(setting, { ...report, statement: setting.statement, replay });
    const text = writeModel(model, format);
    if (needsPoint) writeFileAtomic(pointFile, `${JSON.stringify({ values: namedValues(model, point) }, null, 2)}\n`);
    writeFileAtomic(out, format === "json" ? text : commented(text, comment, format === "lp" ? "\\" : "*"));
    return { replay, point: needsPoint ? pointFile : null };
  };
}
