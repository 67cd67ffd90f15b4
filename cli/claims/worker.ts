/** The thread in which claims are tried, so that one that never returns can be ended from outside. */
import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { type ClaimOptions, type Counts, patientRunner, tryClaim } from "../../properties/claims/check.js";
import { loadClaims } from "../../properties/claims/load.js";
import { type ClaimResult, type Heading, headingOf } from "../../properties/claims/result.js";
import { createRunner } from "../../properties/claims/runner.js";
import { measureTendency } from "../../properties/claims/tendency.js";
import { CONTESTS, TEXTBOOK_CLAIMS } from "../../properties/claims/textbook/index.js";
import { choose } from "../choices.js";
import { writeAtOnce } from "../terminal/output.js";

export interface Docket extends ClaimOptions {
  readonly seed: number;
  /** All the claims if it is empty. */
  readonly ids: readonly string[];
  /** Whose claims are tried instead of the textbook's. */
  readonly module?: string;
}

export type Message =
  | { readonly event: "loading" }
  | { readonly event: "loaded"; readonly headings: readonly Heading[] }
  | { readonly event: "problem"; readonly model: Model; readonly counts: Counts }
  | { readonly event: "result"; readonly result: ClaimResult }
  | { readonly event: "bad input"; readonly message: string };

const send = (message: Message): void => parentPort?.postMessage(message);

async function work({ ids, module, ...options }: Docket, done: number): Promise<void> {
  send({ event: "loading" });
  const known = module === undefined ? TEXTBOOK_CLAIMS : await loadClaims(module);
  const choices = known.map(({ id }) => id);
  const chosen = ids.map((id) => choose("claim", id, choices));
  const claims = known.filter(({ id }) => chosen.length === 0 || chosen.includes(id));
  send({ event: "loaded", headings: claims.map(headingOf) });

  const runner = createRunner(options.maxCycles);
  const patient = module === undefined ? undefined : patientRunner(options.maxCycles);
  const onProblem = (model: Model, counts: Counts): void => send({ event: "problem", model, counts });
  for (const claim of claims.slice(done)) {
    const result = tryClaim(claim, { ...options, runner, patient, onProblem });
    const contest = module === undefined ? CONTESTS.get(claim.id) : undefined;
    const tendency = contest && measureTendency(contest, options);
    send({ event: "result", result: tendency ? { ...result, tendency } : result });
  }
}

// Standard output belongs to the report. A worker's own streams wait for its event loop, so what a claim logs would be lost.
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (data): boolean => {
    writeAtOnce("error", data);
    return true;
  };
}

await work(workerData.docket, workerData.done).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  send({ event: "bad input", message: error.message });
});
