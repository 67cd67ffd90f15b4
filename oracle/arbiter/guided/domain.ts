/** The variables' bounds at one node, the steps that led to them, and the bounds that single rows imply. */
import type { Box, Matrix } from "../floating/guide.js";
import type { Program, Ranges } from "../program.js";
import { LOWER, type Multipliers, type Side, type Tightening, UPPER } from "../search/tree.js";
import { EPSILON, LARGEST_WHOLE } from "./doubles.js";

/** Nodes share the steps that they have in common. */
export interface Step extends Tightening {
  readonly previous: Step | null;
  /** The number of steps before it. */
  readonly depth: number;
}

export class Domain implements Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integer: Uint8Array;
  readonly steps: Step[] = [];
  /** The bound that each step replaced. */
  readonly #replaced: number[] = [];
  readonly #program: Program;
  readonly #matrix: Matrix;
  /** The limits of rows that may imply something new. Limit 2i + side is that side of row i. */
  readonly #queue: number[] = [];
  readonly #isQueued: Uint8Array;
  readonly #reasons: Multipliers[];

  constructor(program: Program, matrix: Matrix) {
    const { n, m } = matrix;
    this.#program = program;
    this.#matrix = matrix;
    this.lower = matrix.lower.slice(0, n);
    this.upper = matrix.upper.slice(0, n);
    this.integer = Uint8Array.from(program.forms.slice(0, n), ({ integer }) => Number(integer));
    // An infinite limit counts as queued for ever.
    this.#isQueued = new Uint8Array(2 * m).fill(1);
    this.#reasons = Array.from({ length: 2 * m }, (_, k) => ({
      kind: "multipliers",
      forms: [n + (k >> 1)],
      weights: [k & 1 ? -1 : 1],
    }));
    for (let k = 0; k < 2 * m; k++)
      if (Number.isFinite((k & 1 ? matrix.lower : matrix.upper)[n + (k >> 1)])) this.#queue.push(k);
  }

  get last(): Step | null {
    return this.steps.at(-1) ?? null;
  }

  /** The limit must be an integer, and within the present bounds. */
  tighten(variable: number, side: Side, limit: number, reason: Multipliers | null): void {
    this.#apply({ variable, side, limit, reason, previous: this.last, depth: this.steps.length });
    const { start, index, value } = this.#matrix.columns;
    for (let e = start[variable]; e < start[variable + 1]; e++) {
      const k = 2 * index[e] + (value[e] > 0 ? 1 - side : side);
      if (this.#isQueued[k] === 1) continue;
      this.#isQueued[k] = 1;
      this.#queue.push(k);
    }
  }

  /**
   * Keeps the variable within `room / rate` of its bound on the other side. The caller has proved that each unit away
   * from that bound uses up at least `rate` of at most `room`.
   */
  confine(variable: number, side: Side, room: number, rate: number, reason: Multipliers | null): void {
    const from = side === UPPER ? this.lower[variable] : this.upper[variable];
    this.#offer(variable, side, from, (room / rate) * (1 + 4 * EPSILON), reason);
  }

  #offer(variable: number, side: Side, from: number, distance: number, reason: Multipliers | null): void {
    const whole = Math.floor(distance) + 1 - this.integer[variable];
    if (!(Math.abs(whole) <= LARGEST_WHOLE && Math.abs(from) <= LARGEST_WHOLE)) return;
    const limit = side === UPPER ? from + whole : from - whole;
    const isTighter = side === UPPER ? limit < this.upper[variable] : limit > this.lower[variable];
    if (isTighter) this.tighten(variable, side, limit, reason);
  }

  /** Goes to the node whose last step this is. */
  moveTo(last: Step | null): void {
    const missing: Step[] = [];
    let shared = last;
    for (; shared !== null && this.steps[shared.depth] !== shared; shared = shared.previous) missing.push(shared);
    while (this.steps.length > (shared === null ? 0 : shared.depth + 1)) {
      const { variable, side } = this.steps.pop() as Step;
      (side === UPPER ? this.upper : this.lower)[variable] = this.#replaced.pop() as number;
    }
    while (missing.length > 0) this.#apply(missing.pop() as Step);
  }

  #apply(step: Step): void {
    const bounds = step.side === UPPER ? this.upper : this.lower;
    this.steps.push(step);
    this.#replaced.push(bounds[step.variable]);
    bounds[step.variable] = step.limit;
  }

  /** Tightens bounds row by row, for a while. Returns a row's limit that cannot be met, if it finds one. */
  propagate(): Multipliers | null {
    const queue = this.#queue;
    let conflict: Multipliers | null = null;
    for (let next = 0; next < queue.length; next++) {
      const k = queue[next];
      this.#isQueued[k] = 0;
      if (conflict === null && next < 8 * this.#matrix.m + 50 && !this.#propagateLimit(k)) conflict = this.#reasons[k];
    }
    queue.length = 0;
    return conflict;
  }

  /** A continuous variable only ever gets a bound where it had none, since proofs need finite ones. */
  #propagateLimit(k: number): boolean {
    const { lower, upper, integer } = this;
    const { n, rows } = this.#matrix;
    const { index, value } = rows;
    const [first, end] = [rows.start[k >> 1], rows.start[(k >> 1) + 1]];
    const sign = k & 1 ? -1 : 1;
    // The row reads sign · Σ ≤ room, and then gives up the least that each term can be.
    let room = k & 1 ? -this.#matrix.lower[n + (k >> 1)] : this.#matrix.upper[n + (k >> 1)];
    let size = Math.abs(room);
    let widest = 0;
    let endless = -1;
    for (let e = first; e < end; e++) {
      const j = index[e];
      const rate = sign * value[e];
      const least = rate * (rate > 0 ? lower[j] : upper[j]);
      if (least === -Infinity) {
        if (endless !== -1) return true;
        endless = e;
        continue;
      }
      room -= least;
      size += Math.abs(least);
      const width = Math.abs(rate) * (upper[j] - lower[j]);
      if (width > widest) widest = width;
    }
    room += (end - first + 4) * EPSILON * size;
    if (endless !== -1) {
      this.#boundFromZero(index[endless], sign * value[endless], room, this.#reasons[k]);
      return true;
    }
    if (room < 0) return false;
    if (widest <= room) return true;
    for (let e = first; e < end; e++) {
      const j = index[e];
      const width = upper[j] - lower[j];
      if (Math.abs(value[e]) * width > room && (integer[j] === 1 || width === Infinity))
        this.confine(j, sign * value[e] > 0 ? UPPER : LOWER, room, Math.abs(value[e]), this.#reasons[k]);
    }
    return true;
  }

  /** rate · variable ≤ room, where the variable has no bound on the other side. */
  #boundFromZero(variable: number, rate: number, room: number, reason: Multipliers): void {
    if (this.integer[variable] === 0 && Number.isFinite((rate > 0 ? this.upper : this.lower)[variable])) return;
    const distance = room / Math.abs(rate);
    this.#offer(variable, rate > 0 ? UPPER : LOWER, 0, distance + 4 * EPSILON * Math.abs(distance), reason);
  }

  /** The same bounds, exactly. */
  ranges(): Ranges {
    const [lower, upper] = [[...this.#program.lower], [...this.#program.upper]];
    for (const { variable, side, limit } of this.steps) (side === UPPER ? upper : lower)[variable] = BigInt(limit);
    return { lower, upper };
  }
}
