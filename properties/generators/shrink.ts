import type { Model } from "../../problem/model.js";
import { simplerModels } from "./simpler.js";

export interface Shrunk<Fault> {
  readonly model: Model;
  readonly fault: Fault;
  /** No single step leaves the fault in place. False if `exhausted` ended the search. */
  readonly minimal: boolean;
}

/** Takes the first simpler model that still has the fault, again and again. */
export async function shrink<Fault>(
  start: { readonly model: Model; readonly fault: Fault },
  faultOf: (model: Model) => Fault | null | Promise<Fault | null>,
  exhausted: () => boolean = () => false,
  simpler: (best: typeof start) => Iterable<Model> = ({ model }) => simplerModels(model),
): Promise<Shrunk<Fault>> {
  let best = start;
  search: for (;;) {
    for (const model of simpler(best)) {
      if (exhausted()) return { ...best, minimal: false };
      const fault = await faultOf(model);
      if (fault === null) continue;
      best = { model, fault };
      continue search;
    }
    return { ...best, minimal: true };
  }
}
