/** The problems of a solver's campaign, by number. */
import type { Solver } from "../../oracle/solvers/solver.js";
import type { Decided } from "../../problem/answer.js";
import { drawFor } from "../generators/draw.js";
import { problemFrom, type Source } from "../generators/source.js";
import type { Listed } from "./settings.js";
import { depart, type Varied, vary } from "./statements.js";
import { prepare, truthOf } from "./trial.js";

export interface Posing extends Varied {
  /** The family, or the file. */
  readonly origin: string;
  readonly proofMs?: number;
}

const VARY_DRAWS = 1;
const ATTEMPTS = 4;

/** How long the arbiter may take over a listed model. */
export const LISTED_PROOF_MS = 10_000;

export function problemSource(
  source: Source,
  seed: number,
  listed: readonly Listed[],
  solver: Solver,
): (k: number, cancelled: () => boolean) => Posing {
  const answers = new Map<number, Decided | null>();

  function listedAnswer(index: number, cancelled: () => boolean): Decided | null {
    const { model, answer } = listed[index];
    if (!answers.has(index)) answers.set(index, answer ?? truthOf(model, LISTED_PROOF_MS, cancelled));
    return answers.get(index) ?? null;
  }

  return (k, cancelled) => {
    const draw = drawFor(seed, k, VARY_DRAWS);
    /** Some statements are beyond some solvers, and then another is drawn. */
    const varied = (plain: Posing, solve: () => Decided | null): Posing => {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const other = vary(plain.model, solve, draw);
        if (prepare(other.model, solver) !== null)
          return { ...plain, ...other, steps: [...plain.steps, ...other.steps] };
      }
      return plain;
    };
    if (source.kind === "files") {
      const index = k % listed.length;
      const answer = listedAnswer(index, cancelled);
      // What the arbiter could not decide as it stands, it is not asked again in another form.
      const proofMs = answer === null ? 0 : LISTED_PROOF_MS;
      const plain = { model: listed[index].model, answer, steps: [], origin: source.files[index].name, proofMs };
      return k < listed.length ? plain : varied(plain, () => answer);
    }
    const { family, model } = problemFrom(source, seed, k, []);
    const generated = { model, answer: null, steps: [], origin: family };
    if (source.kind === "exhaustive") return generated;
    const other = depart(model, draw);
    const plain = other.steps.length > 0 && prepare(other.model, solver) ? { ...generated, ...other } : generated;
    return draw.oneIn(3) ? plain : varied(plain, () => truthOf(plain.model));
  };
}
