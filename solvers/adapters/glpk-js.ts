import { fromNumeric, toNumeric } from "../../oracle/answers/numeric.js";
import { loadInstance } from "../../oracle/glpk/instance.js";
import { type Adapter, findPackage } from "./adapter.js";
import { typedOptions } from "./options.js";

export async function load(): Promise<Adapter> {
  let instance = await loadInstance();
  return {
    version: findPackage("glpk.js", [import.meta.url]).version,
    capabilities: { exact: false, lacks: [] },
    recovers: true,
    async solve(model, limitMs, options) {
      const chosen = typedOptions(options, { presol: "switch", mipgap: "number", tmlim: "number" });
      try {
        return fromNumeric(model, instance.solve(toNumeric(model), limitMs, chosen));
      } catch (error) {
        instance = await loadInstance();
        throw error;
      }
    },
  };
}
