/** `solve`, as the library offers it. */
import { InputError } from "../../problem/input-error.js";
import { isMixed, type Model } from "../../problem/model.js";
import { ALL_VARIANTS, type AnyVariant, type Variant } from "../../problem/run.js";
import { fastestEngine } from "../../properties/engines.js";
import { type Answer, libraryAnswer, type MixedAnswer } from "./library-answer.js";
import { solve as solveRequest } from "./solve.js";

export interface SolveOptions {
  /** `fractional/drop` by default. */
  readonly variant?: Variant;
  readonly maxCycles?: number;
  /** In seconds; 300 by default. */
  readonly timeLimit?: number;
}

export interface MixedOptions extends Omit<SolveOptions, "variant"> {
  /** The mixed algorithm alone. Without this or a limit on the run, branch and bound finishes what it cannot. */
  readonly variant?: "mixed";
  /** 1,000 by default. */
  readonly maxDigits?: number;
}

/** The exact answer, in the model's own variables, sense and scale. A mixed model's is a `MixedAnswer`. */
export function solve(model: Model, options?: SolveOptions): Answer;
export function solve(model: Model, options: MixedOptions): MixedAnswer;
export function solve(
  model: Model,
  options: Omit<MixedOptions, "variant"> & { readonly variant?: AnyVariant } = {},
): MixedAnswer {
  const { variant = isMixed(model) ? undefined : "fractional/drop", maxCycles, maxDigits, timeLimit = 300 } = options;
  if (variant !== undefined && !ALL_VARIANTS.includes(variant))
    throw new InputError(`the variant must be one of ${ALL_VARIANTS.join(", ")}`);
  const end = performance.now() + timeLimit * 1000;
  const request = { method: variant, engine: fastestEngine, maxCycles, maxDigits };
  const { answer } = solveRequest(model, request, (phase) => phase.work(() => performance.now() > end));
  return libraryAnswer(model, answer);
}
