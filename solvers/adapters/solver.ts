/** Any solver behind one interface, in processes of its own. */
import { moduleDigest } from "../../campaign/code.js";
import { openSandbox, type Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits } from "../../campaign/isolation/watch.js";
import type { Reply } from "../../oracle/answers/reply.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { type Driver, settle } from "./attempt.js";
import type { Capabilities } from "./capabilities.js";
import { CBC } from "./cbc.js";
import { openCommand } from "./command.js";
import { openExecutable } from "./executable.js";
import { GLPSOL } from "./glpsol.js";
import { openHosted } from "./hosted.js";
import { type Options, optionWords, RefusedOption } from "./options.js";
import { SCIP } from "./scip.js";
import { openServer } from "./server.js";

export const SOLVER_NAMES = ["glpk.js", "highs", "yalps", "javascript-lp-solver", "glpsol", "cbc", "scip"] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

const PROGRAMS = [GLPSOL, CBC, SCIP];

/** Whether it is a built-in solver that is started for each model, and reads it from an LP file. */
export function isProgram(name: SolverName | undefined): boolean {
  return PROGRAMS.some((program) => program.name === name);
}

export type SolverSource =
  | { readonly kind: "built-in"; readonly name: SolverName }
  | { readonly kind: "module"; readonly path: string }
  | { readonly kind: "command"; readonly command: string }
  | { readonly kind: "server"; readonly command: string };

export interface SolverSpec {
  readonly source: SolverSource;
  /** Added to what the solver declares itself. */
  readonly capabilities: Capabilities;
  readonly megabytes: number;
}

export interface AskOptions {
  readonly timeoutMs: number;
  /** Takes any timeout for a hang. Only for a search whose result is checked again. */
  readonly hasty?: boolean;
  readonly options?: Options;
  readonly cancelled?: () => boolean;
}

/** It takes one model at a time. */
export interface Solver {
  readonly version: string | null;
  readonly capabilities: Capabilities;
  /** Absent for a user's own solver. */
  readonly builtIn?: SolverName;
  /** For a model that has been through `fit`. Null if it was cancelled. An option that is refused is an InputError. */
  ask(model: Model, options: AskOptions): Promise<Reply | null>;
  /** The next model meets a new process. */
  reset(): void;
  close(): Promise<void>;
}

const never = (): boolean => false;

/** Throws an InputError if the solver is missing or does not load. Null if it was cancelled meanwhile. */
export async function openSolver(spec: SolverSpec, cancelled = never): Promise<Solver | null> {
  const { megabytes } = spec;
  const sandbox = openSandbox();
  const driver = await openDriver(spec, sandbox, { timeoutMs: 0, megabytes, cancelled }).catch(async (error) => {
    await sandbox.close();
    throw error;
  });
  if (driver === null) return sandbox.close().then(() => null);
  const [own, given] = [driver.capabilities, spec.capabilities];
  return {
    version: driver.version,
    builtIn: spec.source.kind === "built-in" ? spec.source.name : undefined,
    capabilities: { exact: own.exact || given.exact, lacks: [...own.lacks, ...given.lacks] },
    async ask(model, { timeoutMs, hasty = false, options = {}, cancelled = never }) {
      const limits = { timeoutMs, megabytes, cancelled };
      return settle<Reply>(() => driver.attempt(model, limits, options), hasty).catch((error) => {
        if (!(error instanceof RefusedOption)) throw error;
        const name = spec.source.kind === "built-in" ? spec.source.name : "the solver";
        throw new InputError(`${name} does not take --option ${optionWords(options).join(" ")}: ${error.message}`);
      });
    },
    reset: driver.reset,
    close() {
      driver.reset();
      return sandbox.close();
    },
  };
}

async function openDriver(spec: SolverSpec, sandbox: Sandbox, limits: ProcessLimits): Promise<Driver | null> {
  const { source } = spec;
  if (source.kind === "server") return openServer(source.command, spec.capabilities, sandbox);
  if (source.kind === "command") return openCommand(source.command, sandbox);
  if (source.kind === "module") {
    // It refuses a file that cannot be read, in the words that every kind of module gets.
    moduleDigest(source.path);
    return openHosted(source, sandbox, limits);
  }
  const program = PROGRAMS.find(({ name }) => name === source.name);
  return program
    ? openExecutable(program, sandbox, limits)
    : openHosted({ kind: "package", name: source.name }, sandbox, limits);
}

export function solverName(source: SolverSource): string {
  return source.kind === "built-in" ? source.name : source.kind === "module" ? source.path : source.command;
}
