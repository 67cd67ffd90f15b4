/** What glpsol, cbc and scip have in common: an LP file in, a solution file out. */
import { existsSync } from "node:fs";
import { didNotStart, runProcess, withFiles } from "../../campaign/isolation/process.js";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits } from "../../campaign/isolation/watch.js";
import { fromNumeric, type NumericReply } from "../../oracle/answers/numeric.js";
import { crash, type Stage } from "../../oracle/answers/reply.js";
import { writeModel } from "../../problem/formats/index.js";
import { type PortableOptions, portable } from "../../problem/formats/portable.js";
import { InputError } from "../../problem/input-error.js";
import type { Variable } from "../../problem/model.js";
import { type Driver, excerpt, lastWords, ownLimitMs, unanswered } from "./attempt.js";
import { type Options, optionWords, RefusedOption } from "./options.js";
import { restore } from "./presented.js";

export interface RunFiles {
  readonly lp: string;
  readonly solution: string;
  /** For a second file of results. */
  readonly extra: string;
  readonly settings: string;
}

export interface Executable {
  readonly name: string;
  readonly install: string;
  /** Its first number with a dot in it is the version. */
  readonly versionArguments: readonly string[];
  readonly portable: PortableOptions;
  /** The text of the settings file, if it reads one. */
  settings?(limitMs: number, options: Options): string;
  arguments(files: RunFiles, limitMs: number, options: Options): string[];
  /** Its time limit, if an option may replace the one that it is given. */
  limitMs?(options: Options, usual: number): number;
  /** Finds, in its output, a complaint about an option. */
  readonly refusal: RegExp;
  /** Whether the solution file stands, although the program ended badly after it. */
  isExcused?(files: RunFiles): boolean;
  /** The values are in the order of the file's variables. `isLate` if it ran past the time limit that it was given. */
  read(files: RunFiles, log: string, isLate: boolean, variables: readonly Variable[]): NumericReply;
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
    attempt(model, limits, options) {
      // They become words of a command, or lines of a file.
      if (!optionWords(options).every((word) => /^\w[\w/]*=[\w.+-]+$/.test(word)))
        throw new RefusedOption("a name and a value must each be one plain word or number");
      const [plain, limitMs] = [portable(model, program.portable), ownLimitMs(limits)];
      const texts = {
        "model.lp": writeModel(plain.model, "lp"),
        ...(program.settings && { "settings.set": program.settings(limitMs, options) }),
      };
      return withFiles(sandbox, texts, async (path) => {
        const [lp, solution, extra, settings] = ["model.lp", "solution", "extra", "settings.set"].map(path);
        const files = { lp, solution, extra, settings };
        const started = performance.now();
        const run = await runProcess(sandbox, [name, ...program.arguments(files, limitMs, options)], limits);
        const refusal = Object.keys(options).length > 0 ? program.refusal.exec(run.stdout + run.stderr) : null;
        if (refusal !== null) throw new RefusedOption(excerpt(refusal[0]));
        if (run.event.kind !== "exit") return unanswered(run);
        const isWritten = existsSync(files.solution);
        if (run.event.code !== 0 && !(isWritten && program.isExcused?.(files))) return unanswered(run);
        if (!isWritten) return crash(`it wrote no solution: ${lastWords(run.stdout)}`);
        const isLate = performance.now() - started >= (program.limitMs?.(options, limitMs) ?? limitMs);
        const read = program.read(files, run.stdout, isLate, plain.model.variables);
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
