import type { Limit } from "../../problem/answer.js";
import { valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import {
  add,
  compare,
  divide,
  floor,
  multiply,
  negate,
  ONE,
  type Rational,
  rational,
  sign,
  subtract,
  ZERO,
} from "../../problem/rational.js";
import { arbitrate } from "./arbiter.js";
import { branchAndBound } from "./branch-and-bound.js";
import type { SearchLimits } from "./effort.js";
import { integersOf, primitiveScale } from "./program.js";

export type CutVerdict =
  | { readonly status: "valid" }
  /** The point is feasible, and passes the cut's limit by `excess`. */
  | { readonly status: "invalid"; readonly point: readonly Rational[]; readonly excess: Rational }
  | { readonly status: "undecided"; readonly limit: Limit };

/** Whether the row is true of every point, whatever the model. */
export function saysNothing({ terms, lower, upper }: Constraint): boolean {
  if (terms.length > 0) return lower === null && upper === null;
  return sign(lower ?? ZERO) <= 0 && sign(upper ?? ZERO) >= 0;
}

/** Whether a short search shows that the model has no point, so that any cut is valid. */
export function isShownEmpty(model: Model, expired?: () => boolean): boolean {
  return arbitrate({ ...model, objective: { ...model.objective, terms: [] } }, { expired }).status === "infeasible";
}

/** Whether every point of the model satisfies the row. The limits apply to each of its sides. */
export function judgeCut(model: Model, cut: Constraint, limits: SearchLimits = {}): CutVerdict {
  let verdict: CutVerdict = { status: "valid" };
  for (const [limit, direction] of [
    [cut.upper, ONE],
    [cut.lower, negate(ONE)],
  ] as const) {
    if (limit === null) continue;
    const terms = cut.terms.map((term) => ({ ...term, coefficient: multiply(term.coefficient, direction) }));
    const side = judgeSide(model, terms, multiply(limit, direction), limits);
    if (side.status === "invalid") return side;
    if (side.status === "undecided") verdict = side;
  }
  return verdict;
}

/** Σ terms ≤ limit. */
function judgeSide(
  model: Model,
  terms: readonly Term[],
  limit: Rational,
  { maxNodes, expired }: SearchLimits,
): CutVerdict {
  // A sum of integer variables is a multiple of 1 / scale, so to pass the limit is to reach the next such multiple.
  // Any other sum may pass it by as little as it likes, which a row cannot say and `betterThan` can.
  const integers = integersOf(model);
  const scale = primitiveScale(terms);
  const isStepped = terms.every(({ variable }) => integers[variable]);
  const lower = isStepped ? divide(rational(floor(multiply(limit, scale)) + 1n), scale) : limit;
  const excessAt = (point: readonly Rational[]): Rational => subtract(valueAt(terms, point), limit);

  // The search ends soon after its first point.
  let found = false;
  const { answer, point } = branchAndBound(
    {
      ...model,
      sense: "max",
      objective: { name: "cut", terms, constant: ZERO },
      constraints: [...model.constraints, { name: "cut", terms, lower, upper: null }],
    },
    {
      maxNodes,
      betterThan: isStepped ? undefined : limit,
      expired: () => found || (expired?.() ?? false),
      onProgress: ({ best }) => {
        found = best !== null && compare(best, limit) > 0;
      },
    },
  );
  if (point !== null && sign(excessAt(point)) > 0) return { status: "invalid", point, excess: excessAt(point) };
  if (answer.status === "unbounded") {
    const further = answer.point.map((value, j) => add(value, answer.ray[j]));
    return { status: "invalid", point: further, excess: excessAt(further) };
  }
  return answer.status === "undecided" ? { status: "undecided", limit: answer.limit } : { status: "valid" };
}
