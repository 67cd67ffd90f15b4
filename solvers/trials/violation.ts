/** How large a failure is, and whether the solver's own tolerances allow it. This decides no verdict. */
import { exactValue, toDouble } from "../../oracle/answers/doubles.js";
import { distance, withWholeValues } from "../../oracle/answers/point.js";
import type { OptimalReply } from "../../oracle/answers/reply.js";
import { objectiveAt, valueAt } from "../../problem/evaluate.js";
import { type Constraint, isMixed, type Model, type Term } from "../../problem/model.js";
import { compare, multiply, ONE, type Rational, ZERO } from "../../problem/rational.js";
import type { Tolerance, Tolerances } from "../adapters/tolerances.js";
import type { Charge } from "./excuse.js";
import { around, scaleOf, size, weightAt, widened } from "./margins.js";

/** Plain JSON. */
export interface Violation {
  /** In words, as `row r1 is missed by`. */
  readonly what?: string;
  /** Null if the fault has no size, as a crash has none. */
  readonly absolute: number | null;
  /** As a share of the size of the row, or of the objective. */
  readonly relative: number | null;
  /** The rest is for a built-in solver: whether its tolerances cover it, how much they allow there, and which they are. */
  readonly covered?: boolean;
  readonly allowed?: number;
  readonly tolerances?: readonly string[];
  /** The reason, where it is no comparison with `allowed`. */
  readonly why?: string;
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
  if (measured.length > 0) {
    const worst = measured.reduce((a, b) => (weight(b) > weight(a) ? b : a));
    if (own === null || worst.covered || !isByRounding(charge, own)) return worst;
    const why = "the point would be feasible before its integer values were rounded";
    return { ...worst, covered: true, allowed: undefined, why, tolerances: named([own.integrality]) };
  }
  return { absolute: null, relative: null, ...(own && coverOfStatus(charge, own)) };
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

/** GLPK may work a continuous value out again after it has rounded the integers, so that another row shows the error. */
function isByRounding({ kind, model, reply, solve }: Charge, { rounds, integrality }: Tolerances): boolean {
  if (rounds !== "integers" || reply.status !== "optimal" || !isMixed(model)) return false;
  if (kind !== "infeasible-point" && kind !== "wrong-status") return false;
  const whole = withWholeValues(model, reply.values);
  const statusWithin = (radius: Rational): string | undefined => {
    const near = around(model, whole, () => radius).variables;
    const variables = model.variables.map((one, j) => ({ ...(one.integer ? near[j] : one), integer: false }));
    return solve({ ...model, variables, objective: { ...model.objective, terms: [] } })?.status;
  };
  return statusWithin(ZERO) === "infeasible" && statusWithin(exactValue(integrality[1])) === "optimal";
}

function coverOfStatus({ kind, model, reply, truth, point, solve }: Charge, own: Tolerances): Partial<Violation> {
  if (kind !== "wrong-status") return { covered: false, why: `no tolerance allows a ${kind}` };
  if (reply.status === "infeasible") {
    const largest = Math.max(0, ...model.constraints.map(({ terms }) => toDouble(weightAt(terms, point ?? []))));
    const isCoarse = !own.isRelative && largest * Number.EPSILON > own.feasibility[1];
    const caveat = `. But a row's terms reach ${largest.toExponential(0)}, where doubles are coarser than ${named([own.feasibility])}`;
    return {
      covered: false,
      why: `a point is exactly feasible, and a tolerance only admits more${isCoarse ? caveat : ""}`,
    };
  }
  if (truth?.status !== "infeasible") return { covered: false, why: "the objective is bounded" };
  const tolerance = exactValue(own.feasibility[1]);
  const wider = widened(model, (_, limit) => (own.isRelative ? multiply(tolerance, scaleOf(limit, limit)) : tolerance));
  const covered = solve(wider)?.status === "unbounded";
  const why = `it is ${covered ? "" : "not "}unbounded when each row and bound is widened`;
  return { covered, why, tolerances: named([own.feasibility]) };
}
