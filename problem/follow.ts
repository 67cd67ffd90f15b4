/** The one loop that steps a run, whoever watches it. */
import type { Cycle, ScaledRow, Stop } from "./cycle.js";
import { absolute } from "./integer.js";
import { rational } from "./rational.js";

export interface RunLimits {
  readonly maxCycles?: number;
  /** Of the numerators and denominators of a pivot row, in lowest terms. The mixed algorithm's may grow without end. */
  readonly maxDigits?: number;
  /** Asked at every pivot. */
  readonly expired?: () => boolean;
}

export type RunLimit = "cycles" | "digits" | "time";

/** `maxDigits` for one model, where the user gives none. */
export const DEFAULT_DIGITS = 1000;

export interface Ending<Step = Cycle> {
  readonly cycles: number;
  readonly cuts: number;
  /** Null if there was no cycle. */
  readonly last: Step | null;
  /** Null if a limit, or the one who watched, ended the run. */
  readonly stop: Stop | null;
  readonly limit: RunLimit | null;
}

/** Over one denominator, or as the fractions of the reference. */
type PivotRow = ScaledRow | readonly { readonly n: bigint; readonly d: bigint }[];

/** `see` gets each cycle, and may end the run by returning false. */
export function follow<Step extends Pick<Cycle, "kind"> & { readonly pivotRow: PivotRow }>(
  cycles: Iterator<Step, Stop>,
  { maxCycles = Number.POSITIVE_INFINITY, maxDigits = Number.POSITIVE_INFINITY, expired }: RunLimits,
  see: (cycle: Step) => unknown,
): Ending<Step> {
  let last: Step | null = null;
  let cuts = 0;
  for (let t = 0; ; t++) {
    const step = cycles.next();
    if (step.done) return { cycles: t, cuts, last, stop: step.value, limit: null };
    const isLong = maxDigits !== Number.POSITIVE_INFINITY && hasMoreDigits(step.value.pivotRow, maxDigits);
    const limit = t >= maxCycles ? "cycles" : isLong ? "digits" : expired?.() ? "time" : null;
    if (limit !== null) return { cycles: t, cuts, last, stop: null, limit };
    last = step.value;
    if (last.kind === "cut") cuts++;
    if (see(last) === false) return { cycles: t + 1, cuts, last, stop: null, limit: null };
  }
}

function hasMoreDigits(row: PivotRow, digits: number): boolean {
  // A number below 8^digits is short, and a shift is much cheaper than writing it out.
  const bits = BigInt(3 * Math.ceil(digits));
  const isLong = (value: bigint): boolean => absolute(value) >> bits !== 0n && `${absolute(value)}`.length > digits;
  if (!("denominator" in row)) return row.some(({ n, d }) => isLong(n) || isLong(d));
  if (!isLong(row.denominator) && !row.entries.some(isLong)) return false;
  return row.entries.some((entry) => Object.values(rational(entry, row.denominator)).some(isLong));
}
