import type { ProcessLimits, ProcessResult } from "../../campaign/isolation/watch.js";
import { crash, type Reply } from "../../oracle/answers/reply.js";
import type { Model } from "../../problem/model.js";
import type { Capabilities } from "./capabilities.js";
import type { Options } from "./options.js";

/** What came of one run on one model. A `stalled` run timed out without being seen to work, which proves little. */
export type DriverReply = Reply | Unanswered;
export type Unanswered = NoAnswer | { readonly status: "stalled" } | { readonly status: "cancelled" };
export type NoAnswer = Extract<Reply, { status: "undecided" | "crash" | "hang" }>;

/** Null if it was cancelled. */
export async function settle<Answer extends { readonly status: string }>(
  run: () => Promise<Answer | Unanswered>,
  hasty: boolean,
): Promise<Answer | NoAnswer | null> {
  let attempt = await run();
  // It may only have been waiting for a busy machine. It is a hang if a new process does the same.
  if (attempt.status === "stalled" && !hasty) attempt = await run();
  if (attempt.status === "cancelled") return null;
  return attempt.status === "stalled" ? { status: "hang" } : (attempt as Answer | NoAnswer);
}

/** One way of reaching a solver. */
export interface Driver {
  readonly version: string | null;
  readonly capabilities: Capabilities;
  /** Throws a RefusedOption if the solver does not take one. */
  attempt(model: Model, limits: ProcessLimits, options: Options): Promise<DriverReply>;
  /** Ends any process that is kept between models, so that the next one meets a fresh solver. */
  reset(): void;
}

/** A solver that can be given a time limit gets this much of the timeout. Obeying it is no answer, and no hang. */
export function ownLimitMs({ timeoutMs }: ProcessLimits): number {
  return timeoutMs / 3;
}

const EXCERPT = 300;

/** For a process that gave no answer. */
export function unanswered({ event, stdout, stderr }: ProcessResult): Unanswered {
  if (event.kind === "timeout") return { status: event.busy ? "hang" : "stalled" };
  if (event.kind === "cancelled") return { status: "cancelled" };
  if (event.kind === "message") return crash("it sent something other than an answer");
  if (event.kind === "excess") return { status: "undecided", cap: event.description };
  if (/out of memory/i.test(stderr)) return crash(`it ran out of memory; ${event.description}`);
  const said = lastWords(stderr) || lastWords(stdout);
  return crash(said === "" ? event.description : `${event.description}: ${said}`);
}

/** The last line that names a fault, or else the last line. */
export function lastWords(output: string): string {
  const lines = output
    .slice(-20_000)
    .split("\n")
    .filter((line) => line.trim() !== "" && !/^\s+at /.test(line));
  const line =
    lines.findLast((one) => /assert/i.test(one)) ?? lines.findLast((one) => /error|exception|panic/i.test(one));
  return excerpt(line ?? lines.at(-1) ?? "");
}

export function excerpt(text: string): string {
  const line = text
    .slice(0, 4 * EXCERPT)
    .replace(/\s+/g, " ")
    .trim();
  return line.length > EXCERPT ? `${line.slice(0, EXCERPT)}…` : line;
}
