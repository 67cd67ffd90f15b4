/** What glpsol and cbc have in common: an LP file in, a solution file out. */
import { existsSync } from "node:fs";
import { didNotStart, runProcess, withFiles } from "../../campaign/isolation/process.js";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits } from "../../campaign/isolation/watch.js";
import { fromNumeric, type NumericReply } from "../../oracle/answers/numeric.js";
import { crash, type Stage } from "../../oracle/answers/reply.js";
import { writeModel } from "../../problem/formats/index.js";
import { type PortableOptions, portable } from "../../problem/formats/portable.js";
import { InputError } from "../../problem/input-error.js";
import { type Driver, lastWords, ownLimitMs, unanswered } from "./attempt.js";
import { restore } from "./presented.js";

export interface RunFiles {
  readonly lp: string;
  readonly solution: string;
  /** For a second file of results. */
  readonly extra: string;
}

export interface Executable {
  readonly name: string;
  readonly install: string;
  /** Its first number with a dot in it is the version. */
  readonly versionArguments: readonly string[];
  readonly portable: PortableOptions;
  arguments(files: RunFiles, limitMs: number): string[];
  /** Whether the solution file stands, although the program ended badly after it. */
  isExcused?(files: RunFiles): boolean;
  /** The values are in the order of the file's variables. `isLate` if it ran past the time limit that it was given. */
  read(files: RunFiles, log: string, isLate: boolean): NumericReply;
  /** Undefined if the log does not tell. */
  stage(log: string): Stage | undefined;
}

const VERSION_MS = 30_000;

export async function openExecutable(program: Executable, sandbox: Sandbox, first: ProcessLimits): Promise<Driver> {
  const { name } = program;
  const probe = await runProcess(sandbox, [name, ...program.versionArguments], { ...first, timeoutMs: VERSION_MS });
  if (didNotStart(probe))
    throw new InputError(`the solver ${name} is not on the PATH. Install it with: ${program.install}`);
  return {
    version: /\d+(\.\d+)+/.exec(probe.stdout)?.[0] ?? null,
    capabilities: { exact: false, lacks: [] },
    reset() {},
    attempt(model, limits) {
      const plain = portable(model, program.portable);
      return withFiles(sandbox, { "model.lp": writeModel(plain.model, "lp") }, async (path) => {
        const files = { lp: path("model.lp"), solution: path("solution"), extra: path("extra") };
        const [started, limitMs] = [performance.now(), ownLimitMs(limits)];
        const run = await runProcess(sandbox, [name, ...program.arguments(files, limitMs)], limits);
        if (run.event.kind !== "exit") return unanswered(run);
        const isWritten = existsSync(files.solution);
        if (run.event.code !== 0 && !(isWritten && program.isExcused?.(files))) return unanswered(run);
        if (!isWritten) return crash(`it wrote no solution: ${lastWords(run.stdout)}`);
        const read = program.read(files, run.stdout, performance.now() - started >= limitMs);
        // A model without variables is written with one.
        const reply =
          read.status === "optimal" ? { ...read, values: model.variables.map((_, j) => read.values[j]) } : read;
        return { ...restore(plain, fromNumeric(plain.model, reply)), stage: program.stage(run.stdout) };
      });
    },
  };
}

/** The sum of the numbers that a pattern's group finds in a log. */
export function totalIn(log: string, pattern: RegExp): number {
  return Array.from(log.matchAll(pattern), ([, digits]) => Number(digits)).reduce((a, b) => a + b, 0);
}
