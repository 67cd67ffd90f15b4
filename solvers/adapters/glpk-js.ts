import { fromNumeric, toNumeric } from "../../oracle/answers/numeric.js";
import { loadInstance } from "../../oracle/glpk/instance.js";
import { type Adapter, findPackage } from "./adapter.js";

export async function load(): Promise<Adapter> {
  let instance = await loadInstance();
  return {
    version: findPackage("glpk.js", [import.meta.url]).version,
    capabilities: { exact: false, lacks: [] },
    recovers: true,
    async solve(model, limitMs) {
      try {
        return fromNumeric(model, instance.solve(toNumeric(model), limitMs));
      } catch (error) {
        instance = await loadInstance();
        throw error;
      }
    },
  };
}
