import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { ioError } from "../problem/files/io-error.js";
import { readText } from "../problem/files/read.js";
import { InputError } from "../problem/input-error.js";
import { parseStored } from "../problem/json/stored.js";
import { packageFile } from "../problem/package-files.js";
import { type Case, CORPUS_FORMAT, corpusFileSchema } from "./case.js";

export const SHIPPED_CASES = packageFile("corpus/cases");

/** Every case in the folder's JSON files; by default, those that come with the package. */
export async function readCorpus(folder: string = SHIPPED_CASES): Promise<Case[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw ioError(error, "read", folder);
  });
  const cases: Case[][] = [];
  for (const name of names.filter((name) => name.endsWith(".json")).sort()) {
    const file = join(folder, name);
    cases.push(parseStored(await readText(file), { file, ...CORPUS_FORMAT, schema: corpusFileSchema }).cases);
  }
  if (cases.every(({ length }) => length === 0)) throw new InputError("the folder holds no cases", { file: folder });
  return cases.flat();
}
