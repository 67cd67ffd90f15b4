/** JSON from a user: limited, and with errors that name a line or a path. */
import { parse } from "lossless-json";
import type { z } from "zod";
import { InputError } from "../input-error.js";
import { LIMITS } from "../limits.js";

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < position; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function requireWithinLimits(text: string): void {
  let depth = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (character === "]" || character === "}") {
      depth--;
    } else if (character === "," && ++values > LIMITS.jsonValues) {
      throw new InputError(`the number of JSON values is past the limit of ${LIMITS.jsonValues}`);
    } else if ((character === "[" || character === "{") && ++depth > LIMITS.jsonNesting) {
      throw new InputError(`the JSON nesting is past the limit of ${LIMITS.jsonNesting}`, { line: lineAt(text, at) });
    }
  }
}

export function parseJson(text: string): unknown {
  if (text.trim() === "") throw new InputError("it is empty");
  requireWithinLimits(text);
  try {
    return JSON.parse(text);
  } catch {
    // Node's own message does not always say where the fault is.
    return parseJsonExactly(text, Number);
  }
}

/** Slower, and for text that `parseJson` has let through. `parseNumber` gets the text of each number. */
export function parseJsonExactly(text: string, parseNumber: (text: string) => unknown): unknown {
  try {
    return parse(text, null, parseNumber);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const position = Number(/ at position (\d+)$/.exec(error.message)?.[1] ?? 0);
    const cause = error.message.replace(/ at position \d+$/, "").replaceAll("\n", "\\n");
    const reason = position >= text.trimEnd().length ? "the JSON is cut off" : `this is not valid JSON: ${cause}`;
    throw new InputError(reason, { line: lineAt(text, position) });
  }
}

/** The data, or the first fault in it by its path, such as `subjectTo[2].bnds.ub`. */
export function checkShape<T>(schema: z.ZodType<T>, data: unknown): T {
  const result = schema.safeParse(data, { error: ({ input }) => (input === undefined ? "it is missing" : undefined) });
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const where = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  const cause = message.replace(/^Invalid input: /, "").replaceAll("\n", "\\n");
  throw new InputError(where === "" ? cause : `${where.replace(/^\./, "")}: ${cause}`);
}
