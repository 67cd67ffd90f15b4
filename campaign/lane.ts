import { Piscina } from "piscina";
import { errorCode } from "../problem/files/io-error.js";
import { InputError } from "../problem/input-error.js";
import { packageFile } from "../problem/package-files.js";
import { Pulse } from "./pulse.js";
import type { Task, TaskResult, Work, WorkerSetup } from "./worker.js";

/** The worker was lost during the task, while at this problem if at any. */
export interface Loss {
  /** `memory` and `time` are our own limits. */
  readonly cause: "crash" | "hang" | "memory" | "time";
  readonly problem: number | null;
  readonly message: string;
}

/** With 2 GB or more to draw on, V8 lets garbage grow to four times the live heap, and below that to twice. */
export const HEAP_MEGABYTES = 2000;

export interface LaneLimits {
  /** How long a user's code may show no pulse. */
  readonly stallSeconds?: number;
  /** How long our own code may go on past a task's deadline, in a step that cannot look at the clock. */
  readonly overrunSeconds?: number;
  readonly heapMegabytes?: number;
}

const LOOK_MS = 250;
const CLOSE_MS = 2000;

/** One worker, replaced whenever it is lost. It has a pool to itself, so that its pulse and its job are known. */
export class Lane {
  readonly #pulse = new Pulse();
  readonly #setup: WorkerSetup;
  readonly #limits: LaneLimits;
  #pool: Piscina<Task, TaskResult> | null = null;
  #busy = false;

  constructor(setup: Omit<WorkerSetup, "pulse">, limits: LaneLimits) {
    this.#setup = { ...setup, pulse: this.#pulse.memory };
    this.#limits = limits;
  }

  async run<T>(task: Work): Promise<{ readonly value: T } | { readonly loss: Loss }> {
    this.#pool ??= this.#startPool();
    const stall = this.#watchForStall(task.deadline);
    let result: TaskResult | "hang" | "time";
    this.#busy = true;
    try {
      result = await Promise.race([this.#pool.run(task), stall.stalled]);
    } catch (error) {
      const cause = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "memory" : "crash";
      return this.#lose(cause, error instanceof Error ? error.message : String(error));
    } finally {
      this.#busy = false;
      stall.cancel();
    }
    if (result === "hang") return this.#lose(result, `no progress in ${this.#limits.stallSeconds} s`);
    if (result === "time") return this.#lose(result, "time ran out");
    if ("badInput" in result) throw new InputError(result.badInput);
    if ("bug" in result) throw new Error(result.bug);
    return { value: result.value as T };
  }

  /** Lets an idle job clean up first. A task that is under way ends as a loss. */
  async close(): Promise<void> {
    const pool = this.#pool;
    this.#pool = null;
    if (!this.#busy) await pool?.run({ task: "close" }, { signal: AbortSignal.timeout(CLOSE_MS) }).catch(() => {});
    await pool?.destroy();
  }

  #startPool(): Piscina<Task, TaskResult> {
    const pool = new Piscina<Task, TaskResult>({
      filename: packageFile("dist/campaign/entry.cjs"),
      workerData: this.#setup,
      minThreads: 1,
      maxThreads: 1,
      // The job has workers and timers of its own, which a blocking wait between tasks would starve.
      atomics: "disabled",
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: this.#limits.heapMegabytes ?? HEAP_MEGABYTES },
    });
    // A worker that dies between tasks is replaced by the pool, and nothing was in hand.
    return pool.on("error", () => {});
  }

  async #lose(cause: Loss["cause"], message: string): Promise<{ loss: Loss }> {
    const { problem } = this.#pulse;
    const pool = this.#pool;
    this.#pool = null;
    await pool?.destroy();
    this.#pulse.leave();
    return { loss: { cause, problem, message } };
  }

  #watchForStall(deadline: number): { stalled: Promise<"hang" | "time">; cancel(): void } {
    const { stallSeconds = Number.POSITIVE_INFINITY, overrunSeconds = Number.POSITIVE_INFINITY } = this.#limits;
    let timer: NodeJS.Timeout | undefined;
    const stalled = new Promise<"hang" | "time">((resolve) => {
      // Counting looks instead of reading the clock forgives a machine that was suspended.
      let [beats, looks] = [this.#pulse.beats, 0];
      timer = setInterval(() => {
        looks = this.#pulse.isTimed && this.#pulse.beats === beats ? looks + 1 : 0;
        beats = this.#pulse.beats;
        if (looks * LOOK_MS >= stallSeconds * 1000) resolve("hang");
        // What may yet prove to be a hang is waited for: cut short, it would go unreported.
        if (looks === 0 && Date.now() > deadline + overrunSeconds * 1000) resolve("time");
      }, LOOK_MS);
    });
    return { stalled, cancel: () => clearInterval(timer) };
  }
}
