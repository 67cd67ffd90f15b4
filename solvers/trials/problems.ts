/** The problems of a solver's campaign, by number. */

import type { Decided } from "../../problem/answer.js";
import { drawFor } from "../../properties/generators/draw.js";
import { problemFrom, type Source } from "../../properties/generators/source.js";
import { type Numbers, prepare, type Taker } from "./given.js";
import { depart, type Varied, vary } from "./reformulations.js";
import type { Listed } from "./settings.js";
import { truthOf } from "./trial.js";

export interface TestProblem extends Varied {
  /** The family, or the file. */
  readonly origin: string;
  readonly proofMs?: number;
  readonly numbers: Numbers;
}

const VARY_DRAWS = 1;
const ATTEMPTS = 4;

/** How long the arbiter may take over a listed model. */
export const LISTED_PROOF_MS = 10_000;

export function problemSource(
  source: Source,
  seed: number,
  listed: readonly Listed[],
  solver: Taker,
): (k: number, cancelled: () => boolean) => TestProblem {
  const answers = new Map<number, Decided | null>();

  function listedAnswer(index: number, cancelled: () => boolean): Decided | null {
    const { model, answer } = listed[index];
    if (!answers.has(index)) answers.set(index, answer ?? truthOf(model, LISTED_PROOF_MS, cancelled));
    return answers.get(index) ?? null;
  }

  return (k, cancelled) => {
    const draw = drawFor(seed, k, VARY_DRAWS);
    /** Some statements are beyond some solvers, and then another is drawn. */
    const varied = (plain: TestProblem, solve: () => Decided | null): TestProblem => {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const other = vary(plain.model, solve, draw);
        if (prepare(other.model, solver, plain.numbers) !== null)
          return { ...plain, ...other, steps: [...plain.steps, ...other.steps] };
      }
      return plain;
    };
    if (source.kind === "files") {
      const index = k % listed.length;
      const answer = listedAnswer(index, cancelled);
      // What the arbiter could not decide as it stands, it is not asked again in another form.
      const proofMs = answer === null ? 0 : LISTED_PROOF_MS;
      const { model } = listed[index];
      // The corpus's numbers past 2^53 are there for exact solvers, and those cases stay skipped.
      const numbers = source.isCorpus && prepare(model, solver, "scaled") === null ? "scaled" : "own";
      const plain: TestProblem = { model, answer, steps: [], origin: source.files[index].name, proofMs, numbers };
      return k < listed.length ? plain : varied(plain, () => answer);
    }
    const { family, model } = problemFrom(source, seed, k, []);
    const generated: TestProblem = { model, answer: null, steps: [], origin: family, numbers: "scaled" };
    if (source.kind === "exhaustive") return generated;
    // Without its bounds it would be too hard to judge, and as it stands it is known to need cuts.
    if (source.kind === "deep") return draw.oneIn(3) ? varied(generated, () => truthOf(model)) : generated;
    const other = depart(model, draw);
    const plain =
      other.steps.length > 0 && prepare(other.model, solver, "scaled") ? { ...generated, ...other } : generated;
    return draw.oneIn(3) ? plain : varied(plain, () => truthOf(plain.model));
  };
}
