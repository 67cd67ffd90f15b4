/** The trials of several mutants and of the unmutated code, as plain JSON. */
import { referenceEngine } from "../../reference/engine.js";
import { implementationOf } from "../verify/implementation.js";
import { MUTANT_CYCLES, PATIENCE } from "./kill.js";
import type { Mutant } from "./mutant.js";
import { problemsOf, putOnTrial, SAMPLE, type Trial } from "./trial.js";

export interface Report {
  /** Every mutant was killed, and the control was not. */
  readonly ok: boolean;
  readonly seed: number;
  readonly maxCycles: number;
  readonly mutants: readonly (Omit<Mutant, "implementation"> & Trial)[];
  /** The reference, in the variants that the mutants pass themselves off as. */
  readonly control: Trial;
}

interface Options {
  readonly patience?: number;
  readonly onProgress?: (share: number, name: string) => void;
  readonly onTrial?: (mutant: Report["mutants"][number]) => void;
}

export function judgeMutants(
  mutants: readonly Mutant[],
  seed: number,
  { patience = PATIENCE, onProgress = () => {}, onTrial }: Options = {},
): Report {
  const problems = problemsOf(seed);
  const trials = mutants.map(({ implementation, ...mutant }, i) => {
    onProgress(i / (mutants.length + 1), mutant.name);
    const tried = { ...mutant, ...putOnTrial(implementation, problems, patience) };
    onTrial?.(tried);
    return tried;
  });
  onProgress(mutants.length / (mutants.length + 1), "the control");
  // The control meets every problem that killed a mutant, so no kill can be owed to the problem alone.
  const furthest = Math.max(
    Math.min(SAMPLE, patience),
    ...trials.map(({ killed, problems }) => (killed ? problems : 0)),
  );
  const variants = [...new Set(mutants.map(({ variant }) => variant))];
  const control = putOnTrial(implementationOf(referenceEngine, variants), problems, furthest);
  const ok = trials.every(({ killed }) => killed) && !control.killed && control.answersAlone.detected === null;
  return { ok, seed, maxCycles: MUTANT_CYCLES, mutants: trials, control };
}
