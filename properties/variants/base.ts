/** Which variant a researcher's module is based on. It is asked in a thread, because a module may never finish loading. */
import { Thread } from "../../campaign/isolation/thread.js";
import type { AnyVariant } from "../../problem/run.js";
import { loadProcedure } from "./load.js";

/** Null if the module is at fault, which is left to the campaign to report. */
export async function baseOf(file: string, seconds: number): Promise<AnyVariant | null> {
  const thread = new Thread<string, AnyVariant>("dist/properties/variants/base.js", { resourceLimits: {} });
  const base = await thread
    .run(file, AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1)))
    .catch(() => null);
  await thread.end();
  return base;
}

export async function runTask(file: string): Promise<AnyVariant> {
  return (await loadProcedure(file)).base;
}
