import { createRequire } from "node:module";
import { duration } from "../../report/text/text.js";

export interface Progress {
  /** `share` is the part that is done, from 0 to 1. Cheap to call often, and draws even from a busy thread. */
  update(share: number, detail: () => string): void;
  stop(): void;
}

const REDRAW_MS = 100;

/** A bar with an estimate on standard error, if that is a terminal. */
export function startProgress(qualifier = ""): Progress {
  if (!process.stderr.isTTY) return { update() {}, stop() {} };
  // Loaded here, so that scripts and tests do not pay for it.
  const { SingleBar }: typeof import("cli-progress") = createRequire(import.meta.url)("cli-progress");
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {estimate}  {detail}",
    barsize: 20,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    // Leaves the terminal's own settings alone, so that there is nothing to restore after a signal.
    linewrap: true,
    fps: 60,
  });
  const started = performance.now();
  let drawn = started;
  bar.start(1, 0, { estimate: "", detail: "" });
  return {
    update(share, detail) {
      const now = performance.now();
      if (now - drawn < REDRAW_MS) return;
      drawn = now;
      const estimate =
        share > 0 ? `${qualifier}${duration(((now - started) / 1000 / share) * Math.max(0, 1 - share))} left` : "";
      bar.update(Math.min(share, 1), { estimate, detail: detail() });
    },
    stop: () => bar.stop(),
  };
}
