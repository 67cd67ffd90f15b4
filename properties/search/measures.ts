/** What a run shows, as numbers that a search can drive up. */
import { FastCycle } from "../../engine/cycle.js";
import { type Cycle, entryOf, type ScaledTableau } from "../../problem/cycle.js";
import type { Ending } from "../../problem/follow.js";
import { absolute, gcd } from "../../problem/integer.js";
import { equal, isInteger, type Rational, ZERO } from "../../problem/rational.js";
import type { Run } from "../../problem/run.js";
import { times } from "../generators/draw.js";
import { isRaw } from "../screen/raw.js";

/** Sees each cycle of one run, and then gives its figure. */
export interface Gauge {
  see?(cycle: Cycle): void;
  read(ending: Ending): number;
}

export type MeasureName = keyof typeof MEASURES;

/** Each takes the run before its first cycle, and its number of variables. */
export const MEASURES = {
  cuts: () => ({ read: ({ cuts }) => cuts }),
  cycles: () => ({ read: ({ cycles }) => cycles }),

  /** The most cycles in a row, after the start, that leave a00 as it was. */
  stall() {
    let objective = ZERO;
    return longestStreak((cycle) => {
      const before = objective;
      objective = constantOf(cycle, 0);
      return cycle.kind !== "start" && equal(before, objective);
    });
  },

  /** Of the longest numerator or denominator in any tableau, in lowest terms. The fraction says how near the next is. */
  digits(run) {
    let largest = largestIn(run.first, 1n);
    return {
      see(cycle) {
        if (!staysWithin(cycle, Number(largest))) largest = largestIn(cycle.tableau, largest);
      },
      read: () => `${largest}`.length + Number(`0.${`${largest}`.slice(0, 9)}`),
    };
  },

  /** The largest common denominator of a tableau. A large M makes numerators long, and leaves this alone. */
  denominator() {
    let largest = 1;
    return {
      see(cycle) {
        const { denominator } = cycle instanceof FastCycle && isRaw(cycle.after) ? cycle.after : cycle.pivotRow;
        largest = Math.max(largest, Number(denominator));
      },
      read: () => largest,
    };
  },

  /** The most simplex pivots in a row after a cut. */
  repair() {
    let hasCut = false;
    return longestStreak(({ kind }) => {
      hasCut ||= kind === "cut";
      return hasCut && kind === "simplex";
    });
  },

  /** The variables that are fractional when the first cut is made. */
  fractions(_, n) {
    const { see, point } = pointAtFirstCut(1, n);
    return { see, read: ({ cuts }) => (cuts === 0 ? 0 : point().filter((value) => !isInteger(value)).length) };
  },

  /** The variables that are not zero at the optimum. */
  nonzeros: (_, n) => ({
    read: ({ last, stop }) =>
      last !== null && stop?.reason === "optimal"
        ? constantsOf(last, 1, n).filter(({ numerator }) => numerator !== 0n).length
        : 0,
  }),

  /** How far the optimum lies from the point at the first cut, summed over the variables. */
  distance: (_, n) => travel(1, n),

  /** The same, for a00. */
  gap: () => travel(0, 0),
} satisfies Record<string, (run: Run, n: number) => Gauge>;

function constantOf(cycle: Cycle, i: number): Rational {
  return cycle instanceof FastCycle ? cycle.after.entry(i, 0) : entryOf(cycle.tableau, i, 0);
}

function constantsOf(cycle: Cycle, from: number, to: number): Rational[] {
  return times(to - from + 1, (k) => constantOf(cycle, from + k));
}

function longestStreak(continues: (cycle: Cycle) => boolean): Gauge {
  let [streak, longest] = [0, 0];
  return {
    see(cycle) {
      streak = continues(cycle) ? streak + 1 : 0;
      if (streak > longest) longest = streak;
    },
    read: () => longest,
  };
}

/** A cycle's tableau may be gone once the next has been made, so each is read until a cut follows one. */
function pointAtFirstCut(from: number, to: number): Required<Pick<Gauge, "see">> & { point(): Rational[] } {
  let point: Rational[] = [];
  let hasCut = false;
  return {
    see(cycle) {
      hasCut ||= cycle.kind === "cut";
      if (!hasCut) point = constantsOf(cycle, from, to);
    },
    point: () => point,
  };
}

function travel(from: number, to: number): Gauge {
  const { see, point } = pointAtFirstCut(from, to);
  const near = ({ numerator, denominator }: Rational = ZERO): number => Number(numerator) / Number(denominator) || 0;
  return {
    see,
    read: ({ last, stop }) =>
      last === null || stop?.reason !== "optimal"
        ? 0
        : constantsOf(last, from, to).reduce((sum, value, k) => sum + Math.abs(near(value) - near(point()[k])), 0),
  };
}

/** True only if no number of the cycle's tableau is larger, even before it is reduced. */
function staysWithin(cycle: Cycle, most: number): boolean {
  if (!(cycle instanceof FastCycle && isRaw(cycle.after))) return false;
  const { cells, offset, height, width, denominator } = cycle.after;
  for (let k = offset + height * width - 1; k >= offset; k--) if (Math.abs(cells[k]) > most) return false;
  return denominator <= most;
}

function largestIn({ rows, denominator }: ScaledTableau, known: bigint): bigint {
  let largest = known;
  for (const row of rows) {
    for (const entry of row) {
      const size = absolute(entry) > denominator ? absolute(entry) : denominator;
      if (size <= largest) continue;
      const reduced = size / gcd(entry, denominator);
      if (reduced > largest) largest = reduced;
    }
  }
  return largest;
}
