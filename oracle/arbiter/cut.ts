import { valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model } from "../../problem/model.js";
import {
  ceil,
  divide,
  floor,
  multiply,
  type Rational,
  rational,
  sign,
  subtract,
  ZERO,
} from "../../problem/rational.js";
import { arbitrate } from "./arbiter.js";
import { branchAndBound } from "./branch-and-bound.js";
import type { SearchLimits } from "./effort.js";
import { primitiveScale } from "./program.js";

export type CutVerdict =
  | { readonly status: "valid" }
  /** The point is feasible, and passes the cut's limit by `excess`. */
  | { readonly status: "invalid"; readonly point: readonly Rational[]; readonly excess: Rational }
  | { readonly status: "undecided"; readonly limit: "cycles" | "nodes" | "time" };

/** Whether the row is true of every point, whatever the model. */
export function saysNothing({ terms, lower, upper }: Constraint): boolean {
  if (terms.length > 0) return lower === null && upper === null;
  return sign(lower ?? ZERO) <= 0 && sign(upper ?? ZERO) >= 0;
}

/** Whether a short search shows that the model has no integer point, so that any cut is valid. */
export function isShownEmpty(model: Model, expired?: () => boolean): boolean {
  return arbitrate({ ...model, objective: { ...model.objective, terms: [] } }, { expired }).status === "infeasible";
}

/** Whether every integer point of the model satisfies the row. The limits apply to each of its sides. */
export function judgeCut(model: Model, cut: Constraint, { maxNodes, expired }: SearchLimits = {}): CutVerdict {
  const { terms, lower, upper } = cut;
  // The left side is a multiple of 1 / scale, so to pass a limit is to reach the next such multiple.
  const scale = primitiveScale(terms);
  const multiple = (count: bigint): Rational => divide(rational(count), scale);
  const breaches: Constraint[] = [];
  if (upper !== null) breaches.push({ ...cut, lower: multiple(floor(multiply(upper, scale)) + 1n), upper: null });
  if (lower !== null) breaches.push({ ...cut, lower: null, upper: multiple(ceil(multiply(lower, scale)) - 1n) });

  let verdict: CutVerdict = { status: "valid" };
  for (const breach of breaches) {
    // The objective only steers the search, which ends soon after its first point.
    let found = false;
    const { answer, point } = branchAndBound(
      {
        ...model,
        sense: breach.upper === null ? "max" : "min",
        objective: { name: cut.name, terms, constant: ZERO },
        constraints: [...model.constraints, breach],
      },
      {
        maxNodes,
        expired: () => found || (expired?.() ?? false),
        onProgress: ({ best }) => {
          found = best !== null;
        },
      },
    );
    if (point !== null) {
      const value = valueAt(terms, point);
      const excess = breach.upper === null ? subtract(value, upper as Rational) : subtract(lower as Rational, value);
      return { status: "invalid", point, excess };
    }
    if (answer.status === "undecided") verdict = { status: "undecided", limit: answer.limit };
  }
  return verdict;
}
