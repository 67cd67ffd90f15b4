import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { ioError } from "../problem/files/io-error.js";
import { readText } from "../problem/files/read.js";
import { InputError } from "../problem/input-error.js";
import { parseStored } from "../problem/json/stored.js";
import { packageFile } from "../problem/package-files.js";
import { type AnyCase, type Case, CORPUS_FORMAT, corpusFileSchema, isMixedCase, MIXED_FOLDER } from "./case.js";

export const SHIPPED_CASES = packageFile("corpus/cases");

export interface CorpusOptions {
  /** By default, the package's own corpus. */
  readonly folder?: string;
  /** Also the mixed and linear cases, after the pure ones. */
  readonly mixed?: boolean;
}

/** The pure cases in the folder's JSON files, and on request the others. */
export async function readCorpus(folder?: string): Promise<Case[]>;
export async function readCorpus(options: CorpusOptions): Promise<AnyCase[]>;
export async function readCorpus(given?: string | CorpusOptions): Promise<AnyCase[]> {
  const { folder = SHIPPED_CASES, mixed = false } = typeof given === "object" ? given : { folder: given };
  const all = await casesIn(folder, mixed);
  const cases = mixed ? all : all.filter((one) => !isMixedCase(one));
  if (cases.length > 0) return cases;
  const reason = mixed ? "no cases" : "no pure cases. To read mixed ones, pass { folder, mixed: true }";
  throw new InputError(`the folder holds ${reason}`, { file: folder });
}

async function casesIn(folder: string, withMixedFolder: boolean): Promise<AnyCase[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw ioError(error, "read", folder);
  });
  const cases: AnyCase[][] = [];
  for (const name of names.filter((name) => name.endsWith(".json")).sort()) {
    const file = join(folder, name);
    cases.push(parseStored(await readText(file), { file, ...CORPUS_FORMAT, schema: corpusFileSchema }).cases);
  }
  if (withMixedFolder && names.includes(MIXED_FOLDER)) cases.push(await casesIn(join(folder, MIXED_FOLDER), false));
  return cases.flat();
}
