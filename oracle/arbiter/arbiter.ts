/** The exact judge of what is true of a model. It shares no code with the algorithms that it judges. */
import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { compare, type Rational, rationals } from "../../problem/rational.js";
import { branchAndBound } from "./branch-and-bound.js";
import { boxSize, enumerate } from "./enumerate.js";
import { programOf } from "./program.js";
import { solveWhole, TINY } from "./whole.js";

export interface ArbiterLimits {
  readonly maxNodes?: number;
  /** Asked at every pivot. */
  readonly expired?: () => boolean;
}

/** Up to here, looking at every point is quicker than a search. */
const ENUMERATED_POINTS = 150n;
const DEFAULT_NODES = 5000;

/** Deterministic, unless `expired` ends it. */
export function arbitrate(model: Model, { maxNodes = DEFAULT_NODES, expired }: ArbiterLimits = {}): Answer {
  if (model.variables.length > TINY) return branchAndBound(model, { maxNodes, expired }).answer;
  const program = programOf(model);
  const size = boxSize(program);
  if (size === null || size > ENUMERATED_POINTS) return solveWhole(model, program, { maxNodes, expired }).answer;
  const best = size === 0n ? null : enumerate(program);
  const point = best && rationals(best);
  return point ? { status: "optimal", objective: objectiveAt(model, point), point } : { status: "infeasible" };
}

/** The linear relaxation, in which no variable has to be an integer. */
export function solveLinear(model: Model, { expired }: Pick<ArbiterLimits, "expired"> = {}): Answer {
  const variables = model.variables.map((variable) => ({ ...variable, integer: false }));
  return arbitrate({ ...model, variables }, { expired });
}

/**
 * The best that the continuous variables can do when each integer one has its entry of `values`. The other entries are
 * not read. A value that is out of bounds, or no integer, makes the answer infeasible.
 */
export function solveWithIntegersFixed(
  model: Model,
  values: readonly Rational[],
  { expired }: Pick<ArbiterLimits, "expired"> = {},
): Answer {
  const variables = model.variables.map((variable, j) => {
    if (!variable.integer) return variable;
    const { lower, upper } = variable;
    const value = values[j];
    return {
      ...variable,
      lower: lower !== null && compare(lower, value) > 0 ? lower : value,
      upper: upper !== null && compare(upper, value) < 0 ? upper : value,
    };
  });
  return arbitrate({ ...model, variables }, { expired });
}
