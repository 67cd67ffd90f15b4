/** A user's program that is kept for many problems, and gets and gives one line of JSON for each. */
import type { ChildProcess } from "node:child_process";
import { StringDecoder } from "node:string_decoder";
import { didNotStart } from "../../campaign/isolation/process.js";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import { type ProcessLimits, type ProcessResult, watch } from "../../campaign/isolation/watch.js";
import { crash } from "../../oracle/answers/reply.js";
import { InputError } from "../../problem/input-error.js";
import { formatRational, type Rational } from "../../problem/rational.js";
import { excerpt, lastWords, type Unanswered, unanswered } from "./attempt.js";
import { parseKeepingDigits } from "./stated.js";

export interface Protocol {
  /** Whether a line is meant as an answer, even if it is not JSON. Any other is passed over. */
  isAnswer(line: string): boolean;
  /** A request that takes no time. It shows whether the program works at all, and when it is ready. */
  readonly trivial: object;
}

/** The JSON that the program answered with, or why there is none. */
type Heard = { readonly document: unknown } | Unanswered;

export interface LineServer {
  /** `read` makes an answer of the JSON, or a crash. */
  ask<Answer extends { readonly status: string }>(
    request: object,
    limits: ProcessLimits,
    read: (document: unknown) => Answer,
  ): Promise<Answer | Unanswered>;
  reset(): void;
}

const START_MS = 20_000;
const LEAST_WAIT_MS = 200;

export function openLineServer(command: string, sandbox: Sandbox, { isAnswer, trivial }: Protocol): LineServer {
  let child: ChildProcess | null = null;
  /** It is known to start, so an exit is a crash. */
  let starts = false;
  /** Null until a new process has been silent. Then each is waited for, unless even that brings no answer. */
  let isWaitedFor: boolean | null = null;

  function reset(): void {
    if (child !== null) sandbox.end(child);
    child?.stdin?.destroy();
    child = null;
  }

  /** Starts a process if there is none. `isLast` closes its input. */
  async function exchange(request: object | null, limits: ProcessLimits, isLast = false): Promise<Exchange> {
    const started = performance.now();
    if (child === null) {
      child = sandbox.launch(["/bin/sh", "-c", command], { input: true });
      // If it cannot be written to, the process is gone, and the watch says why.
      child.stdin?.on("error", () => {});
    }
    if (request !== null) child.stdin?.write(`${requestJson(request)}\n`);
    if (isLast) child.stdin?.end();
    const run = await watch(child, limits, reset, answerLines(isAnswer));
    starts ||= run.event.kind === "message";
    return { ...run, ms: performance.now() - started };
  }

  const patient = (limits: ProcessLimits): ProcessLimits => ({
    ...limits,
    timeoutMs: Math.max(START_MS, limits.timeoutMs),
  });

  /** One that also ends when it is given nothing to do has not crashed on a problem. */
  async function requireStart(run: Exchange, limits: ProcessLimits): Promise<void> {
    const idle = didNotStart(run) ? run : await exchange(null, { ...limits, timeoutMs: LEAST_WAIT_MS + 2 * run.ms });
    reset();
    starts = idle.event.kind !== "exit";
    if (idle.event.kind !== "exit") return;
    const said = lastWords(idle.stderr) || lastWords(idle.stdout);
    throw new InputError(
      `the server ends before it is given a problem: ${idle.event.description}${said && `: ${said}`}`,
    );
  }

  /** Whether it answers a trivial request, however slow it is to start. Throws if it does not keep to the protocol. */
  async function answersAtAll(limits: ProcessLimits): Promise<boolean> {
    const closed = await exchange(trivial, patient(limits), true);
    reset();
    if (closed.event.kind === "exit" && closed.event.code === 0) {
      const said = excerpt(closed.stdout) || "nothing";
      throw new InputError(`the server must print each answer as one whole line of JSON, and it printed: ${said}`);
    }
    if (closed.event.kind !== "message") return false;
    const open = await exchange(trivial, { ...limits, timeoutMs: limits.timeoutMs + LEAST_WAIT_MS + 3 * closed.ms });
    if (open.event.kind !== "timeout") return true;
    throw new InputError(
      "the server answers only when its input ends: it must read a line at a time, and flush its output after each answer",
    );
  }

  async function hear(request: object, limits: ProcessLimits): Promise<Heard> {
    // Starting is not charged to any problem.
    if (child === null && isWaitedFor) await exchange(trivial, patient(limits));
    const isNew = child === null;
    let run = await exchange(request, limits);
    // A program may retire after some problems, as long as it does so in good order.
    if (!isNew && run.event.kind === "exit" && run.event.code === 0 && lastLine(run) === "")
      run = await exchange(request, isWaitedFor ? patient(limits) : limits);
    if (run.event.kind === "exit" && !starts && !isAnswer(lastLine(run))) await requireStart(run, limits);
    if (run.event.kind === "timeout" && isNew && isWaitedFor === null) {
      isWaitedFor = await answersAtAll(limits);
      if (limits.cancelled()) isWaitedFor = null;
      if (isWaitedFor === null) return { status: "cancelled" };
      if (isWaitedFor) return hear(request, limits);
    }
    return heardIn(run, isAnswer);
  }

  return {
    async ask(request, limits, read) {
      const heard = await hear(request, limits);
      const answer = "document" in heard ? read(heard.document) : heard;
      // The real answer, or the rest of it, may be still to come, and would be taken for that of the next problem.
      if (!("document" in heard) || answer.status === "crash") reset();
      return answer;
    },
    reset,
  };
}

type Exchange = ProcessResult & { readonly ms: number };

/** JSON writes null for an infinite limit. An exact number becomes text, such as `"35/2"`. */
export function requestJson(request: object): string {
  return JSON.stringify(request, (_, value) =>
    typeof value?.numerator === "bigint" ? formatRational(value as Rational) : value,
  );
}

/** Takes output piece by piece, and gives the answers that a piece completes, if there are any. */
function answerLines(isAnswer: Protocol["isAnswer"]): (chunk: Buffer) => string[] | undefined {
  const decoder = new StringDecoder();
  let open = "";
  return (chunk) => {
    const lines = decoder.write(chunk).split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() as string;
    const answers = lines.filter(isAnswer);
    return answers.length > 0 ? answers : undefined;
  };
}

/** What follows the last line end. */
function lastLine({ stdout }: ProcessResult): string {
  return stdout.slice(stdout.lastIndexOf("\n") + 1);
}

function heardIn(run: ProcessResult, isAnswer: Protocol["isAnswer"]): Heard {
  const { event } = run;
  if (event.kind === "message") {
    const [line, ...more] = event.message as string[];
    if (more.length > 0) return crash(`it printed more than one answer for one problem, first ${excerpt(line)}`);
    const document = parseKeepingDigits(line);
    return document === undefined ? crash(`its answer is not one line of JSON: ${excerpt(line)}`) : { document };
  }
  const isQuiet = event.kind === "timeout" || (event.kind === "exit" && event.code === 0);
  const open = lastLine(run);
  return isQuiet && isAnswer(open) ? crash(`it did not end the line of its answer: ${excerpt(open)}`) : unanswered(run);
}
