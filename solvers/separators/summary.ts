/** From the tally of a separator's campaign to its verdict. */
import { campaignDoubts } from "../../campaign/doubts.js";
import { positionsIn } from "../../campaign/job.js";
import type { Result } from "../../campaign/result.js";
import { capDoubt, KNOWN_PREFIX, type SolverFinding, type SolverSummary, variedIn } from "../check/summary.js";
import type { Tested } from "../trials/settings.js";
import type { FaultReport } from "./report.js";
import { SEPARATOR_FAILURES, SEPARATOR_OUTCOMES, type SeparatorOutcome } from "./trial.js";

export type SeparatorFinding = FaultReport &
  Pick<SolverFinding, "origin" | "steps" | "changes" | "firstOptions" | "regressed" | "erratic" | "shrunk" | "minimal">;

/** `problem` is the number of the first one that has it, and `count` how many do. */
export type SeparatorGroup = SeparatorFinding & { readonly problem: number; readonly count: number };

export const CUT_VERDICTS = ["valid", "tolerated", "undecided", "invalid"] as const;

export interface SeparatorSummary extends Pick<SolverSummary, "varied" | "signatures"> {
  readonly verdict: "passed" | "failed" | "undecided";
  /** Why a campaign with no failure is still no pass. */
  readonly doubts: readonly string[];
  readonly problems: number;
  /** They add up to `problems`. */
  readonly outcomes: Readonly<Record<SeparatorOutcome, number>>;
  /** The verdicts add up to `returned`, of which `keepVertex` do not remove the vertex. */
  readonly cuts: Readonly<Record<(typeof CUT_VERDICTS)[number] | "returned" | "keepVertex", number>>;
  readonly failures: readonly SeparatorGroup[];
  readonly known: readonly SeparatorGroup[];
}

export function summarizeSeparator(result: Result<Tested>): SeparatorSummary {
  const { counts, findings } = result.tally;
  const counted = <Name extends string>(group: string, names: readonly Name[]): Record<Name, number> =>
    Object.fromEntries(names.map((name) => [name, Object(counts[group])[name] ?? 0])) as Record<Name, number>;
  const verdicts = counted("cuts", [...CUT_VERDICTS, "keepVertex"]);
  const groups = (prefix: string): SeparatorGroup[] =>
    SEPARATOR_FAILURES.flatMap((kind) => findings[prefix + kind] ?? []).map(({ detail, first, count }) => ({
      ...(detail as SeparatorFinding),
      problem: first,
      count,
    }));
  const seen = {
    problems: (counts.problems ?? 0) as number,
    outcomes: counted("outcomes", SEPARATOR_OUTCOMES),
    cuts: { returned: CUT_VERDICTS.reduce((sum, name) => sum + verdicts[name], 0), ...verdicts },
    ...variedIn(result),
    signatures: counted("signatures", Object.keys(counts.signatures ?? {}).sort()),
    failures: groups(""),
    known: groups(KNOWN_PREFIX),
  };
  const doubts = seen.failures.length > 0 ? [] : doubtsAbout(result, seen);
  return { verdict: seen.failures.length > 0 ? "failed" : doubts.length > 0 ? "undecided" : "passed", doubts, ...seen };
}

function doubtsAbout(
  result: Result<Tested>,
  { problems, outcomes, cuts }: Omit<SeparatorSummary, "verdict" | "doubts">,
): string[] {
  const { plan, state, tally } = result;
  const { source } = plan.settings;
  const nameOf = (k: number): string => (source.kind === "files" && source.files[k]?.name) || `problem ${k}`;
  const doubts = campaignDoubts(result, nameOf);
  if (state === "running") return doubts;
  if (outcomes.unjudged > 0) {
    const first = nameOf(tally.findings.unjudged.first);
    doubts.push(`the arbiter could not decide on ${outcomes.unjudged} of ${problems} problems, first on ${first}`);
  } else if (cuts.returned === 0 && problems > 0) {
    const why =
      problems > outcomes["no-vertex"] + outcomes.skipped
        ? "the separator returned none"
        : "no problem that the separator can take has a fractional vertex";
    doubts.push(`not one cut was checked: ${why}`);
  } else if (cuts.valid + cuts.tolerated === 0 && problems > 0) {
    doubts.push("not one cut was valid: run it without --baseline to see why");
  }
  for (const [cap, times] of Object.entries(tally.counts.capped ?? {}))
    doubts.push(`the separator was stopped on ${times} of ${problems} problems, as ${capDoubt(cap)}`);
  for (const k of Object.keys(tally.counts.cutOff ?? {}))
    doubts.push(`time ran out during a long wait on ${nameOf(Number(k))}; raise --time`);
  const models =
    source.kind === "files" ? positionsIn({ ...plan, runs: Math.min(source.files.length, plan.runs ?? 0) }) : 0;
  if (problems < models && result.outOfMemory === undefined)
    doubts.push(`time ran out after ${problems} of ${models} models`);
  return doubts;
}
