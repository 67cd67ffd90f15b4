/** From the tally of a solver's campaign to its verdict. */

import { campaignDoubts } from "../../campaign/doubts.js";
import { positionsIn } from "../../campaign/job.js";
import type { Result } from "../../campaign/result.js";
import { FAILURE_KINDS, type FailureKind } from "../../oracle/answers/failure-kinds.js";
import { STAGES, type Stage } from "../../oracle/answers/reply.js";
import type { Options } from "../adapters/options.js";
import type { Baseline } from "../trials/baseline.js";
import type { FailureReport } from "../trials/report.js";
import type { SolverSettings, Tested } from "../trials/settings.js";
import { VERDICTS } from "../trials/settings.js";

export interface SolverFinding extends FailureReport {
  /** The family or the file of the problem that it was first seen in, and what had been done to that problem. */
  readonly origin: string;
  readonly steps: readonly string[];
  /** How that problem was restated for the solver. A stored shard may not say. */
  readonly changes?: readonly string[];
  /** The fewest options that show the fault on that problem, if they were looked for. */
  readonly firstOptions?: Options;
  /** The baseline has that problem as passed. */
  readonly regressed: boolean;
  /** A new process got the same model right. */
  readonly erratic?: true;
  readonly shrunk: boolean;
  readonly minimal: boolean;
}

/** Failures that the baseline knows share the tally with new ones, under keys that start with this. */
export const KNOWN_PREFIX = "known ";

/** Those that the solver's own tolerances cover are kept apart too, so that they cannot hide a plain fault. */
export const COVERED_PREFIX = "covered ";

export type TrialOutcome = (typeof VERDICTS)[number] | FailureKind;
type Named = Readonly<Record<string, number>>;

/** `problem` is the number of the first one that has it, and `count` how many do. */
export type Group = SolverFinding & { readonly problem: number; readonly count: number };

export interface SolverSummary {
  readonly verdict: "passed" | "failed" | "undecided";
  /** Why a campaign with no failure is still no pass. */
  readonly doubts: readonly string[];
  readonly problems: number;
  /** They add up to `problems`. */
  readonly outcomes: Readonly<Record<TrialOutcome, number>>;
  /** Problems by the last stage that the solver needed, if it told of any. */
  readonly depth?: Readonly<Record<Stage, number>>;
  /** Of each kind of failure, how many the solver's own tolerances cover, if any are. */
  readonly covered?: Named;
  /** With `--vary-options`: how many problems it was given under one of the choices. */
  readonly varied?: number;
  readonly statements: Named;
  readonly signatures: Named;
  readonly failures: readonly Group[];
  readonly known: readonly Group[];
}

/** The share of random problems that may go unjudged in a campaign that passes. */
const UNJUDGED_PERCENT = 5;

export const ROUNDING_DOUBT =
  "the solver's status is wrong for the file's numbers, but right for the nearest doubles: " +
  "pass --lacks fractions to scale them to integers";

export function capDoubt(cap: string): string {
  return `${cap}: ${cap.includes("memory") ? "raise --memory" : "make it print less"}`;
}

export function summarizeSolver(result: Result<SolverSettings>): SolverSummary {
  const { counts, findings } = result.tally;
  const named = (name: string): Named =>
    Object.fromEntries(Object.entries(counts[name] ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)));
  const outcomes = withZeros([...VERDICTS, ...FAILURE_KINDS], named("outcomes"));
  const groups = (prefix: string): Group[] =>
    FAILURE_KINDS.flatMap((kind) => findings[prefix + kind] ?? []).map(({ detail, first, count }) => ({
      ...(detail as SolverFinding),
      problem: first,
      count,
    }));
  const [failures, known] = [[...groups(""), ...groups(COVERED_PREFIX)], groups(KNOWN_PREFIX)];
  const problems = (counts.problems ?? 0) as number;
  const doubts = failures.length > 0 ? [] : doubtsAbout(result, problems, outcomes);
  const verdict = failures.length > 0 ? "failed" : doubts.length > 0 ? "undecided" : "passed";
  return {
    verdict,
    doubts,
    problems,
    outcomes,
    ...(counts.depth !== undefined && { depth: withZeros(STAGES, named("depth")) }),
    ...(counts.covered !== undefined && { covered: named("covered") }),
    ...variedIn(result),
    statements: named("statements"),
    signatures: named("signatures"),
    failures,
    known,
  };
}

export function variedIn({ plan, tally }: Result<Tested>): Pick<SolverSummary, "varied"> {
  return plan.settings.choices === undefined ? {} : { varied: (tally.counts.varied ?? 0) as number };
}

function withZeros<Name extends string>(names: readonly Name[], seen: Named): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, seen[name] ?? 0])) as Record<Name, number>;
}

function doubtsAbout(result: Result<SolverSettings>, problems: number, outcomes: SolverSummary["outcomes"]): string[] {
  const { plan, state, tally } = result;
  const { source } = plan.settings;
  const doubts = campaignDoubts(result, (k) => (source.kind === "files" && source.files[k]?.name) || `problem ${k}`);
  if (state === "running") return doubts;
  const judged = problems - outcomes["no-answer"] - outcomes.unjudged - outcomes.skipped;
  if (judged === 0 && problems > 0) doubts.push(`not one answer was judged: ${advice(outcomes)}`);
  if (judged > 0 && outcomes.right + outcomes.tolerated === 0)
    doubts.push("not one answer was right: run it without --baseline to see why, or add problems that it can solve");
  for (const [cap, times] of Object.entries(tally.counts.capped ?? {})) {
    doubts.push(`the solver was stopped on ${times} of ${problems} problems, as ${capDoubt(cap)}`);
  }
  const [gaveUp, given] = [(tally.counts.gaveUp ?? 0) as number, problems - outcomes.skipped];
  if (judged > 0 && 2 * gaveUp > given)
    doubts.push(
      `the solver gave up on ${gaveUp} of ${given} problems, which is over half: if it cannot take some feature, declare that with --lacks; otherwise raise --timeout, or give it easier ones`,
    );
  for (const k of Object.keys(tally.counts.cutOff ?? {})) {
    doubts.push(`time ran out during a long wait on problem ${k}; a --timeout well below --time would show a hang`);
  }
  if (source.kind === "files") {
    const models = positionsIn({ ...plan, runs: Math.min(source.files.length, plan.runs ?? 0) });
    if (problems < models && result.outOfMemory === undefined)
      doubts.push(`time ran out after ${problems} of ${models} models`);
    for (const k of Object.keys(tally.counts.unjudgedFiles ?? {})) {
      doubts.push(
        `${source.files[Number(k)].name} could not be solved exactly, so only the solver's point was checked`,
      );
    }
    for (const k of Object.keys(tally.counts.roundedFiles ?? {})) {
      doubts.push(`on ${source.files[Number(k)].name}, ${ROUNDING_DOUBT}`);
    }
  } else if (outcomes.unjudged * 100 > problems * UNJUDGED_PERCENT) {
    doubts.push(
      `${outcomes.unjudged} of ${problems} problems could not be solved exactly, which is over ${UNJUDGED_PERCENT}%`,
    );
  }
  return doubts;
}

function advice(outcomes: SolverSummary["outcomes"]): string {
  if (outcomes["no-answer"] > 0)
    return "declare what it cannot take with --lacks, raise --timeout, or give it problems that have an optimum";
  if (outcomes.skipped > 0)
    return "give it problems without what it lacks, and with smaller numbers unless it is --exact";
  return "add smaller or simpler problems";
}

/** Null unless the campaign passed: no other may replace what is known. */
export function baselineOf(
  result: Result,
  { verdict, signatures }: Pick<SolverSummary, "verdict" | "signatures">,
): Baseline | null {
  const passed = Object.values(result.tally.notes) as string[];
  return verdict === "passed" ? { known: Object.keys(signatures), passed } : null;
}
