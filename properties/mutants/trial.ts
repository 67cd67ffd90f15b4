/** What it takes to kill a mutant: all the checks, all but the one on prescribed choices, or final answers alone. */
import type { Model } from "../../problem/model.js";
import type { FamilyName } from "../generators/families.js";
import { problemAt } from "../generators/problems.js";
import { failuresOn } from "../verify/counterexample.js";
import type { Implementation } from "../verify/implementation.js";
import { type AnswersAlone, compareAnswers } from "./answers-alone.js";
import { MUTANT_CYCLES, PATIENCE } from "./kill.js";

/** How many problems the weaker checks are given, unless all the checks needed more. */
export const SAMPLE = 300;

export interface Hunt {
  readonly killed: boolean;
  /** Every check that failed on the first problem that killed it. */
  readonly by: readonly string[];
  /** How many problems it met, that one included. */
  readonly problems: number;
}

export interface Trial extends Hunt {
  /** With the check on prescribed choices off. */
  readonly withoutChoices: Hunt;
  readonly answersAlone: AnswersAlone;
}

/** The problems of one seed. Trials that share them ask the arbiter about each only once. */
export type Problems = (k: number) => Model;

export function problemsOf(seed: number, families?: readonly FamilyName[]): Problems {
  const models: Model[] = [];
  return (k) => {
    models[k] ??= problemAt(seed, k, families).model;
    return models[k];
  };
}

export function putOnTrial(implementation: Implementation, problems: Problems, patience = PATIENCE): Trial {
  const watched = hunt(implementation, problems, 0, patience);
  const sample = Math.max(SAMPLE, watched.problems);
  const contenders = implementation.contenders.map((contender) => ({ ...contender, prescribed: null }));
  // Fewer checks find nothing in the problems that passed them all.
  const passed = watched.problems - (watched.killed ? 1 : 0);
  return {
    ...watched,
    withoutChoices: hunt({ ...implementation, contenders }, problems, passed, sample),
    answersAlone: compareAnswers(implementation, problems, sample),
  };
}

export function hunt(implementation: Implementation, problems: Problems, from = 0, to = PATIENCE): Hunt {
  for (let k = from; k < to; k++) {
    const failures = failuresOn(problems(k), { implementation, maxCycles: MUTANT_CYCLES });
    const by = new Set(failures.flatMap(({ kind, also }) => [kind, ...also]));
    if (by.size > 0) return { killed: true, by: [...by], problems: k + 1 };
  }
  return { killed: false, by: [], problems: to };
}
