import { formatRational, type Rational } from "../../problem/rational.js";
import { counted } from "../../report/text/text.js";
import type { Clock, SolveProgress } from "../../solvers/own/solved.js";
import { interruptible } from "../interrupt.js";
import { startProgress } from "../terminal/progress.js";

/** Work that looks at the clock ends tidily. One step that outlasts the limit by this much is ended from outside. */
const GRACE_SECONDS = 1;

/**
 * Runs phases under the time limit and Ctrl-C, with progress towards whichever limit is nearer. Time counts from the first.
 * `showsProgress` is false while tableaux are being printed, which a bar would cut into.
 */
export function clockOf(seconds: number, showsProgress: boolean): Clock {
  let started: number | undefined;
  const elapsed = (): number => {
    started ??= performance.now();
    return (performance.now() - started) / 1000;
  };
  return (phase) => {
    const bar = showsProgress ? startProgress("at most ") : null;
    const detail = (): string => progressText(phase.progress());
    const expired = (): boolean => {
      const share = elapsed() / seconds;
      bar?.update(Math.max(share, phase.share?.() ?? 0), detail);
      return share >= 1;
    };
    try {
      return interruptible(() => phase.work(expired), Math.max(seconds - elapsed(), 0) + GRACE_SECONDS);
    } finally {
      bar?.stop();
    }
  };
}

function progressText(progress: SolveProgress): string {
  const labelled = (label: string, value: Rational | null): string =>
    value === null ? "" : `, ${label} ${formatRational(value)}`;
  switch (progress.stage) {
    case "deriving":
      return "deriving M";
    case "cutting":
      return `${counted(progress.cycles, "cycle")}${labelled("bound", progress.bound)}`;
    case "branching":
      return `${counted(progress.nodes, "node")}${labelled("bound", progress.bound)}${labelled("best", progress.best)}`;
    case "proving":
      return "proving the answer";
  }
}
