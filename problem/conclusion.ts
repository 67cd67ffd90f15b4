/** From the end of a run to what is true of the user's model. */
import type { Answer, Decided } from "./answer.js";
import type { ScaledTableau, Stop } from "./cycle.js";
import { floorDivide } from "./integer.js";
import type { Relaxation } from "./run.js";
import { directionInModel, objectiveInModel, pointInModel, type Standardized } from "./standard-form.js";

export function conclude(standardized: Standardized, relaxation: Relaxation, stop: Stop, last: ScaledTableau): Decided {
  if (stop.reason !== "optimal") return { status: "infeasible" };
  const { rows, denominator } = last;
  const constant = (i: number): bigint => (denominator === 1n ? rows[i][0] : rows[i][0] / denominator);
  const x = standardized.form.c.map((_, j) => constant(j + 1));
  const point = pointInModel(standardized, x);
  // With an improving ray, the run's optimum is only the best point within Σx ≤ M.
  if (relaxation.kind === "improving") {
    return { status: "unbounded", point, ray: directionInModel(standardized, relaxation.ray) };
  }
  return { status: "optimal", objective: objectiveInModel(standardized, constant(0)), point };
}

/** For a run that a limit ended after at least one cycle: a00 bounds the objective, unless nothing does. */
export function leaveUndecided(
  standardized: Standardized,
  relaxation: Relaxation,
  limit: "cycles" | "time",
  last: ScaledTableau | null,
): Answer {
  if (last === null || relaxation.kind === "improving") return { status: "undecided", limit, bound: null };
  const bound = objectiveInModel(standardized, floorDivide(last.rows[0][0], last.denominator));
  return { status: "undecided", limit, bound };
}
