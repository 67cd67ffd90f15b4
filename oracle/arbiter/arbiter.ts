/** The exact judge of what is true of a model. It shares no code with the algorithms that it judges. */
import type { Answer } from "../../problem/answer.js";
import { objectiveAt } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { rationals } from "../../problem/rational.js";
import { solveProgram } from "./branch-and-bound.js";
import { boxSize, enumerate } from "./enumerate.js";
import { programOf } from "./program.js";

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
  const program = programOf(model);
  const size = boxSize(program);
  if (size === null || size > ENUMERATED_POINTS) return solveProgram(model, program, { maxNodes, expired }).answer;
  const best = size === 0n ? null : enumerate(program);
  const point = best && rationals(best);
  return point === null ? { status: "infeasible" } : { status: "optimal", objective: objectiveAt(model, point), point };
}
