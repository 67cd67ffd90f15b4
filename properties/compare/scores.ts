/** What a comparison counts. All of it is sums, so it takes any number of problems, in any order. */
import { formatRational, rational } from "../../problem/rational.js";
import type { MeasuredRun } from "./runs.js";
import type { Measure } from "./settings.js";

// Type aliases, unlike interfaces, are assignable to the campaign's Counts. Variants stand here by their positions.
export type Scores = {
  /** The problems that pairs and profiles count. */
  compared: number;
  /** The others: some run failed, or the clock cut one short, which says nothing about its variant. */
  leftOut: { failure: number; time: number };
  /** Of those compared. */
  finishedByAll: number;
  finishedByNone: number;
  variants: Record<number, VariantScore>;
  /** Under `i j`, with i < j. */
  pairs: Record<string, PairScore>;
};

export type VariantScore = {
  /** These three count all runs. */
  finished: number;
  unfinished: number;
  failed: number;
  finishedWithCut: number;
  /** Unfinished because of a cut that could be neither proved nor refuted. */
  unproved: number;
  /** Of the measure, over the problems that all variants finished. */
  total: number;
  /** Compared problems by the ratio to the best variant, as a fraction. An unfinished run has none. */
  ratios: Record<string, number>;
};

/** The first four add up to the problems compared. The last two are part of them. */
export type PairScore = Record<"wins" | "ties" | "losses" | "neither" | "firstUnfinished" | "secondUnfinished", number>;

export function pairsOf(variants: number): [number, number][] {
  const positions = [...Array(variants).keys()];
  return positions.flatMap((i) => positions.slice(i + 1).map((j): [number, number] => [i, j]));
}

export function noScores(variants: number): Scores {
  const variant = (): VariantScore => ({
    finished: 0,
    unfinished: 0,
    failed: 0,
    finishedWithCut: 0,
    unproved: 0,
    total: 0,
    ratios: {},
  });
  const pair = (): PairScore => ({ wins: 0, ties: 0, losses: 0, neither: 0, firstUnfinished: 0, secondUnfinished: 0 });
  return {
    compared: 0,
    leftOut: { failure: 0, time: 0 },
    finishedByAll: 0,
    finishedByNone: 0,
    variants: { ...Array.from({ length: variants }, variant) },
    pairs: Object.fromEntries(pairsOf(variants).map(([i, j]) => [`${i} ${j}`, pair()])),
  };
}

const UNFINISHED = Number.POSITIVE_INFINITY;

export function scoreProblem(scores: Scores, runs: readonly MeasuredRun[], measure: Measure): void {
  const isAtFault = ({ status }: MeasuredRun): boolean => status === "failed" || status === "disputed";
  for (const [i, run] of runs.entries()) {
    const outcome = isAtFault(run) ? "failed" : run.status === "undecided" ? "unfinished" : "finished";
    scores.variants[i][outcome]++;
    if (outcome === "finished" && run.cuts > 0) scores.variants[i].finishedWithCut++;
    if (run.limit === "unproved") scores.variants[i].unproved++;
  }
  if (runs.some(isAtFault)) scores.leftOut.failure++;
  else if (runs.some(({ limit }) => limit === "time")) scores.leftOut.time++;
  else {
    const costs = runs.map((run) => (run.status === "undecided" ? UNFINISHED : run[measure]));
    scoreCosts(scores, costs);
  }
}

function scoreCosts(scores: Scores, costs: readonly number[]): void {
  const best = Math.min(...costs);
  const isFinishedByAll = !costs.includes(UNFINISHED);
  scores.compared++;
  if (isFinishedByAll) scores.finishedByAll++;
  if (best === UNFINISHED) scores.finishedByNone++;
  for (const [i, cost] of costs.entries()) {
    const variant = scores.variants[i];
    if (isFinishedByAll) variant.total += cost;
    if (cost !== UNFINISHED) {
      // Nothing has a ratio to 0. Adding 1 to all the counts of such a problem keeps their order and their ties.
      const shift = best === 0 ? 1 : 0;
      const ratio = cost === best ? "1" : formatRational(rational(BigInt(cost + shift), BigInt(best + shift)));
      variant.ratios[ratio] = (variant.ratios[ratio] ?? 0) + 1;
    }
    for (let j = i + 1; j < costs.length; j++) {
      const pair = scores.pairs[`${i} ${j}`];
      pair[cost < costs[j] ? "wins" : cost > costs[j] ? "losses" : cost === UNFINISHED ? "neither" : "ties"]++;
      if (cost === UNFINISHED) pair.firstUnfinished++;
      if (costs[j] === UNFINISHED) pair.secondUnfinished++;
    }
  }
}
