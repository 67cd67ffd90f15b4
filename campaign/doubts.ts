import type { Result } from "./result.js";

/** With 2 GB or more to draw on, V8 lets garbage grow to four times the live heap, and below that to twice. */
export const HEAP_MEGABYTES = 2000;

const NAMED = 3;

/** Why a campaign of any job is no pass, whatever it found. */
export function campaignDoubts(
  { plan, state, outOfMemory = [], tally }: Result,
  nameOf: (k: number) => string,
): string[] {
  if (state === "running") return ["the campaign was interrupted"];
  if (outOfMemory.length > 0) {
    const names = outOfMemory.slice(0, NAMED).map(nameOf).join(", ");
    const more = outOfMemory.length > NAMED ? ` and ${outOfMemory.length - NAMED} more` : "";
    return [`gomory's own limit of ${HEAP_MEGABYTES} MB was too little for ${names}${more}`];
  }
  if (tally.counts.problems) return [];
  const isEmptyShard = plan.runs !== null && plan.runs < plan.shard.index;
  return [`no problem was checked; ${isEmptyShard ? "use fewer shards, or more problems" : "raise --time"}`];
}
