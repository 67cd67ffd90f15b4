import type { Model } from "../../problem/model.js";
import type { DerivedBounds, Variant } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { deriveBounds } from "../../reference/bounds/derive.js";
import { PROCEDURES } from "../../reference/engine.js";
import { type ClaimRun, recordRun, type Setup } from "./run.js";

export const CLAIM_CYCLES = 100;
export const SECOND_LOOK_CYCLES = 1000;
export const EXAMPLE_CYCLES = 20_000;

/** Runs are remembered until they hold this many entries, which the first thousand problems about fill. */
const REMEMBERED_ENTRIES = 1_500_000;

/** Gives the runs of a problem. */
export type Runner = (model: Model) => (variant: Variant, withoutLowerBound: boolean) => ClaimRun;

/** Claims with one seed meet the same problems, so those that share a runner share the work. */
export function createRunner(maxCycles = CLAIM_CYCLES, procedures: Setup["procedures"] = PROCEDURES): Runner {
  const remembered = new Map<string, ReturnType<Runner>>();
  let entries = 0;
  return (model) => {
    const { form } = standardize(model);
    const key = [form.c, ...form.A, form.b].join(";");
    const known = remembered.get(key);
    if (known !== undefined) return known;

    for (const part of [form, form.c, form.A, form.b, ...form.A]) Object.freeze(part);
    const { M, L, relaxation } = deriveBounds(form) as DerivedBounds;
    const problem = { form, relaxation: relaxation.kind, M, procedures, maxCycles };
    const runs = new Map<string, ClaimRun>();
    const runOf: ReturnType<Runner> = (variant, withoutLowerBound) => {
      const name = `${variant} ${withoutLowerBound}`;
      const run = runs.get(name) ?? recordRun({ ...problem, variant, L: withoutLowerBound ? null : L });
      if (!runs.has(name) && entries < REMEMBERED_ENTRIES) {
        runs.set(name, run);
        entries += (run.cycles.length + 1) * run.last.length * run.last[0].length;
      }
      return run;
    };
    if (entries < REMEMBERED_ENTRIES) remembered.set(key, runOf);
    return runOf;
  };
}
