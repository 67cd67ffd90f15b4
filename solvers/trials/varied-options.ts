/** Which options each problem of a campaign is given. */
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { drawFor } from "../../properties/generators/draw.js";
import { CHOICES, canVary } from "../adapters/choices.js";
import { type Options, optionWords, singleOptions } from "../adapters/options.js";
import type { Solver } from "../adapters/solver.js";
import { TRIVIAL } from "../adapters/trivial.js";
import { prepare } from "./given.js";
import type { Conditions, SolverSettings } from "./settings.js";

const OPTION_DRAWS = 7;
const MOST_AT_ONCE = 4;
const PROBE_MS = 10_000;

/**
 * Throws if the solver refuses one of the user's options. With `varies`, a built-in solver gains the documented choices
 * that its version takes, other than those that the user has set.
 */
export async function checkOptions(solver: Solver, conditions: Conditions, varies: boolean): Promise<Conditions> {
  const { builtIn } = solver;
  if (builtIn === undefined) return conditions;
  const model = prepare(TRIVIAL, solver) ?? TRIVIAL;
  const probe = (options: Options): Promise<unknown> => solver.ask(model, { timeoutMs: PROBE_MS, options });
  for (const [name, value] of Object.entries(conditions.options ?? {})) await probe({ [name]: value });
  if (!varies) return conditions;
  const takes = (options: Options): Promise<boolean> =>
    probe(options).then(
      () => true,
      (error) => (error instanceof InputError ? false : Promise.reject(error)),
    );
  const free = Object.entries(CHOICES[builtIn]).filter(([name]) => !Object.hasOwn(conditions.options ?? {}, name));
  // As a rule it takes them all, which a run for each column of values shows.
  let takesAll = true;
  for (let column = 0; takesAll && free.some(([, values]) => column < values.length); column++) {
    takesAll = await takes(Object.fromEntries(free.map(([name, values]) => [name, values[column] ?? values[0]])));
  }
  const choices: Record<string, string[]> = {};
  for (const [name, values] of free) {
    for (const value of values) {
      if (takesAll || (await takes({ [name]: value }))) choices[name] = [...(choices[name] ?? []), value];
    }
  }
  return { ...conditions, choices };
}

type Varying = Pick<SolverSettings, "source" | "options" | "choices">;

/** After the files as they stand, and before their twins, each file is given once more with each choice. */
export function choiceRounds({ source, choices }: Varying): number {
  return source.kind === "files" && !source.isCorpus ? singleOptions(choices).length : 0;
}

/** The number that problem k has in the same campaign without `--vary-options`. */
export function unvariedNumber(settings: Varying, k: number): number {
  if (settings.source.kind !== "files") return k;
  const { length } = settings.source.files;
  return Math.max(k % length, k - length * choiceRounds(settings));
}

export function optionsAt(
  settings: Varying & { readonly seed: number },
  k: number,
  solver: Pick<Solver, "builtIn">,
  model: Model,
): Options {
  const { source, options = {}, choices = {} } = settings;
  if (!canVary(solver.builtIn, model)) return options;
  const round = source.kind === "files" && !source.isCorpus ? Math.floor(k / source.files.length) : Infinity;
  if (round <= choiceRounds(settings)) return { ...options, ...singleOptions(choices)[round - 1] };
  const draw = drawFor(settings.seed, k, OPTION_DRAWS);
  const chosen = draw.shuffled(Object.entries(choices)).slice(0, draw.count(0, MOST_AT_ONCE));
  return { ...options, ...Object.fromEntries(chosen.map(([name, values]) => [name, draw.pick(values)])) };
}

/** Whether `given` has more than the options that every problem gets. */
export function isVaried({ options }: Varying, given: Options): boolean {
  return optionWords(given).length > optionWords(options).length;
}
