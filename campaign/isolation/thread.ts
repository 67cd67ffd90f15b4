/** A module in a thread of its own, which can be ended whatever it is doing. The module exports `runTask`. */
import { pathToFileURL } from "node:url";
import type { ResourceLimits } from "node:worker_threads";
import { Piscina } from "piscina";
import { packageFile } from "../../problem/package-files.js";

/** Tasks take turns. The thread starts with the first, and again after it has ended. An idle one keeps no process alive. */
export class Thread<Task, Value> {
  readonly #module: string;
  readonly #options: {
    readonly workerData?: unknown;
    readonly resourceLimits: ResourceLimits;
    readonly execArgv?: string[];
  };
  #pool: Piscina | null = null;

  constructor(module: string, options: { workerData?: unknown; resourceLimits: ResourceLimits; execArgv?: string[] }) {
    this.#module = pathToFileURL(packageFile(module)).href;
    this.#options = options;
  }

  get isStarted(): boolean {
    return this.#pool !== null;
  }

  /** Rejects if the thread dies, or is ended. */
  run(task: Task, signal?: AbortSignal): Promise<Value> {
    this.#pool ??= new Piscina({
      ...this.#options,
      filename: packageFile("dist/campaign/isolation/entry.cjs"),
      minThreads: 1,
      maxThreads: 1,
      // A task may have threads and timers of its own, which a blocking wait between tasks would starve.
      atomics: "disabled",
      recordTiming: false,
      // A thread that dies between tasks is replaced by the pool, and nothing was in hand.
    }).on("error", () => {});
    return this.#pool.run({ module: this.#module, task }, { signal });
  }

  async end(): Promise<void> {
    const pool = this.#pool;
    this.#pool = null;
    await pool?.destroy();
  }
}
