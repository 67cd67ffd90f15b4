import type { z } from "zod";
import { InputError, type Place } from "../input-error.js";
import { checkShape, parseJson } from "./parse.js";

export interface StoredFormat<T> extends Place {
  /** Without the version, such as `gomory-shard`. */
  readonly format: string;
  /** The newest that can be read. */
  readonly version: number;
  readonly schema: z.ZodType<T>;
}

/** Reads a document that gomory wrote. `line` is for a document that is one line of its file. */
export function parseStored<T>(text: string, { file, line, format, version, schema }: StoredFormat<T>): T {
  try {
    const data = parseJson(text);
    requireFormat((data as { format?: unknown } | null)?.format, format, version);
    return checkShape(schema, data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, { file, line: line ?? error.place.line });
  }
}

function requireFormat(found: unknown, format: string, version: number): void {
  const expected = `${format}/${version}`;
  if (typeof found !== "string") throw new InputError(`this is not a ${format} file: it lacks "format": "${expected}"`);
  const [, name, number] = /^(.*)\/([1-9]\d*)$/.exec(found) ?? [];
  if (name !== format) throw new InputError(`its format is ${JSON.stringify(found.slice(0, 60))}, not ${expected}`);
  if (Number(number) > version) {
    throw new InputError(`its format ${found} is newer than ${expected}, which this version reads. Upgrade gomory`);
  }
}
