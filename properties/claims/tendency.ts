/** Which of two variants tends to need less, where neither always does. Only counts matter, so the fast engine runs. */
import { fastEngine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import type { Variant } from "../../problem/run.js";
import { DEFAULT_FAMILIES } from "../generators/families.js";
import { problemAt } from "../generators/problems.js";

const TENDENCY_RUNS = 2200;
export const TENDENCY_CYCLES = 500;

export interface Contest {
  readonly measure: "cuts" | "cycles";
  readonly variants: readonly [Variant, Variant];
}

export interface Tendency extends Contest {
  readonly maxCycles: number;
  /** One for each family, and then "all". */
  readonly families: readonly Standing[];
}

/** A win is a problem on which the first variant needs less. Pairs follow the order of the variants. */
export interface Standing {
  readonly family: string;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** The cycle limit hid the outcome. */
  readonly undecided: number;
  readonly median: readonly Need[];
  readonly percentile95: readonly Need[];
  readonly most: readonly Need[];
}

/** `atLeast`: the cycle limit hid how much more it is. */
export interface Need {
  readonly count: number;
  readonly atLeast: boolean;
}

export function measureTendency(
  contest: Contest,
  { seed, runs = TENDENCY_RUNS, maxCycles = TENDENCY_CYCLES }: { seed: number; runs?: number; maxCycles?: number },
): Tendency {
  const pairs = new Map<string, Need[][]>(DEFAULT_FAMILIES.map((family) => [family, []]));
  for (let k = 0; k < runs; k++) {
    const { family, model } = problemAt(seed, k);
    const pair = contest.variants.map((variant) => {
      const solution = drive(model, fastEngine, variant, { maxCycles });
      return { count: solution[contest.measure], atLeast: solution.stop === null };
    });
    pairs.get(family)?.push(pair);
  }
  pairs.set("all", [...pairs.values()].flat());
  const families = [...pairs].flatMap(([family, needs]) => (needs.length === 0 ? [] : standingOf(family, needs)));
  return { ...contest, maxCycles, families };
}

export function standingOf(family: string, pairs: readonly (readonly Need[])[]): Standing {
  const isLess = (a: Need, b: Need): boolean => !a.atLeast && a.count < b.count;
  const wins = pairs.filter(([a, b]) => isLess(a, b)).length;
  const losses = pairs.filter(([a, b]) => isLess(b, a)).length;
  const ties = pairs.filter(([a, b]) => !a.atLeast && !b.atLeast && a.count === b.count).length;
  const sides = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  const [median, percentile95, most] = [50, 95, 100].map((percent) => sides.map((needs) => percentile(needs, percent)));
  return { family, wins, ties, losses, undecided: pairs.length - wins - ties - losses, median, percentile95, most };
}

/** By nearest rank. It is exact if it stays the same however long the unfinished runs would have gone on. */
function percentile(needs: readonly Need[], percent: number): Need {
  const rank = Math.ceil((percent * needs.length) / 100) - 1;
  const among = (some: readonly Need[]): number => some.map(({ count }) => count).sort((a, b) => a - b)[rank];
  const count = among(needs);
  return { count, atLeast: count !== among(needs.filter(({ atLeast }) => !atLeast)) };
}
