const BEATS = 0;
const PROBLEM = 1;
const TIMED = 2;
const SHOWN_LENGTH = 3;
const CELLS = 4;
const SHOWN_BYTES = 1 << 16;
const IDLE = -1;

/** Stands for the loading of a user's module, where a problem's number would be. */
export const LOADING = -2;

/** A worker's sign of life, in shared memory, so that it can be read while the worker is stuck in someone's loop. */
export class Pulse {
  readonly memory: SharedArrayBuffer;
  readonly #cells: Float64Array;
  readonly #shown: Buffer;

  constructor(memory?: SharedArrayBuffer) {
    this.memory = memory ?? new SharedArrayBuffer(8 * CELLS + SHOWN_BYTES);
    this.#cells = new Float64Array(this.memory, 0, CELLS);
    this.#shown = Buffer.from(this.memory, 8 * CELLS);
    if (memory === undefined) this.leave();
  }

  /** From here until `leave`, this problem is to blame if the worker is lost. */
  enter(problem: number): void {
    this.#cells[PROBLEM] = problem;
    this.#cells[TIMED] = problem === LOADING ? 1 : 0;
    this.beat();
  }

  leave(): void {
    this.enter(IDLE);
  }

  /** Runs a user's code. Only that can stall: ours may be slow on a large problem, and it has limits of its own. */
  readonly timed = <T>(work: () => T): T => {
    this.#cells[TIMED]++;
    this.beat();
    try {
      return work();
    } finally {
      this.#cells[TIMED]--;
    }
  };

  /** Says in ASCII what the job is at, where the problem's number does not. A text that is too long says nothing. */
  show(text: string): void {
    this.#cells[SHOWN_LENGTH] = text.length > SHOWN_BYTES ? 0 : this.#shown.write(text, "latin1");
  }

  get shown(): string {
    return this.#shown.toString("latin1", 0, this.#cells[SHOWN_LENGTH]);
  }

  get isTimed(): boolean {
    return this.#cells[TIMED] > 0;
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
