import type { Answer } from "../problem/answer.js";
import { formatRational } from "../problem/rational.js";

/** One row of the table. Each benchmark exports `measure`, which takes the folder of models if one was given. */
export interface Measurement {
  readonly measure: string;
  readonly value: string;
  readonly target: string;
  readonly met: boolean;
}

/** In place of a value. */
export const SKIPPED = "skipped";

/** The processor time of every thread of this process, which other programs on the machine disturb least. */
export function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function outcomeOf(answer: Answer): string {
  if (answer.status === "optimal") return formatRational(answer.objective);
  if (answer.status !== "undecided" || answer.bound === null) return answer.status;
  return `undecided, bound ${formatRational(answer.bound)}`;
}
