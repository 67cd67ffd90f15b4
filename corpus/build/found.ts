/** Problems that the suite found: counterexamples to claims, killers of mutants, and problems on which solvers fail. */
import { z } from "zod";
import { readText } from "../../problem/files/read.js";
import { parseModel } from "../../problem/formats/index.js";
import { parseStored } from "../../problem/json/stored.js";
import { isMixed, type Model } from "../../problem/model.js";
import { packageFile } from "../../problem/package-files.js";
import { checkClaim } from "../../properties/claims/check.js";
import { counterexampleModel } from "../../properties/claims/result.js";
import { TEXTBOOK_CLAIMS } from "../../properties/claims/textbook/index.js";
import { MIXED } from "../../properties/claims/textbook/mixed.js";
import { problemAt } from "../../properties/generators/problems.js";
import { smallestKiller } from "../../properties/mutants/kill.js";
import { familiesOf } from "../../properties/mutants/mutant.js";
import { MUTANTS } from "../../properties/mutants/mutants.js";
import type { Collection } from "./collection.js";
import type { Entry } from "./prove.js";

/** How many seeds may be tried for a problem that is no reordering of one that is in the corpus already. */
const SEEDS = 5;

export function addCounterexamples(collection: Collection): void {
  for (const claim of TEXTBOOK_CLAIMS.filter((claim) => claim.expect === "refuted")) {
    const entry = {
      group: MIXED.includes(claim) ? "claim-mixed" : "claim",
      tags: [`claim:${claim.id}`],
      origin: `A smallest counterexample to the claim ${claim.id}.`,
    };
    const isAdded = (seed: number): boolean => {
      const { counterexample } = checkClaim(claim, { seed, climbs: 0 });
      return counterexample !== undefined && collection.add({ ...entry, model: counterexampleModel(counterexample) });
    };
    if (!Array.from({ length: SEEDS }, (_, k) => k + 1).some(isAdded))
      throw new Error(`no case for the claim ${claim.id}`);
  }
}

export async function addKillers(collection: Collection): Promise<void> {
  for (const mutant of MUTANTS) {
    // A group's size decides which of its cases have traces, so the released one must not grow.
    const group = mutant.family === undefined ? "mutant" : `mutant-${mutant.family}`;
    const add = (model: Model, origin: string): boolean =>
      (mutant.variant !== "mixed" || isMixed(model)) &&
      collection.add({ group, tags: [`mutant:${mutant.name}`], origin, model });
    const killer = await smallestKiller(mutant);
    // The order of rows and variables may decide whether a mutant shows, so a reordering of its killer does not do.
    const isAdded =
      killer !== null &&
      (add(
        killer.model,
        `A ${mutant.family === undefined ? "smallest" : "small"} problem that kills the mutant ${mutant.name}.`,
      ) ||
        add(problemAt(1, killer.problem, familiesOf(mutant)).model, `A problem that kills the mutant ${mutant.name}.`));
    if (!isAdded) throw new Error(`no case for the mutant ${mutant.name}`);
  }
}

const faultsSchema = z.object({
  faults: z.array(
    z.object({
      solver: z.string(),
      version: z.string(),
      kind: z.string(),
      group: z.string().default("solver"),
      lp: z.string(),
    }),
  ),
});

/**
 * From a stored list, because what a solver does depends on its version and on the clock. A group that has been released
 * must not grow, so each later batch names one of its own.
 */
export async function solverFaultEntries(): Promise<Entry[]> {
  const file = packageFile("corpus/sources/solver-faults.json");
  const { faults } = parseStored(await readText(file), {
    file,
    format: "gomory-solver-faults",
    version: 1,
    schema: faultsSchema,
  });
  return faults.map(({ solver, version, kind, group, lp }) => {
    const { model } = parseModel(lp);
    return {
      group: isMixed(model) ? `${group}-mixed` : group,
      tags: [`solver:${solver}`, `fault:${kind}`],
      origin: `${solver} ${version} fails on it: ${kind}.`,
      model,
    };
  });
}
