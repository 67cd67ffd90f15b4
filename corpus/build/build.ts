import { type Case, CORPUS_FORMAT } from "../case.js";
import { checkCases } from "../check.js";
import { Collection } from "./collection.js";
import { addCounterexamples, addKillers, addSolverFaults } from "./found.js";
import { addGenerated } from "./generated.js";
import { knownEntries } from "./known.js";

/** Generated cases only. */
export interface Recipe {
  readonly seed: number;
  readonly count: number;
}

export const SHIPPED: Recipe = { seed: 1, count: 2600 };

export interface Built {
  readonly cases: number;
  /** Texts by file name. */
  readonly files: ReadonlyMap<string, string>;
}

/** Without a recipe, the corpus that comes with the package. No clock and no solver has a say, so the bytes repeat. */
export async function buildCorpus(recipe: Recipe | null, onGrowth: (size: number) => void = () => {}): Promise<Built> {
  const collection = new Collection(onGrowth);
  if (recipe === null) {
    for (const entry of knownEntries()) if (!collection.add(entry)) throw new Error(`no case for ${entry.id}`);
    addCounterexamples(collection);
    await addKillers(collection);
    await addSolverFaults(collection);
  }
  const { seed, count } = recipe ?? SHIPPED;
  addGenerated(collection, seed, count);

  const groups = collection.finish();
  const [fault] = checkCases([...groups.values()].flat());
  if (fault !== undefined) throw new Error(`the case ${fault.id} does not check out: ${fault.message}`);
  return {
    cases: collection.size,
    files: new Map(Array.from(groups, ([group, cases]) => [`${group}.json`, fileText(cases)])),
  };
}

/** One case to a line, so that a change shows in a diff. */
function fileText(cases: readonly Case[]): string {
  const { format, version } = CORPUS_FORMAT;
  return `{"format":"${format}/${version}","license":"CC0-1.0","cases":[\n${cases.map((one) => JSON.stringify(one)).join(",\n")}\n]}\n`;
}
