/** glpk.js as a second opinion. It is GPL-3.0, and the oracle loads it only in a worker thread. */
import { Thread } from "../../campaign/isolation/thread.js";
import type { Model } from "../../problem/model.js";
import { divide } from "../../problem/rational.js";
import { forDoubles } from "../answers/doubles.js";
import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../answers/numeric.js";
import type { Reply } from "../answers/reply.js";
import type { Batch } from "./worker.js";

export interface Glpk {
  /** A reply for each model; null if it was not asked, because doubles cannot hold the model's numbers. */
  askAll(models: readonly Model[], timeoutMs?: number): Promise<(Reply | null)[]>;
  /** Optional at exit: an idle oracle does not keep the process alive. */
  close(): Promise<void>;
}

/** For generated problems, which take GLPK well under a millisecond. A file needs far longer. */
const TIMEOUT_MS = 30;

export function openGlpk(options: { readonly timeoutMs?: number } = {}): Glpk {
  const thread = new Thread<Batch, NumericReply[]>("dist/oracle/glpk/worker.js", {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  return {
    async askAll(models, timeoutMs = options.timeoutMs ?? TIMEOUT_MS) {
      const scaled = models.map(forDoubles);
      const asked = scaled.flatMap((one) => (one === null ? [] : [toNumeric(one.model)]));
      const replies = await settle(asked, async (models) =>
        models.length === 0 ? [] : thread.run({ models, timeoutMs }),
      );
      let next = 0;
      return scaled.map((one) => {
        if (one === null) return null;
        const reply = fromNumeric(one.model, replies[next++]);
        return reply.status === "optimal" ? { ...reply, objective: divide(reply.objective, one.scale) } : reply;
      });
    },
    close: () => thread.end(),
  };
}

/** Where the relaxation is unbounded, the problem is unbounded if it has any integer point. So that is asked next. */
async function settle(
  models: readonly NumericModel[],
  run: (models: readonly NumericModel[]) => Promise<NumericReply[]>,
): Promise<NumericReply[]> {
  const replies = await run(models);
  const open = replies.flatMap(({ status }, k) => (status === "infeasible-or-unbounded" ? [k] : []));
  const points = await run(open.map((k) => ({ ...models[k], costs: [] })));
  for (const [i, { status }] of points.entries()) {
    if (status === "optimal") replies[open[i]] = { status: "unbounded" };
    if (status === "infeasible") replies[open[i]] = { status };
  }
  return replies;
}
