/** Answers that are wrong in exact arithmetic, for a reason that is not the solver's fault. */
import { fitsDouble, inDoubles, needsRounding } from "../../oracle/answers/doubles.js";
import { type FailureKind, judgeAlone, judgeByPoint, judgeReply } from "../../oracle/answers/judge.js";
import { distance, withWholeValues } from "../../oracle/answers/point.js";
import type { OptimalReply, Reply } from "../../oracle/answers/reply.js";
import type { Decided } from "../../problem/answer.js";
import { violation } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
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
  subtract,
  ZERO,
} from "../../problem/rational.js";

export interface Charge {
  readonly kind: FailureKind;
  readonly model: Model;
  readonly reply: Reply;
  readonly truth: Decided | null;
  /** The best feasible point that is known. */
  readonly point: readonly Rational[] | null;
  readonly tolerance: Rational;
  /** The exact answer of another model, if it can be found. */
  solve(model: Model): Decided | null;
}

/** `rounding`: the status is wrong for the model's numbers, and right for their doubles. That is no fault, and no pass. */
export type Excuse = "tolerated" | "skipped" | "unjudged" | "rounding";

/** A solver in doubles may print only 15 digits. */
const PRINTABLE = rational(10n ** 15n);
const EXACT_SUMS = rational(2n ** 53n);
const LAST_DIGIT = rational(1n, 10n ** 14n);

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
  if (reply.status === "optimal") {
    // A large coefficient magnifies the noise in a value, so the whole numbers that were meant are judged too.
    const values = withWholeValues(model, reply.values);
    const isNear = values.every((value, j) => compare(distance(value, reply.values[j]), tolerance) <= 0);
    return isNear && !isFaulty({ ...charge, reply: { ...reply, values } }) ? cleared(charge) : null;
  }
  if (reply.status !== "unbounded" || truth?.status !== "infeasible" || sign(tolerance) === 0) return null;
  // The point from which it set out may have been within the tolerance.
  const wider = charge.solve(widened(model, () => tolerance));
  return wider === null ? "unjudged" : wider.status === "unbounded" ? "tolerated" : null;
}

/** Whether the fault is no larger than the last digit of the numbers that were rounded, going in or coming out. */
function holdsTo15Digits(charge: Charge, { values, objective }: OptimalReply): boolean {
  const { model, tolerance } = charge;
  const blur = (terms: readonly Term[]): Rational =>
    multiply(
      LAST_DIGIT,
      terms.reduce((sum, term) => add(sum, size(multiply(term.coefficient, values[term.variable]))), ZERO),
    );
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
  return charge.kind === "wrong-status" ? "rounding" : "tolerated";
}

/** Doubles hold every number of the model, but not the sum of a row whose terms pass 2^53, or whose values are not whole. */
function bySums(charge: Charge): Excuse | null {
  const { kind, model, reply, point } = charge;
  const blurAt = (values: readonly Rational[], terms: readonly Term[]): Rational => {
    const sum = terms.reduce((sum, term) => add(sum, size(multiply(term.coefficient, values[term.variable]))), ZERO);
    const isRounded = compare(sum, EXACT_SUMS) > 0 || terms.some(({ variable }) => values[variable].denominator !== 1n);
    return isRounded ? divide(multiply(sum, rational(BigInt(terms.length))), EXACT_SUMS) : ZERO;
  };
  if (point !== null && (kind === "suboptimal" || reply.status === "infeasible")) {
    const narrower = widened(model, (terms) => (terms.length > 1 ? negate(blurAt(point, terms)) : ZERO));
    return violation(narrower, point) === null ? null : "unjudged";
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

/** Each row and bound is moved outwards by its margin. */
function widened(model: Model, margin: (terms: readonly Term[]) => Rational): Model {
  const widen = <T extends Pick<Constraint, "lower" | "upper">>(limited: T, by: Rational): T => ({
    ...limited,
    lower: limited.lower && subtract(limited.lower, by),
    upper: limited.upper && add(limited.upper, by),
  });
  return {
    ...model,
    variables: model.variables.map((one, variable) => widen(one, margin([{ variable, coefficient: ONE }]))),
    constraints: model.constraints.map((row) => widen(row, margin(row.terms))),
  };
}

function size(value: Rational): Rational {
  return distance(value, ZERO);
}

function isTooLong(value: Rational): boolean {
  return compare(size(value), PRINTABLE) >= 0;
}
