import type { Decided } from "../../problem/answer.js";
import { equal, formatPoint, formatRational } from "../../problem/rational.js";

/** The same status and objective. The points may differ, since an optimum need not be unique. */
export function sameValue(a: Decided, b: Decided): boolean {
  return a.status === "optimal" && b.status === "optimal" ? equal(a.objective, b.objective) : a.status === b.status;
}

export function describeAnswer(answer: Decided): string {
  if (answer.status === "infeasible") return "infeasible";
  const point = formatPoint(answer.point);
  if (answer.status === "unbounded") return `unbounded from ${point} along ${formatPoint(answer.ray)}`;
  return `optimal with ${formatRational(answer.objective)} at ${point}`;
}
