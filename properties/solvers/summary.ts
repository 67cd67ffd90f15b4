/** From the tally of a solver's campaign to its verdict. */
import { FAILURE_KINDS, type FailureKind } from "../../oracle/solvers/judge.js";
import type { Result } from "../campaign/result.js";
import type { FailureReport } from "./report.js";
import type { SolverSettings } from "./settings.js";
import { VERDICTS } from "./trial.js";

export interface SolverFinding extends FailureReport {
  /** The family or the file of the problem that it was first seen in, and what had been done to that problem. */
  readonly origin: string;
  readonly steps: readonly string[];
  /** The baseline has that problem as passed. */
  readonly regressed: boolean;
  readonly shrunk: boolean;
  readonly minimal: boolean;
}

/** Failures that the baseline knows share the tally with new ones, under keys that start with this. */
export const KNOWN_PREFIX = "known ";

export type Outcome = (typeof VERDICTS)[number] | FailureKind;
type Named = Readonly<Record<string, number>>;

/** `problem` is the number of the first one that has it, and `count` how many do. */
export type Group = SolverFinding & { readonly problem: number; readonly count: number };

export interface SolverSummary {
  readonly verdict: "passed" | "failed" | "undecided";
  /** Why a campaign with no failure is still no pass. */
  readonly doubts: readonly string[];
  readonly problems: number;
  /** They add up to `problems`. */
  readonly outcomes: Readonly<Record<Outcome, number>>;
  readonly statements: Named;
  readonly signatures: Named;
  readonly failures: readonly Group[];
  readonly known: readonly Group[];
}

/** The share of random problems that may go unjudged in a campaign that passes. */
const UNJUDGED_PERCENT = 5;

export function summarizeSolver(result: Result<SolverSettings>): SolverSummary {
  const { counts, findings } = result.tally;
  const named = (name: string): Named =>
    Object.fromEntries(Object.entries(counts[name] ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)));
  const seen = named("outcomes");
  const outcomes = Object.fromEntries(
    [...VERDICTS, ...FAILURE_KINDS].map((name) => [name, seen[name] ?? 0]),
  ) as SolverSummary["outcomes"];
  const groups = (prefix: string): Group[] =>
    FAILURE_KINDS.flatMap((kind) => findings[prefix + kind] ?? []).map(({ detail, first, count }) => ({
      ...(detail as SolverFinding),
      problem: first,
      count,
    }));
  const [failures, known] = [groups(""), groups(KNOWN_PREFIX)];
  const problems = (counts.problems ?? 0) as number;
  const doubts = failures.length > 0 ? [] : doubtsAbout(result, problems, outcomes);
  const verdict = failures.length > 0 ? "failed" : doubts.length > 0 ? "undecided" : "passed";
  return {
    verdict,
    doubts,
    problems,
    outcomes,
    statements: named("statements"),
    signatures: named("signatures"),
    failures,
    known,
  };
}

function doubtsAbout(
  { plan, state, tally }: Result<SolverSettings>,
  problems: number,
  outcomes: SolverSummary["outcomes"],
): string[] {
  const { source } = plan.settings;
  if (state === "running") return ["the campaign was interrupted"];
  const doubts = [];
  const isWhole = plan.shard.count === 1;
  const judged = problems - outcomes["no-answer"] - outcomes.unjudged - outcomes.skipped;
  if (judged === 0 && (isWhole || problems > 0)) doubts.push("not one answer was judged");
  const [gaveUp, given] = [(tally.counts.gaveUp ?? 0) as number, problems - outcomes.skipped];
  if (judged > 0 && 2 * gaveUp > given)
    doubts.push(`the solver gave up on ${gaveUp} of ${given} problems, which is over half`);
  for (const k of Object.keys(tally.counts.cutOff ?? {})) {
    doubts.push(`time ran out during a long wait on problem ${k}; a --timeout well below --time would show a hang`);
  }
  if (source.kind === "files") {
    if (isWhole && plan.runs !== 1 && problems < source.files.length)
      doubts.push(`time ran out after ${problems} of ${source.files.length} models`);
    for (const k of Object.keys(tally.counts.unjudgedFiles ?? {})) {
      doubts.push(
        `${source.files[Number(k)].name} could not be solved exactly, so only the solver's point was checked`,
      );
    }
  } else if (outcomes.unjudged * 100 > problems * UNJUDGED_PERCENT) {
    doubts.push(
      `${outcomes.unjudged} of ${problems} problems could not be solved exactly, which is over ${UNJUDGED_PERCENT}%`,
    );
  }
  return doubts;
}
