/** What a campaign's worker thread does. */
import { pathToFileURL } from "node:url";
import { workerData } from "piscina";
import { writeAtOnce } from "../problem/files/streams.js";
import { InputError } from "../problem/input-error.js";
import type { Job, OpenJob } from "./job.js";
import { Pulse } from "./pulse.js";
import type { Finding } from "./tally.js";

export interface WorkerSetup {
  readonly module: string;
  readonly settings: unknown;
  /** What is too large for the settings, such as the models of files. */
  readonly payload: unknown;
  readonly pulse: SharedArrayBuffer;
}

/** Deadlines are by `Date.now()`, the one clock that threads share. */
export type Work =
  | { readonly task: "describe"; readonly deadline: number }
  | { readonly task: "examine"; readonly numbers: readonly number[]; readonly deadline: number }
  | { readonly task: "shrink"; readonly kind: string; readonly finding: Finding; readonly deadline: number };

export type Task = Work | { readonly task: "close" };

/** Errors travel as data, so that a rejected task always means a dead worker. */
export type TaskResult = { readonly value: unknown } | { readonly badInput: string } | { readonly bug: string };

// Standard output belongs to the report. A thread's own streams wait for its event loop, which a user's code may never let run.
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (data): boolean => {
    writeAtOnce("error", data);
    return true;
  };
}

let job: Promise<Job> | undefined;

async function open({ module, settings, payload, pulse }: WorkerSetup): Promise<Job> {
  const { openJob }: { openJob: OpenJob } = await import(pathToFileURL(module).href);
  return openJob(settings as never, payload as never, new Pulse(pulse));
}

async function perform(task: Task): Promise<unknown> {
  if (task.task === "close") return (await job)?.close?.();
  job ??= open(workerData);
  const expired = (): boolean => Date.now() > task.deadline;
  const opened = await job;
  if (task.task === "describe") return opened.description;
  return task.task === "examine"
    ? opened.examine(task.numbers, expired, task.deadline)
    : (opened.shrink?.(task.kind, task.finding, expired, task.deadline) ?? task.finding.detail);
}

export async function runTask(task: Task): Promise<TaskResult> {
  try {
    return { value: await perform(task) };
  } catch (error) {
    return error instanceof InputError
      ? { badInput: error.message }
      : { bug: String((error as Error)?.stack ?? error) };
  }
}
