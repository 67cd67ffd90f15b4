/** What branching on each form has cost the objective so far. These floats choose the order of work, and nothing else. */

/** Until a form has been tried this often, its children are solved to see what they cost. */
const RELIABLE = 2;

export class PseudoCosts {
  readonly #sums: number[];
  readonly #counts: number[];

  constructor(forms: number) {
    this.#sums = new Array(2 * forms).fill(0);
    this.#counts = new Array(2 * forms).fill(0);
  }

  isReliable(form: number): boolean {
    return this.#counts[2 * form] >= RELIABLE;
  }

  /** `losses` are those of the side below and the side above; `fraction` is the form's fractional part. */
  record(form: number, fraction: number, losses: readonly number[]): void {
    for (const side of [0, 1]) {
      this.#sums[2 * form + side] += losses[side] / Math.max(side === 0 ? fraction : 1 - fraction, 1e-6);
      this.#counts[2 * form + side]++;
    }
  }

  estimate(form: number, fraction: number): number[] {
    return [fraction, 1 - fraction].map(
      (distance, side) => (distance * this.#sums[2 * form + side]) / this.#counts[2 * form + side],
    );
  }
}

export function score([below, above]: readonly number[]): number {
  return Math.max(below, 1e-6) * Math.max(above, 1e-6);
}

/** About numerator / denominator, for integers of any size. */
export function approximate(numerator: bigint, denominator: bigint): number {
  return Math.min(Number((numerator << 24n) / denominator) / 2 ** 24, 1e100);
}
