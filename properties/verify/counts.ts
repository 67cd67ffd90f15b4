/** What a `verify` campaign counts. A seed fixes all of it except `oracle` and `arbiter`, which depend on the clock. */
import type { Status } from "../../problem/answer.js";
import type { Examination } from "../examine/examine.js";
import { type Judged, ORACLE_OUTCOMES, type OracleOutcome } from "../examine/judge.js";
import type { TwinVerdict } from "../examine/metamorphic.js";
import { type Checks, noChecks } from "../invariants/statements.js";

// Type aliases, unlike interfaces, are assignable to the campaign's Counts.
export type VerifyCounts = {
  problems: number;
  /** A run is one variant on one problem. */
  runs: number;
  cycles: number;
  cuts: number;
  /** Runs that reached the limit. */
  undecided: number;
  families: Record<string, FamilyCounts>;
  /** By variant, then by family. */
  variants: Record<string, Record<string, VariantCounts>>;
  checks: Checks;
  oracle: Record<OracleOutcome, number>;
  arbiter: Record<Judged["arbiter"], number>;
  twins: Record<string, Record<TwinVerdict["outcome"], number>>;
  /** A researcher's variant against the textbook's, by family. */
  comparison: Record<string, Comparison>;
};

/** `undecided`: no run decided it. `needCut`: the first variant made at least one cut. */
export type FamilyCounts = Record<Status | "problems" | "needCut", number>;

export type VariantCounts = {
  runs: number;
  cycles: number;
  undecided: number;
  /** Runs by their number of cycles: under key k, those with at least k and fewer than 2k. */
  lengths: Record<string, number>;
};

/**
 * An unfinished run counts as longer than a finished one, and under `neither` both are unfinished. The cycles are of
 * problems that both decided.
 */
export type Comparison = Record<keyof typeof NO_COMPARISON, number>;

export const NO_COMPARISON = {
  fewer: 0,
  same: 0,
  more: 0,
  neither: 0,
  ownUnfinished: 0,
  textbookUnfinished: 0,
  ownCycles: 0,
  textbookCycles: 0,
};

export function noCounts(): VerifyCounts {
  return {
    problems: 0,
    runs: 0,
    cycles: 0,
    cuts: 0,
    undecided: 0,
    families: {},
    variants: {},
    checks: noChecks(),
    oracle: Object.fromEntries(ORACLE_OUTCOMES.map((outcome) => [outcome, 0])) as VerifyCounts["oracle"],
    arbiter: { unasked: 0, decided: 0, certified: 0, undecided: 0 },
    twins: {},
    comparison: {},
  };
}

export function countProblem(counts: VerifyCounts, family: string, { runs, answer }: Examination): void {
  counts.problems++;
  counts.families[family] ??= { problems: 0, optimal: 0, infeasible: 0, unbounded: 0, undecided: 0, needCut: 0 };
  const ofFamily = counts.families[family];
  ofFamily.problems++;
  ofFamily[answer?.status ?? "undecided"]++;
  if (runs.length > 0 && runs[0].cuts > 0) ofFamily.needCut++;

  for (const { variant, cycles, cuts, answer, failure } of runs) {
    const undecided = answer === null && failure === null ? 1 : 0;
    counts.runs++;
    counts.cycles += cycles;
    counts.cuts += cuts;
    counts.undecided += undecided;
    counts.variants[variant] ??= {};
    counts.variants[variant][family] ??= { runs: 0, cycles: 0, undecided: 0, lengths: {} };
    const ofVariant = counts.variants[variant][family];
    ofVariant.runs++;
    ofVariant.cycles += cycles;
    ofVariant.undecided += undecided;
    const length = cycles === 0 ? 0 : 2 ** (31 - Math.clz32(cycles));
    ofVariant.lengths[length] = (ofVariant.lengths[length] ?? 0) + 1;
  }
}

export function countTwins(counts: VerifyCounts, verdicts: readonly TwinVerdict[]): void {
  for (const { name, outcome } of verdicts) {
    counts.twins[name] ??= { held: 0, undecided: 0, failed: 0 };
    counts.twins[name][outcome]++;
  }
}

export function countComparison(counts: VerifyCounts, family: string, { runs, failures }: Examination): void {
  if (failures.length > 0) return;
  const [own, textbook] = runs.map(({ answer, cycles }) => (answer === null ? Number.POSITIVE_INFINITY : cycles));
  counts.comparison[family] ??= { ...NO_COMPARISON };
  const comparison = counts.comparison[family];
  comparison[own < textbook ? "fewer" : own > textbook ? "more" : Number.isFinite(own) ? "same" : "neither"]++;
  if (!Number.isFinite(own)) comparison.ownUnfinished++;
  if (!Number.isFinite(textbook)) comparison.textbookUnfinished++;
  if (!Number.isFinite(own + textbook)) return;
  comparison.ownCycles += own;
  comparison.textbookCycles += textbook;
}
