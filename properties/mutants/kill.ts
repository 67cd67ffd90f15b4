/** A mutant against single problems. Deterministic: the arbiter judges, and glpk.js is not asked. */
import { failuresOn, type Inquiry, shrinkFailure } from "../examine/counterexample.js";
import type { Failure } from "../examine/failure.js";
import { type Problem, problemAt } from "../generators/problems.js";
import { familiesOf, type Mutant } from "./mutant.js";

/** Cycles a run. */
export const MUTANT_CYCLES = 100;

/** How many problems a mutant has to get through to survive. */
export const PATIENCE = 5000;

/** How many killers `smallestKiller` shrinks. */
const STARTS = 3;

export interface Killer extends Problem {
  /** The number, in its seed, of the problem that it was shrunk from. */
  readonly problem: number;
  readonly failure: Failure;
}

/** The smallest model that shrinking makes of the seed's first few killers. Null if the mutant survives. */
export async function smallestKiller(mutant: Mutant, seed = 1): Promise<Killer | null> {
  const inquiry: Inquiry = { implementation: mutant.implementation, maxCycles: MUTANT_CYCLES };
  const killers: Killer[] = [];
  for (let problem = 0; problem < PATIENCE && killers.length < STARTS; problem++) {
    const { family, model } = problemAt(seed, problem, familiesOf(mutant));
    const [failure] = failuresOn(model, inquiry);
    if (failure !== undefined)
      killers.push({ family, problem, ...(await shrinkFailure({ family, model }, failure, inquiry)) });
  }
  const size = ({ model }: Killer): number => model.variables.length + model.constraints.length;
  return killers.sort((a, b) => size(a) - size(b))[0] ?? null;
}
