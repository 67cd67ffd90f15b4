/** The one loop that steps a run, whoever watches it. */
import type { Cycle, Stop } from "./cycle.js";

export interface RunLimits {
  readonly maxCycles?: number;
  /** Asked at every pivot. */
  readonly expired?: () => boolean;
}

export interface Ending<Step = Cycle> {
  readonly cycles: number;
  readonly cuts: number;
  /** Null if there was no cycle. */
  readonly last: Step | null;
  /** Null if a limit, or the one who watched, ended the run. */
  readonly stop: Stop | null;
}

/** `see` gets each cycle, and may end the run by returning false. */
export function follow<Step extends Pick<Cycle, "kind">>(
  cycles: Iterator<Step, Stop>,
  { maxCycles = Number.POSITIVE_INFINITY, expired }: RunLimits,
  see: (cycle: Step) => unknown,
): Ending<Step> {
  let last: Step | null = null;
  let cuts = 0;
  for (let t = 0; ; t++) {
    const step = cycles.next();
    if (step.done) return { cycles: t, cuts, last, stop: step.value };
    if (t >= maxCycles || expired?.()) return { cycles: t, cuts, last, stop: null };
    last = step.value;
    if (last.kind === "cut") cuts++;
    if (see(last) === false) return { cycles: t + 1, cuts, last, stop: null };
  }
}
