import { execFileSync, type StdioOptions } from "node:child_process";

/**
 * Calls a function that a file here exports, in a new process. Within one process, what ran earlier decides how later
 * code is compiled: once a WebAssembly memory has grown, every typed array is slower.
 */
export function isolated<Result>(file: string, name: string, argument?: string): Result {
  const script = `import(process.argv[1])
    .then((module) => module[process.argv[2]](process.argv[3]))
    .then((result) => process.stdout.write(JSON.stringify(result)))`;
  const words = [new URL(file, import.meta.url).href, name, ...(argument === undefined ? [] : [argument])];
  const stdio: StdioOptions = ["ignore", "pipe", "inherit"];
  return JSON.parse(execFileSync(process.execPath, ["--eval", script, "--", ...words], { encoding: "utf8", stdio }));
}
