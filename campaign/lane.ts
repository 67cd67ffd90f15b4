import { errorCode } from "../problem/files/io-error.js";
import { InputError } from "../problem/input-error.js";
import { HEAP_MEGABYTES } from "./doubts.js";
import { Thread } from "./isolation/thread.js";
import { Pulse } from "./pulse.js";
import type { Task, TaskResult, Work, WorkerSetup } from "./worker.js";

/** The worker was lost during the task, while at this problem if at any. */
export interface Loss {
  /** `memory` and `time` are our own limits. */
  readonly cause: "crash" | "hang" | "memory" | "time";
  readonly problem: number | null;
  /** What the job had last put on its pulse. */
  readonly shown: string;
  readonly message: string;
}

export interface LaneLimits {
  /** How long a user's code may show no pulse. */
  readonly stallSeconds?: number;
  /** How long our own code may go on past a task's deadline, in a step that cannot look at the clock. */
  readonly overrunSeconds?: number;
  readonly heapMegabytes?: number;
}

const LOOK_MS = 250;
const CLOSE_MS = 2000;

/** One worker, replaced whenever it is lost. */
export class Lane {
  readonly #pulse = new Pulse();
  readonly #limits: LaneLimits;
  readonly #thread: Thread<Task, TaskResult>;
  #busy = false;

  constructor(setup: Omit<WorkerSetup, "pulse">, limits: LaneLimits) {
    this.#thread = new Thread("dist/campaign/worker.js", {
      workerData: { ...setup, pulse: this.#pulse.memory },
      resourceLimits: { maxOldGenerationSizeMb: limits.heapMegabytes ?? HEAP_MEGABYTES },
    });
    this.#limits = limits;
  }

  async run<T>(task: Work): Promise<{ readonly value: T } | { readonly loss: Loss }> {
    const stall = this.#watchForStall(task.deadline);
    let result: TaskResult | "hang" | "time";
    this.#busy = true;
    try {
      result = await Promise.race([this.#thread.run(task), stall.stalled]);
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
    const thread = this.#thread;
    if (thread.isStarted && !this.#busy)
      await thread.run({ task: "close" }, AbortSignal.timeout(CLOSE_MS)).catch(() => {});
    await thread.end();
  }

  async #lose(cause: Loss["cause"], message: string): Promise<{ loss: Loss }> {
    await this.#thread.end();
    const { problem, shown } = this.#pulse;
    this.#pulse.leave();
    return { loss: { cause, problem, shown, message } };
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
