const BEATS = 0;
const PROBLEM = 1;
const IDLE = -1;

/** Stands for the loading of a user's module, where a problem's number would be. */
export const LOADING = -2;

/** A worker's sign of life, in shared memory, so that it can be read while the worker is stuck in someone's loop. */
export class Pulse {
  readonly memory: SharedArrayBuffer;
  readonly #cells: Float64Array;

  constructor(memory?: SharedArrayBuffer) {
    this.memory = memory ?? new SharedArrayBuffer(16);
    this.#cells = new Float64Array(this.memory);
    if (memory === undefined) this.leave();
  }

  /** From here until `leave`, this problem is to blame if the worker stalls or dies. */
  enter(problem: number): void {
    this.#cells[PROBLEM] = problem;
    this.beat();
  }

  leave(): void {
    this.enter(IDLE);
  }

  beat(): void {
    this.#cells[BEATS]++;
  }

  get beats(): number {
    return this.#cells[BEATS];
  }

  get problem(): number | null {
    return this.#cells[PROBLEM] === IDLE ? null : this.#cells[PROBLEM];
  }
}
