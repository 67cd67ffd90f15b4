/** A JavaScript solver, in a Node process that is kept for as long as it behaves. */
import type { ChildProcess } from "node:child_process";
import type { Sandbox } from "../../campaign/isolation/sandbox.js";
import { type Allowance, type Watched, watch } from "../../campaign/isolation/watch.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { type Driver, ownLimitMs, unanswered } from "./attempt.js";
import type { Greeting, Guest, Question, Response } from "./host.js";

const LOAD_MS = 60_000;
const SPARE_MEGABYTES = 1024;

/** Null if it was cancelled while it loaded. */
export async function openHosted(guest: Guest, sandbox: Sandbox, first: Allowance): Promise<Driver | null> {
  let child: ChildProcess | null = null;

  function reset(): void {
    if (child !== null) sandbox.end(child);
    child = null;
  }

  function exchange(host: ChildProcess, message: Guest | Question, allowance: Allowance): Promise<Watched> {
    // If it cannot be sent, the process is gone, and the watch says why.
    host.send(message, () => {});
    return watch(host, allowance, reset);
  }

  /** Loading is not charged to any model. */
  async function start(allowance: Allowance): Promise<Greeting | null> {
    reset();
    // Node's own cap on the heap would end the process as if it had crashed, so it is put well past the watched one.
    const heap = `--max-old-space-size=${2 * allowance.megabytes + SPARE_MEGABYTES}`;
    const host = packageFile("dist/solvers/adapters/host.js");
    child = sandbox.launch([process.execPath, heap, host], { channel: true });
    const watched = await exchange(child, guest, { ...allowance, timeoutMs: LOAD_MS });
    if (watched.event.kind === "cancelled") return null;
    const said = (watched.event.kind === "message" ? watched.event.message : { reply: unanswered(watched) }) as
      | Greeting
      | Response;
    if (!("reply" in said)) return said;
    reset();
    const { reply } = said;
    const cap = reply.status === "undecided" ? reply.cap : undefined;
    const cause = reply.status === "crash" ? reply.message : (cap ?? `it did not load in ${LOAD_MS / 1000} s`);
    throw new InputError(cause, guest.kind === "module" ? { file: guest.path } : {});
  }

  const greeting = await start(first);
  return (
    greeting && {
      ...greeting,
      reset,
      async attempt(model, allowance) {
        if (!child?.connected && (await start(allowance)) === null) return { status: "cancelled" };
        const watched = await exchange(child as ChildProcess, { model, limitMs: ownLimitMs(allowance) }, allowance);
        if (watched.event.kind !== "message") return unanswered(watched);
        const { reply, spoiled } = watched.event.message as Response;
        if (spoiled) reset();
        return reply;
      },
    }
  );
}
