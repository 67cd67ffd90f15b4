import { type AnyCase, isMixedCase, MIXED_FILE, MIXED_FOLDER, PURE_FILE } from "../case.js";
import { checkCases } from "../check.js";
import { Collection } from "./collection.js";
import { addCounterexamples, addKillers, solverFaultEntries } from "./found.js";
import { addGenerated, MIXED_GENERATORS, PURE_GENERATORS } from "./generated.js";
import { knownEntries } from "./known.js";
import { knownMixedEntries } from "./known-mixed.js";
import { worstEntries } from "./worst.js";

/** Generated cases only. */
export interface Recipe {
  readonly seed: number;
  readonly count: number;
  /** Mixed and linear cases instead of pure ones. */
  readonly mixed?: boolean;
}

export const SHIPPED: Recipe = { seed: 1, count: 2600 };
export const SHIPPED_MIXED: Recipe = { seed: 1, count: 600, mixed: true };

export interface Built {
  readonly cases: number;
  /** Texts by file name. */
  readonly files: ReadonlyMap<string, string>;
}

/** Without a recipe, the corpus that comes with the package. No clock and no solver has a say, so the bytes repeat. */
export async function buildCorpus(recipe: Recipe | null, onGrowth: (size: number) => void = () => {}): Promise<Built> {
  const collection = new Collection(onGrowth);
  const faults = recipe === null ? await solverFaultEntries() : [];
  if (recipe === null) {
    for (const entry of [...knownEntries(), ...knownMixedEntries()])
      if (!collection.add(entry)) throw new Error(`no case for ${entry.id}`);
    addCounterexamples(collection);
    await addKillers(collection);
    for (const entry of faults) if (entry.group === "solver") collection.add(entry);
  }
  for (const { seed, count, mixed } of recipe === null ? [SHIPPED, SHIPPED_MIXED] : [recipe])
    addGenerated(collection, seed, count, mixed ? MIXED_GENERATORS : PURE_GENERATORS);
  // Last, so that they take no generated case's place.
  const latest = recipe === null ? [...worstEntries(), ...faults.filter(({ group }) => group !== "solver")] : [];
  for (const entry of latest) if (!collection.add(entry)) throw new Error(`no case for: ${entry.origin}`);

  const groups = collection.finish();
  const [fault] = checkCases([...groups.values()].flat());
  if (fault !== undefined) throw new Error(`the case ${fault.id} does not check out: ${fault.message}`);
  return {
    cases: collection.size,
    files: new Map(Array.from(groups, ([group, cases]) => fileOf(group, cases))),
  };
}

/** One case to a line, so that a change shows in a diff. */
function fileOf(group: string, cases: readonly AnyCase[]): [name: string, text: string] {
  const [folder, format] = isMixedCase(cases[0]) ? [`${MIXED_FOLDER}/`, MIXED_FILE] : ["", PURE_FILE];
  const lines = cases.map((one) => JSON.stringify(one)).join(",\n");
  return [`${folder}${group}.json`, `{"format":"${format}","license":"CC0-1.0","cases":[\n${lines}\n]}\n`];
}
