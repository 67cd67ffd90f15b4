import type { Reply } from "../../oracle/answers/reply.js";
import { writeLp } from "../../problem/formats/lp/write.js";
import { writeMps } from "../../problem/formats/mps/write.js";
import { originalObjective, type Portable, portable } from "../../problem/formats/portable.js";
import type { Model } from "../../problem/model.js";

/**
 * A model as a user's solver sees it: without a constant, on which readers of files differ, and under its own names
 * unless a format would change one of them.
 */
export function present(model: Model): Portable {
  const plain = portable(model);
  const named = { ...model, objective: plain.model.objective };
  const renamed = /^[\\*] gomory:/m.test(writeLp(named) + writeMps(named, false));
  return renamed ? plain : { ...plain, model: named };
}

/** The reply about a presented model, as a reply about the original. */
export function restore(presented: Portable, reply: Reply): Reply {
  return reply.status === "optimal" ? { ...reply, objective: originalObjective(presented, reply.objective) } : reply;
}
