/** The two things that a program most often wants of a model: its answer, and the suite's verdict on the runs. */
import { drive } from "../problem/drive.js";
import { InputError } from "../problem/input-error.js";
import { type Model, requireInteger } from "../problem/model.js";
import { VARIANTS, type Variant } from "../problem/run.js";
import { referenceEngine } from "../reference/engine.js";
import { ENGINES } from "./engines.js";
import { examine } from "./examine/examine.js";
import type { Failure } from "./examine/failure.js";
import { implementationOf } from "./examine/implementation.js";
import { judge } from "./examine/judge.js";
import { noChecks } from "./invariants/statements.js";
import { type Answer, libraryAnswer } from "./library-answer.js";
import { procedureOf, type VariantDefinition } from "./variants/define.js";
import { implementationWith } from "./variants/load.js";
import { CAMPAIGN_CYCLES } from "./verify/settings.js";

export interface SolveOptions {
  /** `fractional/drop` by default. */
  readonly variant?: Variant;
  readonly maxCycles?: number;
  /** In seconds; 300 by default. */
  readonly timeLimit?: number;
}

/** The exact answer, in the model's own variables, sense and scale. */
export function solve(model: Model, options: SolveOptions = {}): Answer {
  const { variant = "fractional/drop", maxCycles, timeLimit = 300 } = options;
  if (!VARIANTS.includes(variant)) throw new InputError(`the variant must be one of ${VARIANTS.join(", ")}`);
  const end = performance.now() + timeLimit * 1000;
  return libraryAnswer(
    drive(model, ENGINES.fast, variant, { maxCycles, expired: () => performance.now() > end }).answer,
  );
}

export interface CheckOptions {
  /** Your own variant. Without it, the textbook's four are run. */
  readonly variant?: VariantDefinition;
  /** For each run; 2,000 by default. */
  readonly maxCycles?: number;
}

export interface Checked {
  /** `undecided`: nothing broke, but a run reached its limit. */
  readonly verdict: "passed" | "failed" | "undecided";
  readonly failures: readonly Pick<Failure, "kind" | "message">[];
}

/** Runs the reference on one model under every invariant, and puts its answer to the exact arbiter. */
export function checkInvariants(model: Model, options: CheckOptions = {}): Checked {
  const { variant, maxCycles = CAMPAIGN_CYCLES, ...others } = options;
  // A variant under another name would go unchecked, and the textbook's would pass in its place.
  const stray = Object.entries(others).find(([key, value]) => key === "base" || Object(value).base !== undefined);
  if (stray !== undefined) throw new InputError(`there is no option '${stray[0]}': give a variant as { variant }`);
  const implementation =
    variant === undefined ? implementationOf(referenceEngine) : implementationWith(procedureOf(variant));
  const {
    runs,
    answer,
    failures: broken,
  } = examine(requireInteger(model), implementation, { maxCycles, checks: noChecks() });
  const wrong = judge(model, answer, null, true, { prover: ENGINES.fast }).failure;
  const failures = wrong === null ? broken : [...broken, wrong];
  return {
    verdict: failures.length > 0 ? "failed" : runs.some((run) => run.answer === null) ? "undecided" : "passed",
    failures,
  };
}
