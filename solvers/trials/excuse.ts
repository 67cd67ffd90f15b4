/** Answers that are wrong in exact arithmetic, for a reason that is not the solver's fault. */
import { fitsDouble, inDoubles, needsRounding } from "../../oracle/answers/doubles.js";
import type { FailureKind } from "../../oracle/answers/failure-kinds.js";
import { judgeAlone, judgeByPoint, judgeReply } from "../../oracle/answers/judge.js";
import { mixedMismatch } from "../../oracle/answers/mixed.js";
import { distance, relative, withWholeValues } from "../../oracle/answers/point.js";
import type { OptimalReply, Reply } from "../../oracle/answers/reply.js";
import type { Decided } from "../../problem/answer.js";
import { violation } from "../../problem/evaluate.js";
import { isMixed, type Model, type Term } from "../../problem/model.js";
import {
  add,
  compare,
  divide,
  multiply,
  negate,
  ONE,
  type Rational,
  rational,
  sign,
  ZERO,
} from "../../problem/rational.js";
import { around, size, weightAt, widened } from "./margins.js";

export interface Charge {
  readonly kind: FailureKind;
  readonly model: Model;
  readonly reply: Reply;
  readonly truth: Decided | null;
  /** The best feasible point that is known. */
  readonly point: readonly Rational[] | null;
  readonly tolerance: Rational;
  readonly relative?: boolean;
  /** The exact answer of another model, if it can be found. */
  solve(model: Model): Decided | null;
}

/** `rounding`: the status is wrong for the model's numbers, and right for their doubles. That is no fault, and no pass. */
export type Excuse = "tolerated" | "skipped" | "unjudged" | "rounding";

/** A solver in doubles may print only 15 digits. */
const PRINTABLE = rational(10n ** 15n);
const EXACT_SUMS = rational(2n ** 53n);
const LAST_DIGIT = rational(1n, 10n ** 14n);
/** No solver in doubles could take continuous variables if it did not allow a row this much. */
const NOISE = rational(1n, 10n ** 9n);

/** Null if the charge stands. */
export function excuse(charge: Charge, worksInDoubles: boolean): Excuse | null {
  const { kind, model, reply } = charge;
  if (kind === "crash" || kind === "hang") return null;
  const found = byTolerance(charge);
  if (found !== null || !worksInDoubles) return found;
  const isRounded = needsRounding(model);
  if (reply.status === "optimal" && charge.truth?.status !== "unbounded") {
    const isLong = [reply.objective, ...reply.values].some(isTooLong);
    if ((isLong || isRounded) && holdsTo15Digits(charge, reply)) return isLong ? "skipped" : cleared(charge);
  }
  return isRounded ? byRounding(charge) : bySums(charge);
}

function byTolerance(charge: Charge): Excuse | null {
  const { model, reply, truth, tolerance } = charge;
  if (reply.status === "optimal" && isMixed(model)) return byNearbyPoint(charge, reply);
  if (reply.status === "optimal") {
    // A large coefficient magnifies the noise in a value, so the whole numbers that were meant are judged too.
    const values = withWholeValues(model, reply.values);
    const isNear = values.every((value, j) => compare(distance(value, reply.values[j]), tolerance) <= 0);
    return isNear && !isFaulty({ ...charge, reply: { ...reply, values } }) ? cleared(charge) : null;
  }
  if (reply.status !== "unbounded" || truth?.status !== "infeasible" || sign(tolerance) === 0) return null;
  // The point from which it set out may have been within the tolerance.
  const wider = charge.solve(widened(model, (_, limit) => (charge.relative ? relative(tolerance, limit) : tolerance)));
  return wider === null ? "unjudged" : wider.status === "unbounded" ? "tolerated" : null;
}

/**
 * A large coefficient magnifies the noise in a continuous value too, and some solvers round theirs to 8 places. So the
 * best feasible point is judged that has each value within the tolerance of the one returned.
 */
function byNearbyPoint(charge: Charge, reply: OptimalReply): Excuse | null {
  const { model, truth, tolerance } = charge;
  if (sign(tolerance) === 0 || (truth !== null && truth.status !== "optimal")) return null;
  const nearby = charge.solve(around(model, reply.values, () => tolerance));
  if (nearby?.status !== "optimal") return nearby === null ? "unjudged" : null;
  const isOwn = mixedMismatch(model, reply, tolerance) === null;
  const meant = { ...reply, values: nearby.point, objective: isOwn ? nearby.objective : reply.objective };
  return isFaulty({ ...charge, reply: meant }) ? null : cleared(charge);
}

/** Whether the fault is no larger than the last digit of the numbers that were rounded, going in or coming out. */
function holdsTo15Digits(charge: Charge, { values, objective }: OptimalReply): boolean {
  const { model, tolerance } = charge;
  const blur = (terms: readonly Term[]): Rational => multiply(LAST_DIGIT, weightAt(terms, values));
  const isInexact = ({ variable, coefficient }: Term): boolean =>
    !fitsDouble(coefficient) || isTooLong(values[variable]);
  const share = divide(blur(model.objective.terms), compare(size(objective), ONE) > 0 ? size(objective) : ONE);
  const wider = widened(model, (terms) => blur(terms.filter(isInexact)));
  return !isFaulty({ ...charge, model: wider, truth: null, tolerance: add(tolerance, share) });
}

/** The charge has to hold for the model that the solver had, too: in doubles, 3 · 0.1 is more than 0.3. */
function byRounding(charge: Charge): Excuse | null {
  const model = inDoubles(charge.model);
  const point = charge.point !== null && violation(model, charge.point) === null ? charge.point : null;
  if (isFaulty({ ...charge, model, point, truth: null })) return null;
  const truth = charge.solve(model);
  if (truth === null) return "unjudged";
  if (isFaulty({ ...charge, model, truth })) return null;
  // Rounding can make dependent equations contradict each other. A solver that found a point was not misled by that.
  if (charge.kind === "suboptimal" && truth.status === "infeasible" && isMixed(model)) return null;
  return charge.kind === "wrong-status" ? "rounding" : "tolerated";
}

/** Doubles hold every number of the model, but not the sum of a row whose terms pass 2^53, or whose values are not whole. */
function bySums(charge: Charge): Excuse | null {
  const { kind, model, reply, point } = charge;
  const blurAt = (values: readonly Rational[], terms: readonly Term[]): Rational => {
    const sum = weightAt(terms, values);
    const isRounded = compare(sum, EXACT_SUMS) > 0 || terms.some(({ variable }) => values[variable].denominator !== 1n);
    return isRounded ? divide(multiply(sum, rational(BigInt(terms.length))), EXACT_SUMS) : ZERO;
  };
  if (point !== null && (kind === "suboptimal" || reply.status === "infeasible")) {
    const narrower = widened(model, (terms) => {
      const blur = terms.length > 1 ? blurAt(point, terms) : ZERO;
      return isMixed(model) && compare(blur, NOISE) <= 0 ? ZERO : negate(blur);
    });
    if (violation(narrower, point) === null) return null;
    // The known point is a vertex as a rule, and one further inside may serve as well.
    const inner = isMixed(model) ? charge.solve(narrower) : null;
    const holds = inner !== null && "point" in inner && isFaulty({ ...charge, truth: null, point: inner.point });
    return holds ? null : "unjudged";
  }
  if (reply.status !== "optimal" || charge.truth?.status === "unbounded") return null;
  const wider = widened(model, (terms) => blurAt(reply.values, terms));
  return isFaulty({ ...charge, model: wider, truth: null }) ? null : "unjudged";
}

function isFaulty({ model, reply, truth, point, tolerance }: Charge): boolean {
  if (truth !== null) return judgeReply(model, reply, truth, tolerance).verdict === "failure";
  return (point === null ? judgeAlone(model, reply, tolerance) : judgeByPoint(model, reply, point, tolerance)) !== null;
}

function cleared({ truth }: Charge): Excuse {
  return truth === null ? "unjudged" : "tolerated";
}

function isTooLong(value: Rational): boolean {
  return compare(size(value), PRINTABLE) >= 0;
}
