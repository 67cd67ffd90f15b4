/** How far cuts go before branch and bound takes over. Work is counted, not timed, so every machine stops at the same cycle. */
import type { Observer } from "../../problem/drive.js";
import type { StandardForm } from "../../problem/standard-form.js";

const CYCLES = 20_000;
/** Entries that pivots may compute, each weighted by its length: a second or two of the fast engine. */
const WORK = 100_000_000;
/** To read a pivot row costs about as much as a small pivot, so lengths are only sampled. */
const CYCLES_PER_SAMPLE = 8;

export interface CutBudget extends Observer {
  /** To be asked before every pivot, those that derive M too. Whether the budget is used up. */
  spend(): boolean;
}

export function cutBudgetFor({ c, A, b, integers }: StandardForm, times = 1): CutBudget {
  const entries = (c.length + b.length + 2) * (c.length + 1);
  let weight = [c, b, ...A].reduce((most, row) => Math.max(most, weightOf(row)), 1);
  let work = 0;
  let cycles = 0;
  return {
    cycle(cycle) {
      cycles = cycle.t;
      const row = (): bigint[] => [cycle.pivotRow.denominator, ...cycle.pivotRow.entries];
      // One mixed cut can double the lengths.
      if (integers !== undefined) weight = weightInFractions(row());
      else if (cycles % CYCLES_PER_SAMPLE === 1) weight = weightOf(row());
    },
    spend() {
      work += entries * weight;
      return cycles >= CYCLES * times || work > WORK * times;
    },
  };
}

/** The cost of an entry among these, if 1 is that of numbers whose products fit in a double. */
function weightOf(numbers: readonly bigint[]): number {
  const largest = largestOf(numbers);
  if (largest < 2n ** 26n) return 1;
  const words = Math.ceil(largest.toString(16).length / 16);
  return 10 + words * words;
}

/** The same on the reference, which reduces every fraction by a gcd. */
function weightInFractions(numbers: readonly bigint[]): number {
  const words = largestOf(numbers).toString(16).length / 16;
  return 100 + 1000 * words + 50 * words * words;
}

function largestOf(numbers: readonly bigint[]): bigint {
  return numbers.reduce((most, number) => (number > most ? number : -number > most ? -number : most), 0n);
}
