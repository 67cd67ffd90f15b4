import { atPlace, InputError } from "../input-error.js";
import type { Model } from "../model.js";
import type { Reading } from "./conventions.js";
import type { ParsedModel } from "./draft.js";
import { readGlpkJson } from "./glpk-json/read.js";
import { writeGlpkJson } from "./glpk-json/write.js";
import { readLp } from "./lp/read.js";
import { writeLp } from "./lp/write.js";
import { readMps } from "./mps/read.js";
import { writeMps } from "./mps/write.js";
import { restoreFrom } from "./restate/notes.js";

export type { ParsedModel } from "./draft.js";
export { parseInequality } from "./lp/inequality.js";
export { originalObjective, type Portable, portable } from "./portable.js";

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

const READERS = { lp: readLp, mps: readMps, json: readGlpkJson };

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

export function parseModel(source: string, { format, file }: ParseOptions = {}): ParsedModel {
  const text = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  return atPlace({ file }, () => {
    if (text.trim() === "") throw new InputError("it is empty");
    const { model, warnings } = READERS[format ?? detectFormat(text, file)](text);
    const notes = Array.from(text.matchAll(/^[\\*] (gomory: .*)/gm), ([, note]) => note.trimEnd());
    return {
      model: restoreFrom(notes, model),
      warnings: warnings.map((warning) => (file === undefined ? warning : `${file}: ${warning}`)),
    };
  });
}

/** Throws an InputError if the format cannot hold the model. `mps` is free MPS. */
export function writeModel(model: Model, format: ModelFormat | "fixed-mps"): string {
  if (format === "lp") return writeLp(model);
  return format === "json" ? writeGlpkJson(model) : writeMps(model, format === "fixed-mps");
}
