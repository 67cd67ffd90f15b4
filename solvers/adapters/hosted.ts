/** A JavaScript solver, in a Node process that is kept for as long as it behaves. */

import type { ChildProcess } from "node:child_process";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import { type ProcessLimits, type ProcessResult, watch } from "../../campaign/isolation/watch.js";
import type { Reply } from "../../oracle/answers/reply.js";
import { moduleError } from "../../problem/files/io-error.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { type Driver, ownLimitMs, type Unanswered, unanswered } from "./attempt.js";
import type { HostedSolver, HostRequest, SolveResponse, SolverInfo } from "./host.js";
import { RefusedOption } from "./options.js";

const LOAD_MS = 60_000;
const SPARE_MEGABYTES = 1024;

/** Null if it was cancelled while it loaded. */
export async function openHosted(hosted: HostedSolver, sandbox: Sandbox, first: ProcessLimits): Promise<Driver | null> {
  const host = await openHost<Reply>(hosted, sandbox, first);
  return (
    host && {
      ...host,
      attempt: (model, limits, options) => host.ask({ model, limitMs: ownLimitMs(limits), options }, limits),
    }
  );
}

export interface Host<Answer> extends SolverInfo {
  ask(request: HostRequest, limits: ProcessLimits): Promise<Answer | Unanswered>;
  reset(): void;
}

export async function openHost<Answer>(
  hosted: HostedSolver,
  sandbox: Sandbox,
  first: ProcessLimits,
): Promise<Host<Answer> | null> {
  let child: ChildProcess | null = null;

  function reset(): void {
    if (child !== null) sandbox.end(child);
    child = null;
  }

  function exchange(
    host: ChildProcess,
    message: HostedSolver | HostRequest,
    limits: ProcessLimits,
  ): Promise<ProcessResult> {
    // If it cannot be sent, the process is gone, and the watch says why.
    host.send(message, () => {});
    return watch(host, limits, reset);
  }

  /** Loading is not charged to any model. */
  async function start(limits: ProcessLimits): Promise<SolverInfo | null> {
    reset();
    // Node's own cap on the heap would end the process as if it had crashed, so it is put well past the watched one.
    const heap = `--max-old-space-size=${2 * limits.megabytes + SPARE_MEGABYTES}`;
    const host = packageFile("dist/solvers/adapters/host.js");
    child = sandbox.launch([process.execPath, heap, host], { channel: true });
    const result = await exchange(child, hosted, { ...limits, timeoutMs: LOAD_MS });
    if (result.event.kind === "cancelled") return null;
    const said = (result.event.kind === "message" ? result.event.message : { reply: unanswered(result) }) as
      | SolverInfo
      | SolveResponse;
    if (!("reply" in said)) return said;
    reset();
    const { reply } = said;
    const cap = reply.status === "undecided" ? reply.cap : undefined;
    const cause = reply.status === "crash" ? reply.message : (cap ?? `it took more than ${LOAD_MS / 1000} s to load`);
    throw hosted.kind !== "package" ? moduleError(cause, hosted.path) : new InputError(cause);
  }

  const info = await start(first);
  return (
    info && {
      ...info,
      reset,
      async ask(request, limits) {
        if (!child?.connected && (await start(limits)) === null) return { status: "cancelled" };
        const result = await exchange(child as ChildProcess, request, limits);
        if (result.event.kind !== "message") return unanswered(result);
        const { reply, spoiled, refusal } = result.event.message as SolveResponse;
        if (refusal !== undefined) throw new RefusedOption(refusal);
        if (spoiled) reset();
        return reply as Answer;
      },
    }
  );
}
