/** The verdict on a solver's reply, in exact arithmetic. */
import type { Decided } from "../../problem/answer.js";
import { isBetter, objectiveAt, valueAt, violation } from "../../problem/evaluate.js";
import { isMixed, type Model } from "../../problem/model.js";
import { add, compare, equal, type Rational, rational } from "../../problem/rational.js";
import { denominator } from "./doubles.js";
import type { FailureKind } from "./failure-kinds.js";
import { mixedBreach, mixedMismatch, mixedShortfall, reachesOptimum } from "./mixed.js";
import { breach, distance, relative, showPoint, showValue, withWholeValues } from "./point.js";
import type { OptimalReply, Reply } from "./reply.js";

export interface SolverFault {
  readonly verdict: "failure";
  readonly kind: FailureKind;
  /** In words, with the better point or the violated row. It holds the model's names and the solver's own text. */
  readonly evidence: string;
}

export type Judgement = { readonly verdict: "right" | "tolerated" | "no-answer" } | SolverFault;

export const DEFAULT_TOLERANCE: Rational = rational(1n, 10n ** 6n);

/** What summing an objective in doubles may lose, relative to its size. */
const ROUNDING = rational(1n, 10n ** 9n);

/** "Infeasible or unbounded" is a failure where there is an optimum, and no answer where there is none. */
export function judgeReply(model: Model, reply: Reply, truth: Decided, tolerance: Rational): Judgement {
  if (reply.status === "optimal") return judgeOptimum(model, reply, truth, tolerance);
  if (reply.status === truth.status) return { verdict: "right" };
  const open =
    reply.status === "undecided" || (reply.status === "infeasible-or-unbounded" && truth.status !== "optimal");
  if (open) return { verdict: "no-answer" };
  return (
    judgeAlone(model, reply, tolerance) ??
    fault("wrong-status", `it answered ${reply.status.replaceAll("-", " ")}, but ${describeTruth(model, truth)}`)
  );
}

/** The faults that show without the right answer. Null is no pass: the reply may still be wrong. */
export function judgeAlone(model: Model, reply: Reply, tolerance: Rational): SolverFault | null {
  if (reply.status === "crash") return fault("crash", reply.message);
  if (reply.status === "hang") return fault("hang", "it gave no answer in the time allowed, and had to be stopped");
  if (reply.status !== "optimal" || roundedObjective(model, reply) !== null) return null;
  return pointFault(model, reply, tolerance);
}

/** The faults that show against one feasible point, for a model whose optimum is not known. */
export function judgeByPoint(
  model: Model,
  reply: Reply,
  point: readonly Rational[],
  tolerance: Rational,
): SolverFault | null {
  if (reply.status === "infeasible") {
    return fault("wrong-status", `it answered infeasible, but ${showPoint(model, point)} is feasible`);
  }
  const found = judgeAlone(model, reply, tolerance);
  if (found !== null || reply.status !== "optimal") return found;
  const rounded = roundedObjective(model, reply);
  const asGood = rounded !== null && !isBetter(model, objectiveAt(model, point), rounded);
  return asGood ? null : shortfall(model, reply, point, tolerance);
}

function judgeOptimum(model: Model, reply: OptimalReply, truth: Decided, tolerance: Rational): Judgement {
  const rounded = roundedObjective(model, reply);
  if (truth.status === "optimal") {
    if (rounded !== null && equal(rounded, truth.objective)) return { verdict: "right" };
    const found = pointFault(model, reply, tolerance) ?? shortfall(model, reply, truth.point, tolerance);
    return (
      found ?? (isMixed(model) && reachesOptimum(model, reply, truth, tolerance) ? { verdict: "right" } : TOLERATED)
    );
  }
  const claim = `it answered optimal, ${showValue(reply.objective)} at ${showPoint(model, reply.values)}`;
  if (truth.status === "unbounded") return fault("wrong-status", `${claim}, but ${describeTruth(model, truth)}`);
  const breached = breachOf(model, reply, tolerance);
  if (breached !== null) return fault("wrong-status", `${claim}, where ${breached}; ${describeTruth(model, truth)}`);
  return pointFault(model, reply, tolerance) ?? TOLERATED;
}

const TOLERATED: Judgement = { verdict: "tolerated" };

function breachOf(model: Model, { values }: OptimalReply, tolerance: Rational): string | null {
  return (isMixed(model) ? mixedBreach : breach)(model, values, tolerance);
}

/** Of a pure model: the objective at the rounded point, if that is exactly feasible and the stated objective matches it. */
function roundedObjective(model: Model, reply: OptimalReply): Rational | null {
  if (isMixed(model)) return null;
  const point = withWholeValues(model, reply.values);
  if (violation(model, point) !== null) return null;
  const objective = objectiveAt(model, point);
  if (equal(objective, reply.objective)) return objective;
  // Rounding noise is a match, as long as it could not be taken for the objective of another integer point.
  const steps = denominator(model.objective.terms, []).numerator;
  const error = distance(objective, reply.objective);
  const noise = compare(error, relative(ROUNDING, objective)) <= 0 && compare(error, rational(1n, 2n * steps)) < 0;
  return noise ? objective : null;
}

function objectiveAsReturned({ objective }: Model, { values }: OptimalReply): Rational {
  return add(objective.constant, valueAt(objective.terms, values));
}

function pointFault(model: Model, reply: OptimalReply, tolerance: Rational): SolverFault | null {
  const where = showPoint(model, reply.values);
  const breached = breachOf(model, reply, tolerance);
  if (breached !== null) return fault("infeasible-point", `at its point ${where}, ${breached}`);
  if (isMixed(model)) return faultIf("objective-mismatch", mixedMismatch(model, reply, tolerance));
  if (roundedObjective(model, reply) !== null) return null;
  const actual = objectiveAsReturned(model, reply);
  const near = (value: Rational): boolean => compare(distance(value, reply.objective), relative(tolerance, value)) <= 0;
  if (near(actual) || near(objectiveAt(model, withWholeValues(model, reply.values)))) return null;
  return fault(
    "objective-mismatch",
    `it stated ${showValue(reply.objective)}, but its point ${where} gives ${showValue(actual)}`,
  );
}

function shortfall(
  model: Model,
  reply: OptimalReply,
  better: readonly Rational[],
  tolerance: Rational,
): SolverFault | null {
  if (isMixed(model)) return faultIf("suboptimal", mixedShortfall(model, reply, better, tolerance));
  const best = objectiveAt(model, better);
  const reached = objectiveAsReturned(model, reply);
  if (!isBetter(model, best, reached) || compare(distance(best, reached), relative(tolerance, best)) <= 0) return null;
  return fault(
    "suboptimal",
    `it answered ${showValue(reached)} at ${showPoint(model, reply.values)}, ` +
      `but ${showPoint(model, better)} is feasible and gives ${showValue(best)}`,
  );
}

export function describeTruth(model: Model, truth: Decided): string {
  if (truth.status === "infeasible") return `the model has no ${isMixed(model) ? "feasible" : "integer"} point`;
  const point = showPoint(model, truth.point);
  if (truth.status === "optimal") return `the optimum is ${showValue(truth.objective)}, at ${point}`;
  return `${point} is feasible, and improves without end along ${showPoint(model, truth.ray)}`;
}

function fault(kind: FailureKind, evidence: string): SolverFault {
  return { verdict: "failure", kind, evidence };
}

function faultIf(kind: FailureKind, evidence: string | null): SolverFault | null {
  return evidence === null ? null : fault(kind, evidence);
}
