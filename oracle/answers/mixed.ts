/**
 * A reply on a model with continuous variables. Their values cannot be exact, so each comparison allows the tolerance,
 * and on top of it what doubles lose. Each fault is in words, which say how far beyond the tolerance it is.
 */
import type { Decided } from "../../problem/answer.js";
import { isBetter, objectiveAt, valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import {
  add,
  compare,
  divide,
  equal,
  multiply,
  ONE,
  type Rational,
  rational,
  sign,
  ZERO,
} from "../../problem/rational.js";
import { solveWithIntegersFixed } from "../arbiter/arbiter.js";
import { toDouble } from "./doubles.js";
import { distance, relative, showPoint, showValue, withWholeValues } from "./point.js";
import type { OptimalReply } from "./reply.js";

type Point = readonly Rational[];

/** Of the size of a sum's terms. A solver adds them in doubles, and may print only 15 digits. */
const LAST_DIGIT = rational(1n, 10n ** 14n);

function blur(terms: readonly Term[], point: Point, constant = ZERO): Rational {
  const sizes = terms.map(({ variable, coefficient }) => distance(multiply(coefficient, point[variable]), ZERO));
  return multiply(LAST_DIGIT, sizes.reduce(add, distance(constant, ZERO)));
}

function howFar(miss: Rational, allowed: Rational): string {
  const round = (value: Rational): number => Number(toDouble(value).toPrecision(3));
  return `off by ${round(miss)}${sign(allowed) > 0 ? `, which is ${round(divide(miss, allowed))} times the tolerance` : ""}`;
}

interface Miss {
  readonly what: string;
  readonly by: Rational;
}

function worstOf(misses: readonly Miss[]): Miss | null {
  return misses.reduce<Miss | null>((worst, miss) => (worst && compare(worst.by, miss.by) >= 0 ? worst : miss), null);
}

/** Of the bounds and rows, the one that the point misses by most, if that is beyond the tolerance. */
function worstLimit(model: Model, point: Point, tolerance: Rational): Miss | null {
  const missesOf = (what: string, { terms, lower, upper }: Omit<Constraint, "name">): Miss[] => {
    const value = valueAt(terms, point);
    const isBelow = lower !== null && compare(value, lower) < 0;
    const limit = isBelow ? lower : upper !== null && compare(value, upper) > 0 ? upper : null;
    if (limit === null) return [];
    const by = distance(value, limit);
    const isWhole = terms.every(
      ({ variable }) => model.variables[variable].integer && point[variable].denominator === 1n,
    );
    if (compare(by, isWhole ? tolerance : add(tolerance, blur(terms, point))) <= 0) return [];
    return [{ what: `${what} is ${showValue(value)} ${isBelow ? "<" : ">"} ${showValue(limit)}`, by }];
  };
  return worstOf([
    ...model.variables.flatMap((one, variable) =>
      missesOf(`variable ${one.name}`, { ...one, terms: [{ variable, coefficient: ONE }] }),
    ),
    ...model.constraints.flatMap((row) => missesOf(`row ${row.name}`, row)),
  ]);
}

/**
 * The integrality, bound or row that the point misses by most. A large coefficient magnifies the noise in an integer
 * value, so the point may also pass with the whole numbers that were meant.
 */
export function mixedBreach(model: Model, values: Point, tolerance: Rational): string | null {
  const whole = withWholeValues(model, values);
  const fractional = model.variables.flatMap(({ name }, j): Miss[] => {
    const by = distance(values[j], whole[j]);
    const what = `variable ${name} is ${showValue(values[j])}, which is not whole`;
    return compare(by, add(tolerance, relative(LAST_DIGIT, whole[j]))) > 0 ? [{ what, by }] : [];
  });
  const returned = worstLimit(model, values, tolerance);
  const isOutside = returned !== null && worstLimit(model, whole, tolerance) !== null;
  const worst = worstOf(isOutside ? [...fractional, returned] : fractional);
  return worst && `${worst.what}: ${howFar(worst.by, tolerance)}`;
}

/** Whether an objective value is within the tolerance of `target`, give or take the doubles of the reply's point. */
function isNear({ objective }: Model, point: Point, value: Rational, target: Rational, tolerance: Rational): boolean {
  const allowed = add(relative(tolerance, target), blur(objective.terms, point, objective.constant));
  return compare(distance(value, target), allowed) <= 0;
}

/** The objective at the point as it was returned, and with its integer variables rounded. */
function objectivesOf(model: Model, values: Point): Rational[] {
  return [values, withWholeValues(model, values)].map((point) => objectiveAt(model, point));
}

export function mixedMismatch(model: Model, { objective, values }: OptimalReply, tolerance: Rational): string | null {
  const reached = objectivesOf(model, values);
  if (reached.some((value) => isNear(model, values, objective, value, tolerance))) return null;
  const [actual] = reached;
  const far = howFar(distance(objective, actual), relative(tolerance, actual));
  return `it stated ${showValue(objective)}, but its point ${showPoint(model, values)} gives ${showValue(actual)}: ${far}`;
}

/** `better` is exactly feasible. */
export function mixedShortfall(
  model: Model,
  { values }: OptimalReply,
  better: Point,
  tolerance: Rational,
): string | null {
  const best = objectiveAt(model, better);
  const reached = objectivesOf(model, values);
  if (reached.some((value) => !isBetter(model, best, value) || isNear(model, values, value, best, tolerance)))
    return null;
  const [actual] = reached;
  return (
    `it answered ${showValue(actual)} at ${showPoint(model, values)}, but ${showPoint(model, better)} is feasible ` +
    `and gives ${showValue(best)}: ${howFar(distance(best, actual), relative(tolerance, best))}`
  );
}

/** Whether the stated objective is the optimum, within the tolerance, and the rounded integer values reach it exactly. */
export function reachesOptimum(
  model: Model,
  { objective, values }: OptimalReply,
  truth: Decided & { readonly status: "optimal" },
  tolerance: Rational,
): boolean {
  if (!isNear(model, values, objective, truth.objective, tolerance)) return false;
  const whole = withWholeValues(model, values);
  if (model.variables.every(({ integer }, j) => !integer || equal(whole[j], truth.point[j]))) return true;
  const completed = solveWithIntegersFixed(model, whole);
  return completed.status === "optimal" && equal(completed.objective, truth.objective);
}
