import { Piscina } from "piscina";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { Pulse } from "./pulse.js";
import type { Task, TaskResult, WorkerSetup } from "./worker.js";

/** The worker was lost during the task, while at this problem if at any. */
export interface Loss {
  readonly cause: "crash" | "hang";
  readonly problem: number | null;
  readonly message: string;
}

const LOOK_MS = 250;
const CLOSE_MS = 2000;

/** One worker, replaced whenever it is lost. It has a pool to itself, so that its pulse and its job are known. */
export class Lane {
  readonly #pulse = new Pulse();
  readonly #setup: WorkerSetup;
  readonly #stallSeconds: number | null;
  #pool: Piscina<Task, TaskResult> | null = null;
  #busy = false;

  constructor(setup: Omit<WorkerSetup, "pulse">, stallSeconds: number | null) {
    this.#setup = { ...setup, pulse: this.#pulse.memory };
    this.#stallSeconds = stallSeconds;
  }

  async run<T>(task: Task): Promise<{ readonly value: T } | { readonly loss: Loss }> {
    this.#pool ??= this.#startPool();
    const stall = this.#watchForStall();
    let result: TaskResult | "stalled";
    this.#busy = true;
    try {
      result = await Promise.race([this.#pool.run(task), stall.stalled]);
    } catch (error) {
      return this.#lose("crash", error instanceof Error ? error.message : String(error));
    } finally {
      this.#busy = false;
      stall.cancel();
    }
    if (result === "stalled") return this.#lose("hang", `no progress in ${this.#stallSeconds} s`);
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
      filename: packageFile("dist/properties/campaign/entry.cjs"),
      workerData: this.#setup,
      minThreads: 1,
      maxThreads: 1,
      // The job has workers and timers of its own, which a blocking wait between tasks would starve.
      atomics: "disabled",
      recordTiming: false,
      // With 2 GB or more to draw on, V8 lets garbage grow to four times the live heap, and below that to twice.
      resourceLimits: { maxOldGenerationSizeMb: 2000 },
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

  #watchForStall(): { stalled: Promise<"stalled">; cancel(): void } {
    const seconds = this.#stallSeconds;
    let timer: NodeJS.Timeout | undefined;
    const stalled = new Promise<"stalled">((resolve) => {
      if (seconds === null) return;
      // Counting looks instead of reading the clock forgives a machine that was suspended.
      let [beats, looks] = [this.#pulse.beats, 0];
      timer = setInterval(() => {
        looks = this.#pulse.problem !== null && this.#pulse.beats === beats ? looks + 1 : 0;
        beats = this.#pulse.beats;
        if (looks * LOOK_MS >= seconds * 1000) resolve("stalled");
      }, LOOK_MS);
    });
    return { stalled, cancel: () => clearInterval(timer) };
  }
}
