/** Waits for a solver's process, and holds it to its limits meanwhile. */
import type { ChildProcess } from "node:child_process";
import { groupUsage } from "./usage.js";

export interface Allowance {
  readonly timeoutMs: number;
  /** Resident memory of the whole process group. */
  readonly megabytes: number;
  /** Asked now and then. Once it is true, the process is ended, and nothing is held against it. */
  readonly cancelled: () => boolean;
}

export type Event =
  | { readonly kind: "message"; readonly message: unknown }
  | { readonly kind: "exit"; readonly code: number | null; readonly description: string }
  /** `busy` if it had the processor for most of the time, so that the machine's load is not the cause. */
  | { readonly kind: "timeout"; readonly busy: boolean }
  | { readonly kind: "cancelled" }
  | { readonly kind: "excess"; readonly description: string };

export interface Watched {
  readonly event: Event;
  readonly stdout: string;
  readonly stderr: string;
}

const OUTPUT_MEGABYTES = 16;
const POLL_MS = 50;
/** After an exit, what is still in the pipes is read. A process that left the group could hold them open for ever. */
const DRAIN_MS = 1000;

/** `end` kills the process's group. It is called on every event but a message, and at most once. */
export function watch(child: ChildProcess, allowance: Allowance, end: () => void): Promise<Watched> {
  const listening = new AbortController();
  const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  let ended = false;
  const endOnce = (): void => {
    if (!ended) end();
    ended = true;
  };
  return new Promise<Event>((resolve, reject) => {
    const on = <T extends unknown[]>(
      source: NodeJS.EventEmitter | null,
      name: string,
      act: (...args: T) => void,
    ): void => {
      source?.on(name, act as (...args: unknown[]) => void);
      listening.signal.addEventListener("abort", () => source?.off(name, act as (...args: unknown[]) => void));
    };
    const later = (timer: NodeJS.Timeout): void =>
      listening.signal.addEventListener("abort", () => clearTimeout(timer));
    const excess = (description: string): void => resolve({ kind: "excess", description });

    let bytes = 0;
    for (const name of ["stdout", "stderr"] as const) {
      on(child[name], "data", (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= OUTPUT_MEGABYTES * 2 ** 20) output[name].push(chunk);
        else excess(`it printed more than ${OUTPUT_MEGABYTES} MB for one problem`);
      });
    }
    on(child, "error", reject);
    on(child, "message", (message: unknown) => resolve({ kind: "message", message }));
    on(child, "exit", (code: number | null, signal: string | null) => {
      const description = signal === null ? `it exited with code ${code}` : `it was ended by ${signal}`;
      const exited = (): void => resolve({ kind: "exit", code, description });
      endOnce();
      on(child, "close", exited);
      later(setTimeout(exited, DRAIN_MS));
    });

    const deadline = performance.now() + allowance.timeoutMs;
    let firstProcessorMs: number | null = null;
    const poll = (): void => {
      if (ended) return;
      const { processorMs, megabytes } = groupUsage(child.pid as number);
      firstProcessorMs ??= processorMs;
      const left = deadline - performance.now();
      const busy = processorMs - firstProcessorMs >= allowance.timeoutMs / 2;
      if (allowance.cancelled()) resolve({ kind: "cancelled" });
      else if (megabytes > allowance.megabytes)
        excess(`it ran out of memory, past the limit of ${allowance.megabytes} MB`);
      // An answer that came while this thread was held up is still to be read, and goes first.
      else if (left <= 0) setImmediate(() => ended || resolve({ kind: "timeout", busy }));
      else timer.refresh();
    };
    const timer = setTimeout(poll, Math.min(POLL_MS, allowance.timeoutMs));
    later(timer);
  })
    .then((event) => {
      if (event.kind !== "message") {
        endOnce();
        child.stdout?.destroy();
        child.stderr?.destroy();
      }
      return { event, stdout: `${Buffer.concat(output.stdout)}`, stderr: `${Buffer.concat(output.stderr)}` };
    })
    .finally(() => listening.abort());
}
