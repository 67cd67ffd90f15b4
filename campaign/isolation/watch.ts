/** Waits for a solver's process, and holds it to its limits meanwhile. */
import type { ChildProcess } from "node:child_process";
import type { EventEmitter } from "node:events";
import { groupUsage } from "./usage.js";

export interface ProcessLimits {
  readonly timeoutMs: number;
  /** Resident memory of the whole process group. */
  readonly megabytes: number;
  /** Asked now and then. Once it is true, the process is ended, and nothing is held against it. */
  readonly cancelled: () => boolean;
}

export type ProcessEvent =
  | { readonly kind: "message"; readonly message: unknown }
  | { readonly kind: "exit"; readonly code: number | null; readonly description: string }
  /** `busy` if it had the processor for most of the time, so that the machine's load is not the cause. */
  | { readonly kind: "timeout"; readonly busy: boolean }
  | { readonly kind: "cancelled" }
  | { readonly kind: "excess"; readonly description: string };

export interface ProcessResult {
  readonly event: ProcessEvent;
  readonly stdout: string;
  readonly stderr: string;
}

const OUTPUT_MEGABYTES = 16;
const POLL_MS = 50;
/** After an exit, what is still in the pipes is read. A process that left the group could hold them open for ever. */
const DRAIN_MS = 1000;
/** A process that is kept from the processor gets up to this many times its timeout. */
const STARVED_FACTOR = 20;

/**
 * `end` kills the process's group. It is called once on every event but a message. For a process without a channel,
 * `messageIn` gets each piece of its standard output, and returns the message once that is whole.
 */
export async function watch(
  child: ChildProcess,
  limits: ProcessLimits,
  end: () => void,
  messageIn?: (chunk: Buffer) => unknown,
): Promise<ProcessResult> {
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const undo: (() => void)[] = [];
  const on = <T extends unknown[]>(source: EventEmitter | null, name: string, act: (...args: T) => void): void => {
    source?.on(name, act as (...args: unknown[]) => void);
    undo.push(() => source?.off(name, act as (...args: unknown[]) => void));
  };
  let exited = false;

  const event = await new Promise<ProcessEvent>((resolve, reject) => {
    let bytes = 0;
    for (const name of ["stdout", "stderr"] as const) {
      on(child[name], "data", (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= OUTPUT_MEGABYTES * 2 ** 20) output[name].push(chunk);
        else resolve({ kind: "excess", description: `it printed more than ${OUTPUT_MEGABYTES} MB for one problem` });
      });
    }
    on(child.stdout, "data", (chunk: Buffer) => {
      const message = messageIn?.(chunk);
      if (message !== undefined) resolve({ kind: "message", message });
    });
    on(child, "error", reject);
    on(child, "message", (message: unknown) => resolve({ kind: "message", message }));
    const onExit = (code: number | null, signal: string | null): void => {
      const description = signal === null ? `it exited with code ${code}` : `it was ended by ${signal}`;
      const drained = (): void => resolve({ kind: "exit", code, description });
      exited = true;
      end();
      on(child, "close", drained);
      const timer = setTimeout(drained, DRAIN_MS);
      undo.push(() => clearTimeout(timer));
      if (child.stdout?.closed && child.stderr?.closed) drained();
    };
    // One that is kept between problems may have ended while nobody watched.
    if (child.exitCode === null && child.signalCode === null) on(child, "exit", onExit);
    else onExit(child.exitCode, child.signalCode);

    const overstep = limiter(child.pid as number, limits);
    const poll = (): void => {
      const found = overstep();
      // An answer that came while this thread was held up is still to be read, and goes first.
      if (found !== null) setImmediate(() => exited || resolve(found));
    };
    const timer = setInterval(poll, Math.min(POLL_MS, limits.timeoutMs / 3));
    undo.push(() => clearInterval(timer));
  }).finally(() => {
    for (const step of undo) step();
  });

  if (event.kind !== "message") {
    if (!exited) end();
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
  return { event, stdout: `${Buffer.concat(output.stdout)}`, stderr: `${Buffer.concat(output.stderr)}` };
}

/** Each call says whether the group is to be ended now. */
function limiter(group: number, { timeoutMs, megabytes, cancelled }: ProcessLimits): () => ProcessEvent | null {
  const started = performance.now();
  let firstProcessorMs: number | null = null;
  return () => {
    if (cancelled()) return { kind: "cancelled" };
    const usage = groupUsage(group);
    if (usage.megabytes > megabytes) {
      return { kind: "excess", description: `it ran out of memory, past the limit of ${megabytes} MB` };
    }
    firstProcessorMs ??= usage.processorMs;
    const elapsed = performance.now() - started;
    const busy = usage.processorMs - firstProcessorMs >= timeoutMs / 2;
    const isStarved = !busy && usage.runnable && elapsed < STARVED_FACTOR * timeoutMs;
    return elapsed < timeoutMs || isStarved ? null : { kind: "timeout", busy };
  };
}
