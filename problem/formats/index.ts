import { atPlace, InputError } from "../input-error.js";
import type { Model } from "../model.js";
import { CONVENTIONS, type Convention, READINGS, type Reading, USUAL, writerOf } from "./conventions.js";
import type { ParsedModel } from "./draft.js";
import { readGlpkJson } from "./glpk-json/read.js";
import { writeGlpkJson } from "./glpk-json/write.js";
import { hasShortHugeNumber } from "./infinity.js";
import { readLp } from "./lp/read.js";
import { writeLp } from "./lp/write.js";
import { readLpSolve } from "./lp-solve/read.js";
import { isLpSolve } from "./lp-solve/syntax.js";
import { readMps } from "./mps/read.js";
import { writeMps } from "./mps/write.js";
import { restoreFrom } from "./restate/notes.js";

export type { ParsedModel } from "./draft.js";
export { parseInequality } from "./lp/inequality.js";

export const MODEL_FORMATS = ["lp", "mps", "json"] as const;
export type ModelFormat = (typeof MODEL_FORMATS)[number];

export interface ParseOptions {
  /** Told from the content if it is left out. */
  readonly format?: ModelFormat;
  /** Named in errors and warnings. */
  readonly file?: string;
  /** Whose meaning holds where tools differ. Told from the header if it is left out. */
  readonly readAs?: Reading;
}

const FINITE_NOTE = "gomory: every number is finite";
const ALL_FINITE: Convention = { ...USUAL, infinity: null };

export function formatOfPath(path: string): ModelFormat | undefined {
  return MODEL_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** The content decides. The extension only picks whose error is shown for a file that starts like none of the three. */
function detectFormat(text: string, file = ""): ModelFormat {
  const start = /^[^\S\n]*([^\s*\\].{0,20})/m.exec(text)?.[1] ?? "";
  if (/^[{[]/.test(start)) return "json";
  if (/^(NAME|ROWS|OBJSEN[SC]E?|OBJNAME)\b/i.test(start)) return "mps";
  return /^(max|min)/i.test(start) ? "lp" : (formatOfPath(file.replace(/\.gz$/i, "")) ?? "lp");
}

/** Whether writing the model gives this text again, but for its comments and blank lines. */
function isAsWritten(text: string, model: Model, format: ModelFormat): boolean {
  const bare = (file: string): string =>
    file
      .split("\n")
      .map((line) => line.trimEnd())
      .filter((line) => /^[^\\*]/.test(line))
      .join("\n");
  try {
    return (
      bare(writeText(model, format === "mps" && !/^NAME +\S+ FREE/m.test(text) ? "fixed-mps" : format)) === bare(text)
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Reads the text as the tool that wrote it meant it, unless another convention is chosen. */
function readText(text: string, format: ModelFormat, notes: readonly string[], chosen?: Convention): ParsedModel {
  if (format === "json") return readGlpkJson(text, chosen ?? CONVENTIONS.glpk);
  if (format === "lp" && isLpSolve(text)) return readLpSolve(text, chosen ?? CONVENTIONS.lp_solve);
  const read = format === "lp" ? readLp : readMps;
  if (chosen !== undefined) return read(text, chosen);
  if (notes.includes(FINITE_NOTE)) return read(text, ALL_FINITE);
  const writer = writerOf(text);
  if (writer !== undefined) return read(text, CONVENTIONS[writer]);
  if (hasShortHugeNumber(text)) {
    // The first release wrote no such note, so its files are known by their form.
    const finite = read(text, ALL_FINITE);
    if (isAsWritten(text, finite.model, format)) {
      return {
        ...finite,
        warnings: [...finite.warnings, "it is laid out as gomory writes, so every number is finite"],
      };
    }
  }
  return read(text, USUAL);
}

export function parseModel(source: string, { format, file, readAs }: ParseOptions = {}): ParsedModel {
  if (readAs !== undefined && !READINGS.includes(readAs))
    throw new InputError(`readAs must be one of ${READINGS.join(", ")}`);
  const text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  return atPlace({ file }, () => {
    if (text.trim() === "") throw new InputError("it is empty");
    const notes = Array.from(text.matchAll(/^[\\*] (gomory: .*)/gm), ([, note]) => note.trimEnd());
    const { model, warnings } = readText(
      text,
      format ?? detectFormat(text, file),
      notes,
      readAs && CONVENTIONS[readAs],
    );
    return {
      model: restoreFrom(notes, model),
      warnings: warnings.map((warning) => (file === undefined ? warning : `${file}: ${warning}`)),
    };
  });
}

function writeText(model: Model, format: ModelFormat | "fixed-mps"): string {
  if (format === "lp") return writeLp(model);
  return format === "json" ? writeGlpkJson(model) : writeMps(model, format === "fixed-mps");
}

/** Throws an InputError if the format cannot hold the model. `mps` is free MPS. */
export function writeModel(model: Model, format: ModelFormat | "fixed-mps"): string {
  const text = writeText(model, format);
  if (format === "json" || !hasShortHugeNumber(text)) return text;
  return format === "lp" ? `${text}\\ ${FINITE_NOTE}\n` : `* ${FINITE_NOTE}\n${text}`;
}
