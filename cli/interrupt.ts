/** Ctrl-C, and the SIGTERM that a scheduler sends. */
import { runWithin } from "../campaign/isolation/timeout.js";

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

/** For work that never returns to the event loop. */
export function interruptible<T>(work: () => T, seconds?: number): T | "interrupted" | "timed out" {
  return runWithin(work, { milliseconds: seconds === undefined ? undefined : seconds * 1000, breakOnSigint: true });
}
