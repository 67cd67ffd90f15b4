import type { Rational } from "./rational.js";

/** What ended the work on a model before its answer. */
export type Limit = "cycles" | "digits" | "nodes" | "time";

/** What is true of a model, in its own variables, sense and scale. */
export type Answer =
  | { readonly status: "optimal"; readonly objective: Rational; readonly point: readonly Rational[] }
  | { readonly status: "infeasible" }
  /** point + k · ray is feasible for every integer k ≥ 0, and improves with k. */
  | { readonly status: "unbounded"; readonly point: readonly Rational[]; readonly ray: readonly Rational[] }
  /** No feasible point is better than `bound`; null if the limit came before any bound was proved. */
  | { readonly status: "undecided"; readonly limit: Limit; readonly bound: Rational | null };

export type Status = Answer["status"];

export type Decided = Exclude<Answer, { status: "undecided" }>;
