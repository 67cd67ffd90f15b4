/** The thread in which the oracle runs. An abort or a hang costs it an instance of glpk.js, and it loads another. */
import { runWithin } from "../../campaign/isolation/timeout.js";
import { threadTime } from "../../campaign/isolation/usage.js";
import type { NumericModel, NumericReply } from "../answers/numeric.js";
import { loadInstance } from "./instance.js";

export interface Batch {
  readonly models: readonly NumericModel[];
  readonly timeoutMs: number;
}

/** A watchdog costs more than a tiny problem, so one guards all the problems that start within this time. */
const SWEEP_MS = 4;
const ATTEMPTS = 6;

let instance = await loadInstance();

/** Solves problems from where `replies` ends, and says whether the next one needs a closer look. */
async function sweep(models: readonly NumericModel[], replies: NumericReply[]): Promise<boolean> {
  const until = performance.now() + SWEEP_MS;
  const lost = await guard(2 * SWEEP_MS, () => {
    do replies.push(instance.solve(models[replies.length]));
    while (replies.length < models.length && performance.now() < until);
  });
  if (replies.length === models.length || lost === null) return false;
  if (lost.status === "crash") replies.push(lost);
  return lost.status === "hang";
}

/** GLPK is told to stop at a third of the time, so a hang is a run that ignores its own limit. */
async function solveAlone(model: NumericModel, timeoutMs: number): Promise<NumericReply> {
  let reply: NumericReply = { status: "undecided" };
  // On a busy machine the clock runs while this thread does not. Such an attempt is made again, with longer.
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const allowed = timeoutMs * 2 ** attempt;
    const [clock, processor] = [performance.now(), threadTime()];
    const lost = await guard(allowed, () => {
      reply = instance.solve(model, allowed / 3);
    });
    reply = lost ?? reply;
    const timedOut =
      reply.status === "hang" || (reply.status === "undecided" && performance.now() - clock >= allowed / 4);
    if (!timedOut || threadTime() - processor >= timeoutMs / (reply.status === "hang" ? 2 : 5)) break;
  }
  return reply;
}

/** Null if the work ended well. Otherwise how the instance was lost. */
async function guard(milliseconds: number, work: () => void): Promise<NumericReply | null> {
  let lost: NumericReply = { status: "hang" };
  try {
    if (runWithin(work, { milliseconds }) !== "timed out") return null;
  } catch (error) {
    lost = { status: "crash", message: (error as Error).message };
  }
  instance = await loadInstance();
  return lost;
}

// Code is compiled when it first runs, and no problem should be charged for that.
instance.solve({
  sense: "max",
  costs: [[0, 1]],
  variables: [0, 1].map(() => ({ lower: 0, upper: 9, integer: true })),
  rows: [3, 5].map((a) => ({ lower: 1, upper: 8, terms: [a, 7 - 3 * a].map((value, j) => [j, value]) })),
});

export async function runTask({ models, timeoutMs }: Batch): Promise<NumericReply[]> {
  const replies: NumericReply[] = [];
  while (replies.length < models.length) {
    if (await sweep(models, replies)) replies.push(await solveAlone(models[replies.length], timeoutMs));
  }
  return replies;
}
