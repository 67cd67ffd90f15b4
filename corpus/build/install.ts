/** Replaces a corpus's folder as a whole, so that an interrupted build leaves the old one as it was. */
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ioError } from "../../problem/files/io-error.js";
import { checkOutputPath, ensureFolder, writeFileAtomic } from "../../problem/files/write.js";
import { InputError } from "../../problem/input-error.js";
import { MIXED_FILE, MIXED_FOLDER, PURE_FILE } from "../case.js";

/** Before the long work. Only a folder that holds nothing but a corpus may be replaced. */
export function checkCorpusFolder(folder: string): void {
  ensureFolder(dirname(resolve(folder)));
  checkOutputPath(beside(folder, "new"));
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new InputError("it is not a folder", { file: folder });
  const other = strangerIn(folder);
  if (other !== undefined) {
    throw new InputError(`it holds ${other}, which is no file of a corpus in this format. Name another folder`, {
      file: folder,
    });
  }
}

function strangerIn(folder: string, within = ""): string | undefined {
  for (const entry of readdirSync(join(folder, within), { withFileTypes: true })) {
    const name = join(within, entry.name);
    const text = entry.isFile() ? readFileSync(join(folder, name), "latin1") : "";
    if ([PURE_FILE, MIXED_FILE].some((format) => text.startsWith(`{"format":"${format}"`))) continue;
    const stranger = name === MIXED_FOLDER && entry.isDirectory() ? strangerIn(folder, name) : name;
    if (stranger !== undefined) return stranger;
  }
  return undefined;
}

export function installCorpus(folder: string, files: ReadonlyMap<string, string>): void {
  checkCorpusFolder(folder);
  const [target, fresh, old] = [located(folder), beside(folder, "new"), beside(folder, "old")];
  try {
    mkdirSync(fresh);
    for (const [name, text] of files) {
      ensureFolder(dirname(join(fresh, name)));
      writeFileAtomic(join(fresh, name), text);
    }
    if (existsSync(target)) renameSync(target, old);
    renameSync(fresh, target);
    rmSync(old, { recursive: true, force: true });
  } catch (error) {
    if (existsSync(old) && !existsSync(target)) renameSync(old, target);
    rmSync(fresh, { recursive: true, force: true });
    throw error instanceof InputError ? error : ioError(error, "written", folder);
  }
}

function located(folder: string): string {
  return existsSync(folder) ? realpathSync(folder) : resolve(folder);
}

function beside(folder: string, role: string): string {
  return `${located(folder)}.${role}-${process.pid}`;
}
