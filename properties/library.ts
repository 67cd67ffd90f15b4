/** The suite's verdict on the runs of one model, for the library. */
import { InputError } from "../problem/input-error.js";
import type { Model } from "../problem/model.js";
import { referenceEngine } from "../reference/engine.js";
import { ENGINES } from "./engines.js";
import { examine } from "./examine/examine.js";
import type { Failure } from "./examine/failure.js";
import { implementationOf, withMixed } from "./examine/implementation.js";
import { judge } from "./examine/judge.js";
import { noChecks } from "./invariants/statements.js";
import { procedureOf, type VariantDefinition } from "./variants/define.js";
import { implementationWith } from "./variants/load.js";
import { CAMPAIGN_CYCLES } from "./verify/settings.js";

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
