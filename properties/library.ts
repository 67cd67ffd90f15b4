/** The two things that a program most often wants of a model: its answer, and the suite's verdict on the runs. */
import { drive } from "../problem/drive.js";
import { DEFAULT_DIGITS } from "../problem/follow.js";
import { InputError } from "../problem/input-error.js";
import { isMixed, type Model } from "../problem/model.js";
import { ALL_VARIANTS, type AnyVariant, type Variant } from "../problem/run.js";
import { referenceEngine } from "../reference/engine.js";
import { ENGINES, fastestEngine } from "./engines.js";
import { examine } from "./examine/examine.js";
import type { Failure } from "./examine/failure.js";
import { implementationOf, withMixed } from "./examine/implementation.js";
import { judge } from "./examine/judge.js";
import { noChecks } from "./invariants/statements.js";
import { type Answer, libraryAnswer, type MixedAnswer } from "./library-answer.js";
import { procedureOf, type VariantDefinition } from "./variants/define.js";
import { implementationWith } from "./variants/load.js";
import { CAMPAIGN_CYCLES } from "./verify/settings.js";

export interface SolveOptions {
  /** `fractional/drop` by default, and `mixed` for a mixed model. */
  readonly variant?: Variant;
  readonly maxCycles?: number;
  /** In seconds; 300 by default. */
  readonly timeLimit?: number;
}

export interface MixedOptions extends Omit<SolveOptions, "variant"> {
  readonly variant: "mixed";
  /** 1,000 by default. */
  readonly maxDigits?: number;
}

/** The exact answer, in the model's own variables, sense and scale. */
export function solve(model: Model, options: MixedOptions): MixedAnswer;
/** A mixed model gets the mixed algorithm here too. Name that variant to have its answer typed. */
export function solve(model: Model, options?: SolveOptions): Answer;
export function solve(
  model: Model,
  options: Omit<MixedOptions, "variant"> & { readonly variant?: AnyVariant } = {},
): MixedAnswer {
  const { variant = isMixed(model) ? "mixed" : "fractional/drop", maxCycles, timeLimit = 300 } = options;
  if (!ALL_VARIANTS.includes(variant)) throw new InputError(`the variant must be one of ${ALL_VARIANTS.join(", ")}`);
  const { maxDigits = variant === "mixed" ? DEFAULT_DIGITS : undefined } = options;
  const end = performance.now() + timeLimit * 1000;
  const limits = { maxCycles, maxDigits, expired: () => performance.now() > end };
  return libraryAnswer(model, drive(model, fastestEngine, variant, limits).answer);
}

export interface CheckOptions {
  /** Your own variant. Without it, the textbook's four are run, or on a mixed model the mixed algorithm. */
  readonly variant?: VariantDefinition;
  /** For each run; 2,000 by default. */
  readonly maxCycles?: number;
  /** For each run of the mixed algorithm; 100 by default. */
  readonly maxDigits?: number;
}

export interface Checked {
  /** `undecided`: nothing broke, but a run reached its limit. */
  readonly verdict: "passed" | "failed" | "undecided";
  readonly failures: readonly Pick<Failure, "kind" | "message">[];
}

/** Runs the reference on one model under every invariant, and puts its answer to the exact arbiter. */
export function checkInvariants(model: Model, options: CheckOptions = {}): Checked {
  const { variant, maxCycles = CAMPAIGN_CYCLES, maxDigits, ...others } = options;
  // A variant under another name would go unchecked, and the textbook's would pass in its place.
  const stray = Object.entries(others).find(([key, value]) => key === "base" || Object(value).base !== undefined);
  if (stray !== undefined) throw new InputError(`there is no option '${stray[0]}': give a variant as { variant }`);
  const implementation =
    variant === undefined ? withMixed(implementationOf(referenceEngine)) : implementationWith(procedureOf(variant));
  const {
    runs,
    answer,
    failures: broken,
  } = examine(model, implementation, { maxCycles, maxDigits, checks: noChecks() });
  const wrong = judge(model, answer, null, true, { prover: ENGINES.fast }).failure;
  const failures = wrong === null ? broken : [...broken, wrong];
  return {
    verdict: failures.length > 0 ? "failed" : runs.some((run) => run.answer === null) ? "undecided" : "passed",
    failures,
  };
}
