/** The process in which a JavaScript solver or separator runs. The first message names it, and each later one is a model. */

import { crash, type Reply } from "../../oracle/answers/reply.js";
import type { Model } from "../../problem/model.js";
import type { Adapter } from "./adapter.js";
import { excerpt } from "./attempt.js";
import { type Options, RefusedOption } from "./options.js";
import type { Cuts, Separation } from "./separation.js";

export type HostedSolver =
  | { readonly kind: "package"; readonly name: string }
  | { readonly kind: "module" | "separator"; readonly path: string };
export type SolverInfo = Pick<Adapter, "version" | "capabilities">;

export interface SolveRequest {
  readonly model: Model;
  readonly limitMs: number;
  readonly options: Options;
}

export type HostRequest = SolveRequest | Separation;

export interface SolveResponse {
  readonly reply: Reply | Cuts;
  /** The process must not be used again. */
  readonly spoiled: boolean;
  /** Why an option was not taken. */
  readonly refusal?: string;
}

const send: (message: SolverInfo | SolveResponse) => void = (process.send as NonNullable<typeof process.send>).bind(
  process,
);
// A solver that sees a channel may take itself for somebody's worker, and write to it.
process.send = undefined;

// Otherwise a loop that prints would pile its output up in memory, where the parent cannot count it.
for (const stream of [process.stdout, process.stderr]) {
  (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

let adapter: Adapter | null = null;
let separate: ((separation: Separation) => Promise<SolveResponse["reply"]>) | null = null;

function fail(error: unknown): void {
  const text = error instanceof Error ? error.message || error.name : String(error);
  if (error instanceof RefusedOption) send({ reply: { status: "undecided" }, spoiled: false, refusal: text });
  else send({ reply: crash(excerpt(text)), spoiled: !adapter?.recovers });
}

async function load(hosted: HostedSolver): Promise<Adapter> {
  if (hosted.kind !== "package") return (await import("./module.js")).loadModule(hosted.path);
  return (await import(`./${hosted.name.replace(".", "-")}.js`)).load();
}

async function respond(message: HostedSolver | HostRequest): Promise<void> {
  if ("vertex" in message) {
    send({ reply: await (separate as NonNullable<typeof separate>)(message), spoiled: false });
  } else if ("model" in message) {
    send({ reply: await (adapter as Adapter).solve(message.model, message.limitMs, message.options), spoiled: false });
  } else if (message.kind === "separator") {
    const { info, run } = await (await import("./separation.js")).loadSeparator(message.path);
    separate = run;
    send(info);
  } else {
    adapter = await load(message);
    send({ version: adapter.version, capabilities: adapter.capabilities });
  }
}

process.on("uncaughtException", fail);
process.on("message", (message: HostedSolver | HostRequest) => respond(message).catch(fail));
