/** Has a worker try the claims, and replaces it if a user's claim stalls it or takes it down. */
import { Worker } from "node:worker_threads";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { standardize } from "../../problem/standard-form.js";
import { type ClaimResult, type Heading, lpOf } from "../../properties/claims/result.js";
import { printable } from "../../report/text/text.js";
import { startProgress } from "../terminal/progress.js";
import type { Docket, Message } from "./worker.js";

export interface Hearing {
  readonly claims: readonly ClaimResult[];
  /** The ids that an interrupt left without a verdict. */
  readonly notTried: readonly string[];
}

interface Loss {
  readonly kind: "hang" | "crash";
  readonly message: string;
}

const LOOK_MS = 100;

export async function hearClaims(docket: Docket, stallSeconds: number, signal: AbortSignal): Promise<Hearing> {
  const claims: ClaimResult[] = [];
  let headings: readonly Heading[] | undefined;
  const progress = startProgress();
  try {
    while (!signal.aborted && claims.length !== headings?.length) {
      let inHand: Extract<Message, { event: "problem" }> | undefined;
      // The textbook's claims always return, however slow the machine is.
      const patience = docket.module === undefined ? Number.POSITIVE_INFINITY : stallSeconds;
      const loss = await shift({ docket, done: claims.length }, patience, signal, (message) => {
        if (message.event === "loaded") headings = message.headings;
        if (message.event === "result") claims.push(message.result);
        inHand = message.event === "problem" ? message : undefined;
        const next = headings?.[claims.length];
        if (headings && next) progress.update(claims.length / headings.length, () => printable(next.id));
        return claims.length === headings?.length;
      });
      if (loss === null) break;
      if (docket.module === undefined) throw new Error(loss.message);
      if (headings === undefined || inHand === undefined) {
        throw new InputError(`the module did not load: ${loss.message}`, { file: docket.module });
      }
      const obstacle = { ...loss, lp: lpOf(standardize(inHand.model).form) };
      claims.push({ ...headings[claims.length], verdict: "undecided", ...inHand.counts, obstacle });
    }
  } finally {
    progress.stop();
  }
  return { claims, notTried: (headings ?? []).slice(claims.length).map(({ id }) => id) };
}

/** The life of one worker. It ends without a loss when `hear` says that all is done, or on the signal. */
async function shift(
  workerData: object,
  stallSeconds: number,
  signal: AbortSignal,
  hear: (message: Message) => boolean,
): Promise<Loss | null> {
  const worker = new Worker(packageFile("dist/cli/claims/worker.js"), { workerData });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      // Counting looks instead of reading the clock forgives a machine that was suspended. They start with the first message.
      let looks = Number.NEGATIVE_INFINITY;
      timer = setInterval(() => {
        if (signal.aborted) resolve(null);
        if (++looks * LOOK_MS > stallSeconds * 1000) {
          resolve({
            kind: "hang",
            message: `it was still running after ${stallSeconds} s, so it loops, or needs a longer --timeout`,
          });
        }
      }, LOOK_MS);
      worker.on("message", (message: Message) => {
        looks = 0;
        if (message.event === "bad input") reject(new InputError(message.message));
        else if (hear(message)) resolve(null);
      });
      worker.on("error", (error) => resolve({ kind: "crash", message: `its thread died of ${error}` }));
      worker.on("exit", (code) => resolve({ kind: "crash", message: `its thread ended, with exit code ${code}` }));
    });
  } finally {
    clearInterval(timer);
    await worker.removeAllListeners("message").terminate();
  }
}
