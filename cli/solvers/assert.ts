/** Runs `check solver` for a test. It is the command itself, so a test and a terminal never disagree. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { packageFile } from "../../problem/package-files.js";
import type { DeepFamilyName } from "../../properties/generators/deep.js";
import type { FamilyName } from "../../properties/generators/families.js";
import type { Feature } from "../../solvers/adapters/capabilities.js";
import type { SolverName } from "../../solvers/adapters/solver.js";
import { EXIT } from "../exit.js";
import type { ModelFlags } from "../model-input.js";

/** A string is taken from the working directory. */
type Path = string | URL;
type OptionValue = string | number | boolean;

/** The flags of `gomory check solver`. Give one of `solver`, `module`, `command` and `server`. */
export interface SolverTestOptions extends ModelFlags {
  readonly solver?: SolverName;
  readonly module?: Path;
  readonly command?: string;
  readonly server?: string;
  readonly files?: readonly Path[];
  readonly twins?: number;
  readonly runs?: number;
  /** In seconds, as `timeout` is. */
  readonly time?: number;
  /** 1 unless it is given, so that a test does the same each time. */
  readonly seed?: number;
  readonly family?: readonly (FamilyName | DeepFamilyName | "all")[];
  readonly deep?: boolean;
  readonly tolerance?: number | string;
  readonly relative?: boolean;
  /** Each is an `--option`. A list is for `varyOptions`. */
  readonly options?: Readonly<Record<string, OptionValue | readonly OptionValue[]>>;
  readonly varyOptions?: boolean;
  readonly timeout?: number;
  readonly memory?: number;
  readonly exact?: boolean;
  readonly lacks?: readonly Feature[];
  readonly baseline?: Path;
  readonly updateBaseline?: boolean;
  readonly workers?: number;
  readonly out?: Path;
}

/** The summary of a pass. A failure, an undecided campaign and bad options are each thrown, as the command words them. */
export async function assertSolver(options: SolverTestOptions, signal?: AbortSignal): Promise<string> {
  const { files = [], seed = 1, options: own = {}, ...rest } = options;
  const flags = Object.entries({ ...rest, seed }).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === undefined || value === false || word(value) === "") return [];
    return [value === true ? flag : `${flag}=${word(value)}`];
  });
  if (rest.relative === false) flags.push("--no-relative");
  for (const [name, values] of Object.entries(own))
    flags.push(...[values].flat().map((one) => `--option=${name}=${one}`));
  const words = [packageFile("dist/cli/main.js"), "check", "solver", ...flags, "--", ...files.map(word)];
  const child = spawn(process.execPath, words, { signal, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (code === EXIT.done) return stdout;
  throw new Error(`${stderr}${stdout}`.trimEnd() || `gomory ended with code ${code}`);
}

function word(value: unknown): string {
  return value instanceof URL ? fileURLToPath(value) : String(value);
}
