/** How large a failure is, and whether the solver's own tolerances allow it. This decides no verdict. */
import { exactValue, toDouble } from "../../oracle/answers/doubles.js";
import { distance, withWholeValues } from "../../oracle/answers/point.js";
import type { OptimalReply } from "../../oracle/answers/reply.js";
import { objectiveAt, valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import { compare, multiply, ONE, type Rational } from "../../problem/rational.js";
import type { Tolerance, Tolerances } from "../adapters/tolerances.js";
import type { Charge } from "./excuse.js";
import { scaleOf, size, widened } from "./margins.js";

/** Plain JSON. */
export interface Violation {
  /** In words, as `row r1 is missed by`. */
  readonly what: string;
  /** Null if the fault has no size, as a crash has none. */
  readonly absolute: number | null;
  /** As a share of the size of the row, or of the objective. */
  readonly relative: number | null;
  /** The rest is for a built-in solver: whether its tolerances cover it, how much they allow there, and which they are. */
  readonly covered?: boolean;
  readonly allowed?: number;
  readonly tolerances?: readonly string[];
}

/** A tolerance, and how many times it counts. */
type Allowance = readonly [Tolerance, number];

interface Miss {
  readonly what: string;
  readonly by: number;
  readonly scale: number;
  allowances(own: Tolerances): Allowance[];
}

export function measure(charge: Charge, own: Tolerances | null): Violation {
  const measured = missesOf(charge).map(({ what, by, scale, allowances }): Violation & { absolute: number } => {
    const sized = { what, absolute: by, relative: by / scale };
    if (own === null) return sized;
    const used = allowances(own).filter(([[, value], times]) => value * times > 0);
    const allowed = used.reduce((sum, [[, value], times]) => sum + value * times, 0);
    return { ...sized, covered: by <= allowed, allowed, tolerances: named(used.map(([tolerance]) => tolerance)) };
  });
  const weight = ({ absolute, allowed }: (typeof measured)[number]): number => absolute / (allowed ?? 1);
  if (measured.length > 0) return measured.reduce((a, b) => (weight(b) > weight(a) ? b : a));
  const whole = { what: wholeFault(charge), absolute: null, relative: null };
  return own === null ? whole : { ...whole, ...coverOfStatus(charge, own) };
}

/** How many times its allowance a violation is. */
export function excess(violation: Violation | undefined): number {
  if (violation?.absolute == null || violation.allowed === undefined) return violation?.covered ? 0 : Infinity;
  return violation.absolute / violation.allowed;
}

function named(tolerances: readonly Tolerance[]): string[] {
  return [...new Set(tolerances.map(([name, value]) => `${name} = ${value < 0.001 ? value.toExponential() : value}`))];
}

function missesOf({ kind, model, reply, truth, point }: Charge): Miss[] {
  if (reply.status !== "optimal") return [];
  if (kind === "wrong-status" && truth?.status === "unbounded") {
    const length = truth.ray.reduce((sum, value) => sum + toDouble(size(value)), 0);
    const by = toDouble(size(valueAt(model.objective.terms, truth.ray))) / length;
    return [
      {
        what: "for each unit of the ray, the objective improves by",
        by,
        scale: 1,
        allowances: (own) => [[own.reducedCost, 1]],
      },
    ];
  }
  const reached = objectiveAt(model, reply.values);
  if (kind === "objective-mismatch") {
    const allowances = (own: Tolerances): Allowance[] => byRounding(model, model.objective.terms, own);
    return [{ what: "the stated objective is off by", ...between(reply.objective, reached), allowances }];
  }
  if (kind !== "suboptimal" || point === null) return pointMisses(model, reply);
  const gap = between(reached, objectiveAt(model, point));
  const moved = point.reduce((sum, value, j) => sum + toDouble(distance(value, reply.values[j])), 0);
  const allowances = (own: Tolerances): Allowance[] => [
    ...own.absoluteGaps.map((one): Allowance => [one, 1]),
    ...own.relativeGaps.map((one): Allowance => [one, gap.scale]),
    [own.reducedCost, moved],
  ];
  return [{ what: `the ${truth === null ? "better point's objective" : "optimum"} is missed by`, ...gap, allowances }];
}

function between(value: Rational, limit: Rational): Pick<Miss, "by" | "scale"> {
  return { by: toDouble(distance(value, limit)), scale: toDouble(scaleOf(value, limit)) };
}

function byRounding({ variables }: Model, terms: readonly Term[], { rounds, integrality }: Tolerances): Allowance[] {
  const rounded = terms.filter(({ variable }) => rounds === "all" || (rounds && variables[variable].integer));
  return [[integrality, rounded.reduce((sum, { coefficient }) => sum + toDouble(size(coefficient)), 0)]];
}

function pointMisses(model: Model, { values }: OptimalReply): Miss[] {
  const whole = withWholeValues(model, values);
  const ofLimits = (name: string, { terms, lower, upper }: Omit<Constraint, "name">): Miss[] => {
    const value = valueAt(terms, values);
    const limit = lower && compare(value, lower) < 0 ? lower : upper && compare(value, upper) > 0 ? upper : null;
    if (limit === null) return [];
    const miss = between(value, limit);
    const allowances = (own: Tolerances): Allowance[] => [
      [own.feasibility, own.isRelative ? miss.scale : 1],
      ...byRounding(model, terms, own),
    ];
    return [{ what: `${name} is missed by`, ...miss, allowances }];
  };
  const fractional = model.variables.map(
    ({ name }, j): Miss => ({
      what: `${name} misses a whole number by`,
      by: toDouble(distance(values[j], whole[j])),
      scale: 1,
      allowances: (own) => [[own.integrality, 1]],
    }),
  );
  return [
    ...fractional.filter(({ by }) => by > 0),
    ...model.variables.flatMap((one, variable) =>
      ofLimits(`a bound of ${one.name}`, { ...one, terms: [{ variable, coefficient: ONE }] }),
    ),
    ...model.constraints.flatMap((row) => ofLimits(`row ${row.name}`, row)),
  ];
}

function wholeFault({ kind, reply, truth }: Charge): string {
  if (kind !== "wrong-status") return "it gave no answer";
  if (reply.status === "infeasible") return "a point is exactly feasible, and a tolerance could only admit more";
  return truth?.status === "infeasible" ? "no point is feasible" : "the objective is bounded";
}

/** "Unbounded" on an infeasible model is covered if it is true of the points that the solver may take for feasible. */
function coverOfStatus(
  { model, reply, truth, solve }: Charge,
  own: Tolerances,
): Pick<Violation, "covered" | "tolerances"> {
  if (reply.status !== "unbounded" || truth?.status !== "infeasible") return { covered: false };
  const tolerance = exactValue(own.feasibility[1]);
  const wider = widened(model, (_, limit) => (own.isRelative ? multiply(tolerance, scaleOf(limit, limit)) : tolerance));
  return { covered: solve(wider)?.status === "unbounded", tolerances: named([own.feasibility]) };
}
