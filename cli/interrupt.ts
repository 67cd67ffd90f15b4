/** Ctrl-C, and the SIGTERM that a scheduler sends. */
import { runInNewContext } from "node:vm";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** The first signal aborts `work`'s signal, so that it can report what it has. A second one ends the process. */
export async function withInterrupt<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/**
 * For work that never returns to the event loop, where no signal handler or timer can run. The VM ends it from outside,
 * even within one long multiplication; its `finally` blocks do not run.
 */
export function interruptible<T>(work: () => T, seconds?: number): T | "interrupted" | "timed out" {
  const timeout = seconds === undefined ? undefined : Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
  try {
    return runInNewContext("work()", { work }, { breakOnSigint: true, timeout, displayErrors: false });
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | null)?.code;
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return "interrupted";
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return "timed out";
    throw error;
  }
}
