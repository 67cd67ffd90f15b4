import { interruptible } from "../interrupt.js";
import { startProgress } from "../terminal/progress.js";

export interface Clock {
  readonly seconds: number;
  /** False while tableaux are being printed, which a bar would cut into. */
  readonly showsProgress: boolean;
}

/** Work that looks at the clock ends tidily. One step that outlasts the limit by this much is ended from outside. */
const GRACE_SECONDS = 1;

/** Runs `work` under the time limit and Ctrl-C, with progress towards whichever limit is nearer. */
export function underClock<T>(
  { seconds, showsProgress }: Clock,
  detail: () => string,
  shareOfSteps: () => number,
  work: (expired: () => boolean) => T,
): T | "interrupted" | "timed out" {
  const bar = showsProgress ? startProgress("at most ") : null;
  const started = performance.now();
  const expired = (): boolean => {
    const share = (performance.now() - started) / (seconds * 1000);
    bar?.update(Math.max(share, shareOfSteps()), detail);
    return share >= 1;
  };
  try {
    return interruptible(() => work(expired), seconds + GRACE_SECONDS);
  } finally {
    bar?.stop();
  }
}
