/** Answers as the library gives them. */
import type { Answer as ExactAnswer } from "../problem/answer.js";
import type { Rational } from "../problem/rational.js";

/** What is true of a model, in its own variables, sense and scale. */
export type Answer<Value = bigint> =
  | { readonly status: "optimal"; readonly objective: Rational; readonly point: readonly Value[] }
  | { readonly status: "infeasible" }
  /** point + k · ray is feasible for every integer k ≥ 0, and improves with k. */
  | { readonly status: "unbounded"; readonly point: readonly Value[]; readonly ray: readonly Value[] }
  /** No feasible point is better than `bound`; null if the limit came before any bound was proved. */
  | { readonly status: "undecided"; readonly limit: "cycles" | "nodes" | "time"; readonly bound: Rational | null };

export function libraryAnswer(answer: ExactAnswer): Answer {
  if (!("point" in answer)) return answer;
  const values = (vector: readonly Rational[]): bigint[] => vector.map(({ numerator }) => numerator);
  const point = values(answer.point);
  return answer.status === "optimal" ? { ...answer, point } : { ...answer, point, ray: values(answer.ray) };
}
