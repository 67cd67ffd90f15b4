/** A user's separator behind one interface: a module, a command or a server, contained as a solver is. */
import { moduleDigest } from "../../campaign/code.js";
import { openSandbox, type Sandbox } from "../../campaign/isolation/sandbox.js";
import type { ProcessLimits } from "../../campaign/isolation/watch.js";
import { crash } from "../../oracle/answers/reply.js";
import { optimalVertex, type Vertex } from "../../oracle/arbiter/vertex.js";
import { lastWords, type NoAnswer, settle, type Unanswered, unanswered } from "./attempt.js";
import { type Capabilities, fit } from "./capabilities.js";
import { findDocument, runCommand } from "./command.js";
import { openHost } from "./hosted.js";
import { openLineServer, requestJson } from "./line-server.js";
import { type Cuts, inputOf, readCuts, type Separation } from "./separation.js";
import type { AskOptions, Solver, SolverSpec } from "./solver.js";
import { TRIVIAL_FRACTIONAL } from "./trivial.js";

export interface Separator extends Omit<Solver, "ask"> {
  /** Null if it was cancelled. */
  ask(separation: Separation, options: AskOptions): Promise<Cuts | NoAnswer | null>;
}

interface SeparatorDriver extends Partial<Pick<Solver, "version" | "capabilities" | "reset">> {
  ask(separation: Separation, limits: ProcessLimits): Promise<Cuts | Unanswered>;
}

const never = (): boolean => false;

/** Throws an InputError if it does not load. */
export async function openSeparator(spec: SolverSpec): Promise<Separator> {
  const { megabytes, capabilities: given } = spec;
  const sandbox = openSandbox();
  const driver = await openDriver(spec, sandbox).catch((error) => sandbox.close().then(() => Promise.reject(error)));
  const { version = null, capabilities: own = given, reset = () => {} } = driver;
  return {
    version,
    capabilities: { exact: own.exact || given.exact, lacks: [...own.lacks, ...given.lacks] },
    ask: (separation, { timeoutMs, hasty = false, cancelled = never }) =>
      settle<Cuts>(() => driver.ask(separation, { timeoutMs, megabytes, cancelled }), hasty),
    reset,
    close() {
      reset();
      return sandbox.close();
    },
  };
}

export function trivialSeparation(capabilities: Capabilities): Separation {
  const model = fit(TRIVIAL_FRACTIONAL, capabilities) ?? TRIVIAL_FRACTIONAL;
  return { model, vertex: optimalVertex(model) as Vertex };
}

/** A list of objects, or an empty one. A log's lines may start with a bracket too. */
const LIST = /^[ \t]*\[\s*[{\]]/;

async function openDriver({ source, capabilities, megabytes }: SolverSpec, sandbox: Sandbox): Promise<SeparatorDriver> {
  if (source.kind === "built-in") throw new Error("no separator is built in");
  if (source.kind === "module") {
    // It refuses a file that cannot be read, in the words that every kind of module gets.
    moduleDigest(source.path);
    const limits = { timeoutMs: 0, megabytes, cancelled: never };
    return (await openHost<Cuts>({ kind: "separator", path: source.path }, sandbox, limits)) as SeparatorDriver;
  }
  if (source.kind === "server") {
    const trivial = inputOf(trivialSeparation(capabilities));
    const server = openLineServer(source.command, sandbox, { isAnswer: (line) => LIST.test(line), trivial });
    return {
      reset: server.reset,
      ask: (separation, limits) =>
        server.ask(inputOf(separation), limits, (document) => readCuts(separation.model, document)),
    };
  }
  return {
    async ask(separation, limits) {
      const run = await runCommand(
        source.command,
        sandbox,
        limits,
        separation.model,
        `${requestJson(inputOf(separation))}\n`,
        separation.options,
      );
      if (run.event.kind !== "exit" || run.event.code !== 0) return unanswered(run);
      const document = findDocument(run.stdout, Array.isArray, new RegExp(LIST, "gm"));
      if (document !== undefined) return readCuts(separation.model, document);
      const said = lastWords(run.stdout) || lastWords(run.stderr);
      return crash(`it printed no JSON list of cuts${said && `: ${said}`}`);
    },
  };
}
