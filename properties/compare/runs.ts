/** The single runs of a comparison, and how a tally keeps them. */
import type { Tally } from "../../campaign/tally.js";
import type { Status } from "../../problem/answer.js";
import { formatRational } from "../../problem/rational.js";
import type { Examination } from "../examine/examine.js";
import type { Gauged } from "../examine/watch-run.js";
import type { Measure } from "./settings.js";

export interface MeasuredRun extends Readonly<Record<Measure, number>> {
  /** `disputed`: it finished, but the variants disagree on the problem, or the judges refute their answer. */
  readonly status: Status | "failed" | "disputed";
  readonly objective: string | null;
  readonly limit: Gauged["limit"];
}

export interface MeasuredProblem {
  readonly problem: number;
  readonly family: string;
  readonly variables: number;
  readonly constraints: number;
  /** One for each variant, in their order. */
  readonly runs: readonly MeasuredRun[];
}

const NO_FIGURES = { objective: null, cycles: 0, cuts: 0, stall: 0, digits: 0 };

export function measuredRuns({ runs, failures }: Examination, refuted: boolean, variants: number): MeasuredRun[] {
  // A failure before the runs, such as of the bounds, is that of them all.
  if (runs.length === 0) return Array(variants).fill({ status: "failed", limit: null, ...NO_FIGURES });
  const isDisputed = refuted || failures.some(({ variant }) => variant === null);
  return runs.map(({ answer, failure, cycles, cuts, gauged }) => ({
    status: failure !== null ? "failed" : answer === null ? "undecided" : isDisputed ? "disputed" : answer.status,
    objective: answer?.status === "optimal" ? formatRational(answer.objective) : null,
    cycles,
    cuts,
    // Only time keeps a run from beginning.
    ...(gauged ?? { stall: 0, digits: 0, limit: "time" }),
  }));
}

/** A run is stored as its values in this order, since there may be very many. */
const FIELDS = ["status", "objective", "cycles", "cuts", "stall", "digits", "limit"] as const;
const PREFIX = "runs ";

type Stored = readonly [family: string, variables: number, constraints: number, ...runs: (readonly unknown[])[]];

export function keepProblem(
  { notes }: Tally,
  { problem, family, variables, constraints, runs }: MeasuredProblem,
): void {
  const values = runs.map((run) => FIELDS.map((field) => run[field]));
  notes[PREFIX + problem] = [family, variables, constraints, ...values] satisfies Stored;
}

/** By their numbers, whatever the order in which they were done. */
export function keptProblems({ notes }: Tally): MeasuredProblem[] {
  const kept = Object.keys(notes).filter((key) => key.startsWith(PREFIX));
  const problems = kept.map((key): MeasuredProblem => {
    const [family, variables, constraints, ...stored] = notes[key] as Stored;
    const runs = stored.map((values) => Object.fromEntries(FIELDS.map((field, k) => [field, values[k]])) as unknown);
    return { problem: Number(key.slice(PREFIX.length)), family, variables, constraints, runs: runs as MeasuredRun[] };
  });
  return problems.sort((a, b) => a.problem - b.problem);
}
