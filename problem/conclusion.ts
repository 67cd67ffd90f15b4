/** From the end of a run to what is true of the user's model. */
import type { Answer, Decided, Limit } from "./answer.js";
import { entryOf, type ScaledTableau, type Stop } from "./cycle.js";
import { floor, rational, rationals } from "./rational.js";
import type { Relaxation } from "./run.js";
import { directionInModel, objectiveInModel, pointInModel, type Standardized } from "./standard-form.js";

export function conclude(standardized: Standardized, relaxation: Relaxation, stop: Stop, last: ScaledTableau): Decided {
  if (stop.reason !== "optimal") return { status: "infeasible" };
  const x = standardized.form.c.map((_, j) => entryOf(last, j + 1, 0));
  const point = pointInModel(standardized, x);
  // With an improving ray, the run's optimum is only the best point within Σx ≤ M.
  if (relaxation.kind === "improving") {
    return { status: "unbounded", point, ray: directionInModel(standardized, rationals(relaxation.ray)) };
  }
  return { status: "optimal", objective: objectiveInModel(standardized, entryOf(last, 0, 0)), point };
}

/** For a run that a limit ended after at least one cycle: a00 bounds the objective, unless nothing does. */
export function leaveUndecided(
  standardized: Standardized,
  relaxation: Relaxation,
  limit: Limit,
  last: ScaledTableau | null,
): Answer {
  if (last === null || relaxation.kind === "improving") return { status: "undecided", limit, bound: null };
  const { c, integers = c.length } = standardized.form;
  const a00 = entryOf(last, 0, 0);
  const hasContinuousCost = c.some((cost, j) => j >= integers && cost !== 0n);
  const bound = objectiveInModel(standardized, hasContinuousCost ? a00 : rational(floor(a00)));
  return { status: "undecided", limit, bound };
}
