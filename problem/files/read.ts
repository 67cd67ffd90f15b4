import { createReadStream } from "node:fs";
import type { Reading } from "../formats/conventions.js";
import { type ParsedModel, parseModel } from "../formats/index.js";
import { InputError } from "../input-error.js";
import { LIMITS } from "../limits.js";
import { decode } from "./decode.js";
import { ioError } from "./io-error.js";

/** What messages call the file. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The text in pieces, with every kind of line end as `\n`. */
async function* pieces(path: string, maxBytes: number): AsyncGenerator<string> {
  try {
    const source = path === "-" || path === "/dev/stdin" ? process.stdin : createReadStream(path);
    let afterReturn = false;
    for await (const piece of decode(source, maxBytes, inputName(path))) {
      if (piece === "") continue;
      yield (afterReturn && piece[0] === "\n" ? piece.slice(1) : piece).replace(/\r\n?/g, "\n");
      afterReturn = piece.endsWith("\r");
    }
  } catch (error) {
    throw ioError(error, "read", inputName(path));
  }
}

/** A whole file, unzipped and decoded. `-` is standard input. */
export async function readText(path: string): Promise<string> {
  let text = "";
  for await (const piece of pieces(path, LIMITS.fileBytes)) text += piece;
  return text;
}

/** The lines of a file of any size, blank ones too, without their ends. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let open = "";
  let line = 1;
  for await (const piece of pieces(path, Number.POSITIVE_INFINITY)) {
    const lines = piece.split("\n");
    lines[0] = open + lines[0];
    if (lines[0].length > LIMITS.lineCharacters) {
      const place = { file: inputName(path), line };
      throw new InputError(`the line is past the limit of ${LIMITS.lineCharacters} characters`, place);
    }
    open = lines.pop() ?? "";
    line += lines.length;
    for (const text of lines) yield text;
  }
  if (open !== "") yield open;
}

export async function readModelFile(path: string, readAs?: Reading): Promise<ParsedModel> {
  return parseModel(await readText(path), { file: inputName(path), readAs });
}
