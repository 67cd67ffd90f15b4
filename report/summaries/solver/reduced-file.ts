/** The file in which `reduce` keeps its best result so far. */
import { checkOutputPath, writeFileAtomic } from "../../../problem/files/write.js";
import { formatOfPath, writeModel } from "../../../problem/formats/index.js";
import { solverTitle } from "../solver.js";
import { annotated, factsOf } from "./failure.js";
import { type FailureReport, namedValues } from "../../../solvers/trials/report.js";
import type { SolverSettings } from "../../../solvers/trials/settings.js";
import type { Failed } from "../../../solvers/trials/trial.js";
import { pathWord, shellCommand } from "../../../cli/shell.js";
import { conditionWords } from "../../../cli/solvers/flags.js";
import { replayFile } from "../../../cli/solvers/replay.js";

export interface Saved {
  readonly replay: string;
  /** The file of the feasible point, if the model is not solved and that point is the evidence. */
  readonly point: string | null;
}

type Subject = Pick<SolverSettings, "solver" | "tolerance" | "timeoutMs" | "version"> & { readonly statement: string };

export function reducedFile(
  out: string,
  subject: Subject,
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
    const replayed = exact === null ? out : exactFile;
    const replay = needsPoint
      ? shellCommand(["gomory", "reduce", pathWord(replayed), ...conditionWords(subject), "--point", pointFile])
      : replayFile(subject, replayed);
    const facts = [
      ["Solver", solverTitle(subject)],
      ["Fault", report.kind],
      ["Given", subject.statement],
      ...factsOf(report),
      ["Replay", replay],
    ] as const;
    const text = writeModel(model, format);
    if (needsPoint) writeFileAtomic(pointFile, `${JSON.stringify({ values: namedValues(model, point) }, null, 2)}\n`);
    writeFileAtomic(out, format === "json" ? text : annotated(text, facts, format === "lp" ? "\\" : "*"));
    return { replay, point: needsPoint ? pointFile : null };
  };
}
