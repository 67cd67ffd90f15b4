/** Digests of the code that a result depends on, so that results of different code are neither repeated nor merged. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "../problem/digest.js";
import { ioError } from "../problem/files/io-error.js";
import { packageFile } from "../problem/package-files.js";

/** It also matches in comments and strings, which does no harm: what names no file is passed over. */
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const SCRIPT = /\.(?:[cm]?[jt]s|py|jl|sh|rb|pl|lua|jar|r)$/i;

let ownDigest: string | undefined;

/** Of gomory as it is built, and of the versions of its dependencies. */
export function packageDigest(): string {
  if (ownDigest === undefined) {
    const [built, manifest] = [packageFile("dist"), packageFile("package.json")];
    const files = (readdirSync(built, { recursive: true }) as string[]).filter((name) =>
      /^(?!bench).*\.c?js$/.test(name),
    );
    const dependencies = Object.keys(JSON.parse(textOf(manifest)).dependencies);
    ownDigest = digest([
      files.sort().map((name) => textOf(join(built, name))),
      dependencies.map((name) => versionOf(name, manifest)),
    ]);
  }
  return ownDigest;
}

/** A user's module, as a setting. The digest keeps the results of different versions of it apart. */
export interface CodeFile {
  readonly path: string;
  readonly sha256: string;
}

export function codeFile(path: string | undefined): CodeFile | null {
  return path === undefined ? null : { path, sha256: moduleDigest(path) };
}

/** Of a user's module and of all that it imports by a literal name. An installed package counts by its version. */
export function moduleDigest(file: string): string {
  try {
    const files = new Set([realpathSync(file)]);
    const parts: (string | null)[] = [];
    for (const importer of files) {
      const text = textOf(importer);
      parts.push(text);
      for (const [, name] of text.matchAll(IMPORT)) {
        const imported = fileOf(name, importer);
        if (imported !== null && (name.startsWith(".") || !imported.includes("node_modules"))) files.add(imported);
        else parts.push(versionOf(name, importer));
      }
    }
    return digest(parts);
  } catch (error) {
    throw ioError(error, "read", file);
  }
}

/** Of the scripts and programs that a command line names by their paths. */
export function commandDigest(command: string): string {
  const words = [...command.matchAll(/"([^"]*)"|'([^']*)'|([^\s;&|()]+)/g)].map(([, a, b, c]) => a ?? b ?? c);
  const isCode = (word: string, k: number): boolean => isFile(word) && (k === 0 || SCRIPT.test(word));
  return digest(words.filter(isCode).map(moduleDigest));
}

function fileOf(name: string, importer: string): string | null {
  const path = name.startsWith("file:///") ? fileURLToPath(name) : name.replace(/\?.*/, "");
  // TypeScript names a file by what it compiles to, or leaves its extension out.
  for (const candidate of [path, path.replace(/\.([cm]?)js$/, ".$1ts"), `${path}.ts`, `${path}/index.ts`]) {
    try {
      const found = createRequire(importer).resolve(candidate);
      if (found === resolve(dirname(importer), found)) return found;
    } catch {
      // The next spelling may name it.
    }
  }
  return null;
}

function versionOf(name: string, importer: string): string | null {
  const [owner] = /^(?:@[^/]+\/)?[^/]*/.exec(name) as RegExpExecArray;
  const folders = createRequire(importer).resolve.paths(owner) ?? [];
  const manifest = folders.map((folder) => join(folder, owner, "package.json")).find(existsSync);
  return manifest === undefined ? null : JSON.parse(textOf(manifest)).version;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** A checkout with other line ends holds the same code. */
function textOf(file: string): string {
  return readFileSync(file, "latin1").replaceAll("\r\n", "\n");
}
