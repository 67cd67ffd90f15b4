/** Work is counted and not timed, so that a seed fixes a search. The weights make a unit about a nanosecond. */
import { FastCycle } from "../../engine/cycle.js";
import type { Cycle } from "../../problem/cycle.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { ScaledCycle } from "../../reference/engine.js";
import { isRaw } from "../screen/raw.js";

const SHORTEST_CLIMB = 1.25e8;
const LONGEST_FACTOR = 32;

/** Nothing says how long a climb should be, so the lengths go 1, 1, 2, 1, 1, 2, 4, …, and each gets the same share. */
export function workOfClimb(k: number): number {
  let position = k + 1;
  while ((position & (position + 1)) !== 0) position -= 2 ** (31 - Math.clz32(position)) - 1;
  return SHORTEST_CLIMB * Math.min((position + 1) / 2, LONGEST_FACTOR);
}

/** The clock is read once in this much work. */
const CLOCK_WORK = 1e6;

export class Effort {
  spent = 0;
  readonly limit: number;
  readonly #expired: () => boolean;
  #nextLook = 0;
  #isLate = false;

  constructor(limit = Number.POSITIVE_INFINITY, expired: () => boolean = () => false) {
    this.limit = limit;
    this.#expired = expired;
  }

  /** Time has run out, and so whatever is under way ends. */
  get isLate(): boolean {
    if (this.spent >= this.#nextLook) {
      this.#nextLook = this.spent + CLOCK_WORK;
      this.#isLate = this.#expired();
    }
    return this.#isLate;
  }

  /** Nothing new should be begun. */
  get isUsedUp(): boolean {
    return this.spent >= this.limit || this.isLate;
  }
}

/** Deriving M takes about a pivot for each variable and row. */
export function workOfBounds({ c, b }: StandardForm, isFast: boolean): number {
  const size = c.length + b.length;
  return 3000 + size * size * c.length * (isFast ? 8 + size : 150);
}

/** Infinite once the numbers have some 300 digits: a wrong rule can double their length in every cycle. */
export function workOfCycle(cycle: Cycle): number {
  if (cycle instanceof FastCycle && isRaw(cycle.after)) return 100 + 4 * cycle.after.height * cycle.after.width;
  const { entries, denominator } = cycle.pivotRow;
  const bits = Math.log2(entries.reduce((sum, entry) => sum + Math.abs(Number(entry)), Number(denominator)));
  if (cycle instanceof FastCycle) return 1000 + cycle.after.height * entries.length * (100 + bits);
  return 2000 + (cycle as ScaledCycle).inFractions.after.length * entries.length * (400 + 40 * bits);
}
