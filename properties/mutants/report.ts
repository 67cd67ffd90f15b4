/** The trials of several mutants and of the unmutated code, as plain JSON. */
import { referenceEngine } from "../../reference/engine.js";
import { implementationOf } from "../examine/implementation.js";
import { MUTANT_CYCLES, PATIENCE } from "./kill.js";
import { familiesOf, type Mutant } from "./mutant.js";
import { type MutantRecord, type Problems, problemsOf, SAMPLE, testMutant } from "./trial.js";

export interface Report {
  /** Every mutant was killed, and the control was not. */
  readonly ok: boolean;
  readonly seed: number;
  readonly maxCycles: number;
  readonly mutants: readonly (Omit<Mutant, "implementation"> & MutantRecord)[];
  /** The reference, in the variants that the mutants pass themselves off as: on their first source of problems, or one where it failed. */
  readonly control: MutantRecord;
}

interface Options {
  readonly patience?: number;
  readonly onProgress?: (share: number, name: string) => void;
  readonly onMutant?: (mutant: Report["mutants"][number]) => void;
}

export function judgeMutants(
  mutants: readonly Mutant[],
  seed: number,
  { patience = PATIENCE, onProgress = () => {}, onMutant }: Options = {},
): Report {
  const sources = new Map(mutants.map((mutant) => [mutant.family, problemsOf(seed, familiesOf(mutant))]));
  const trials = mutants.map(({ implementation, ...mutant }, i) => {
    onProgress(i / (mutants.length + 1), mutant.name);
    const tried = { ...mutant, ...testMutant(implementation, sources.get(mutant.family) as Problems, patience) };
    onMutant?.(tried);
    return tried;
  });
  onProgress(mutants.length / (mutants.length + 1), "the control");
  const controls = [...sources].map(([family, problems]) => {
    const own = trials.filter((trial) => trial.family === family);
    // The control meets every problem that killed a mutant, so no kill can be owed to the problem alone.
    const furthest = Math.max(
      Math.min(SAMPLE, patience),
      ...own.map(({ killed, problems }) => (killed ? problems : 0)),
    );
    const variants = [...new Set(own.map(({ variant }) => variant))];
    return testMutant(implementationOf(referenceEngine, variants), problems, furthest);
  });
  const control = controls.find(({ killed, answersAlone }) => killed || answersAlone.detected !== null) ?? controls[0];
  const ok = trials.every(({ killed }) => killed) && !control.killed && control.answersAlone.detected === null;
  return { ok, seed, maxCycles: MUTANT_CYCLES, mutants: trials, control };
}
