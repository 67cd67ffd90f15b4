/** What a `verify` campaign keeps of single problems, as plain JSON. */
import type { Status } from "../../problem/answer.js";
import { writeModel } from "../../problem/formats/index.js";
import { InputError } from "../../problem/input-error.js";
import type { Model } from "../../problem/model.js";
import { formatRational } from "../../problem/rational.js";
import { modelOf, standardize } from "../../problem/standard-form.js";
import type { Examination } from "../examine/examine.js";
import type { Failure } from "../examine/failure.js";
import type { OracleOutcome } from "../examine/judge.js";

export interface ShownModel {
  readonly variables: number;
  readonly constraints: number;
  readonly lp: string;
}

export interface Counterexample extends Failure, ShownModel {
  readonly family: string;
  readonly shrunk: boolean;
}

export interface OracleFinding extends ShownModel {
  readonly family: string;
  readonly evidence: string;
}

/** Findings about glpk.js share the tally with failures, under kinds that start with this. */
export const ORACLE_PREFIX = "glpk.js ";

/** How each variant fared on one file. */
export interface FileNote {
  readonly oracle: OracleOutcome;
  readonly runs: readonly {
    readonly variant: string;
    readonly status: Status | "failed";
    readonly objective: string | null;
    readonly cycles: number;
    readonly cuts: number;
    /** The limit on digits ended the run. */
    readonly isTooLong?: true;
  }[];
}

export function showModel(model: Model): ShownModel {
  const size = { variables: model.variables.length, constraints: model.constraints.length };
  try {
    return { ...size, lp: writeModel(model, "lp") };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // LP cannot hold every model, such as one with a cost of 1/3, but it holds every standard form.
    return { ...size, lp: writeModel(modelOf(standardize(model).form), "lp") };
  }
}

export function noteFile({ runs }: Examination, oracle: OracleOutcome): FileNote {
  return {
    oracle,
    runs: runs.map(({ variant, answer, failure, cycles, cuts, isTooLong }) => ({
      variant: variant,
      status: failure === null ? (answer?.status ?? "undecided") : "failed",
      objective: answer?.status === "optimal" ? formatRational(answer.objective) : null,
      cycles,
      cuts,
      ...(isTooLong && { isTooLong }),
    })),
  };
}
