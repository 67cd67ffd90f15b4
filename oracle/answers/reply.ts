import type { Rational } from "../../problem/rational.js";

/** What came of giving a model to somebody's solver. Nothing in it is trusted until it is judged. */
export type Reply =
  | OptimalReply
  | { readonly status: "infeasible" | "unbounded" | "infeasible-or-unbounded" }
  /** `cap` says which of our limits on memory and output ended it. */
  | { readonly status: "undecided"; readonly cap?: string }
  | { readonly status: "crash"; readonly message: string }
  | { readonly status: "hang" };

/** The numbers are exactly those returned, unrounded, in the order of the model's variables. */
export interface OptimalReply {
  readonly status: "optimal";
  readonly objective: Rational;
  readonly values: readonly Rational[];
}

export function crash(cause: unknown): Reply {
  return { status: "crash", message: cause instanceof Error ? cause.message : String(cause) };
}
