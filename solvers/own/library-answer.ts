/** Answers as the library gives them. */
import type { Answer as ExactAnswer } from "../../problem/answer.js";
import { isMixed, type Model } from "../../problem/model.js";
import type { Rational } from "../../problem/rational.js";

/** What is true of a model, in its own variables, sense and scale. */
export type Answer<Value = bigint> =
  | { readonly status: "optimal"; readonly objective: Rational; readonly point: readonly Value[] }
  | { readonly status: "infeasible" }
  /** point + k · ray is feasible for every integer k ≥ 0, and improves with k. */
  | { readonly status: "unbounded"; readonly point: readonly Value[]; readonly ray: readonly Value[] }
  /** No feasible point is better than `bound`; null if the limit came before any bound was proved. */
  | { readonly status: "undecided"; readonly limit: "cycles" | "nodes" | "time"; readonly bound: Rational | null };

/** The same from the mixed algorithm: a BigInt for each integer variable, and a Rational for each continuous one. */
export type MixedAnswer =
  | Answer<bigint | Rational>
  | { readonly status: "undecided"; readonly limit: "digits"; readonly bound: Rational | null };

export function libraryAnswer(model: Model, answer: ExactAnswer): MixedAnswer {
  if (!("point" in answer)) return answer as MixedAnswer;
  const isPure = !isMixed(model);
  const values = (vector: readonly Rational[]): (bigint | Rational)[] =>
    vector.map((value, j) => (isPure || model.variables[j].integer ? value.numerator : value));
  const point = values(answer.point);
  return answer.status === "optimal"
    ? { status: "optimal", objective: answer.objective, point }
    : { status: "unbounded", point, ray: values(answer.ray) };
}
