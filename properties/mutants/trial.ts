/** What it takes to kill a mutant: all the checks, all but the one on prescribed choices, or final answers alone. */
import type { Model } from "../../problem/model.js";
import { failuresOn } from "../examine/counterexample.js";
import type { Implementation } from "../examine/implementation.js";
import { DEFAULT_FAMILIES, type FamilyName } from "../generators/families.js";
import { problemAt } from "../generators/problems.js";
import { type AnswersAlone, compareAnswers } from "./answers-alone.js";
import { MUTANT_CYCLES, PATIENCE } from "./kill.js";

/** How many problems the weaker checks are given, unless all the checks needed more. */
export const SAMPLE = 300;

/** Two problems from each family. */
export const OPENING = 2 * DEFAULT_FAMILIES.length;

export interface Hunt {
  readonly killed: boolean;
  /** Every check that failed on its first killer or in the opening, the earliest first. */
  readonly by: readonly string[];
  /** How many problems it took, the first killer included. */
  readonly problems: number;
}

export interface MutantRecord extends Hunt {
  /** With the check on prescribed choices off. */
  readonly withoutChoices: Hunt;
  readonly answersAlone: AnswersAlone;
}

/** The problems of one seed. Trials that share them share the arbiter's answers, and M and L. */
export type Problems = (k: number) => Model;

export function problemsOf(seed: number, families?: readonly FamilyName[]): Problems {
  const models: Model[] = [];
  return (k) => {
    models[k] ??= problemAt(seed, k, families).model;
    return models[k];
  };
}

export function testMutant(implementation: Implementation, problems: Problems, patience = PATIENCE): MutantRecord {
  const watched = hunt(implementation, problems, 0, patience);
  const sample = Math.min(patience, Math.max(SAMPLE, watched.problems));
  // Fewer checks find nothing in the problems that passed them all.
  const passed = watched.problems - (watched.killed ? 1 : 0);
  const withoutChoices = hunt(withFreeChoices(implementation), problems, passed, sample);
  return {
    ...watched,
    // A run ends at its first failure, so a wrong choice hides the checks that it would break later.
    by: [...new Set([...watched.by, ...withoutChoices.by])],
    withoutChoices,
    answersAlone: compareAnswers(implementation, problems, sample),
  };
}

export function withFreeChoices(implementation: Implementation): Implementation {
  const tested = implementation.tested.map((variant) => ({ ...variant, prescribed: null }));
  return { ...implementation, tested };
}

/** Goes on to the first kill, and at least to the end of the opening, which shows the other checks that would do. */
export function hunt(implementation: Implementation, problems: Problems, from = 0, to = PATIENCE): Hunt {
  const by = new Set<string>();
  let killer: number | null = null;
  for (let k = from; k < (killer === null ? to : Math.min(to, OPENING)); k++) {
    for (const { kind, also } of failuresOn(problems(k), { implementation, maxCycles: MUTANT_CYCLES })) {
      killer ??= k;
      for (const check of [kind, ...also]) by.add(check);
    }
  }
  return { killed: killer !== null, by: [...by], problems: killer === null ? to : killer + 1 };
}
