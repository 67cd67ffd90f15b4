import type { Rational } from "../../problem/rational.js";

/** How deep a solver may have to go. The last stage that it needed is counted, and never judged. */
export const STAGES = ["presolve", "relaxation", "cuts", "branching"] as const;
export type Stage = (typeof STAGES)[number];

/** `nodes` counts the root, so it is 0 if no relaxation was solved. */
export function stageOf(nodes: number, cuts: number): Stage {
  return nodes > 1 ? "branching" : cuts > 0 ? "cuts" : nodes > 0 ? "relaxation" : "presolve";
}

/** What came of giving a model to somebody's solver. Nothing in it is trusted until it is judged. */
export type Reply = { readonly stage?: Stage } & (
  | OptimalReply
  | { readonly status: "infeasible" | "unbounded" | "infeasible-or-unbounded" }
  /** `cap` says which of our limits on memory and output ended it. */
  | { readonly status: "undecided"; readonly cap?: string }
  | { readonly status: "crash"; readonly message: string }
  | { readonly status: "hang" }
);

/** The numbers are exactly those returned, unrounded, in the order of the model's variables. */
export interface OptimalReply {
  readonly status: "optimal";
  readonly objective: Rational;
  readonly values: readonly Rational[];
}

export function crash(cause: unknown): Extract<Reply, { status: "crash" }> {
  return { status: "crash", message: cause instanceof Error ? cause.message : String(cause) };
}
