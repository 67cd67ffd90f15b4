/** Models that need every step of the standard form. */
import { valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model, Term, Variable } from "../../problem/model.js";
import { add, ONE, type Rational, rational, rationals, subtract, ZERO } from "../../problem/rational.js";
import { type Draw, times } from "./draw.js";

export function generalModel(draw: Draw): Model {
  const n = draw.count(1, 3);
  const point = draw.integers(n, -4, 4);
  const variables = point.map((value, j) => variableAround(draw, `x${j + 1}`, rational(value)));
  const constraints = times(draw.count(1, 3), () => rowNear(draw, terms(draw, n), point));
  // Mostly, rows stand in for missing bounds. Otherwise nearly every model with a free variable would be unbounded.
  for (const [variable, { lower, upper }] of variables.entries()) {
    if ((lower !== null && upper !== null) || draw.oneIn(4)) continue;
    constraints.push({ terms: [{ variable, coefficient: ONE }], ...around(draw, rational(point[variable])) });
  }
  return {
    name: "",
    sense: draw.pick(["min", "max"]),
    objective: { name: "obj", terms: terms(draw, n), constant: draw.oneIn(2) ? ZERO : decimal(draw, -9, 9) },
    variables,
    constraints: constraints.map((constraint, i) => ({ name: `r${i + 1}`, ...constraint })),
  };
}

function decimal(draw: Draw, least: number, most: number): Rational {
  return rational(draw.integer(least, most), draw.pick([1n, 1n, 1n, 2n, 2n, 5n]));
}

function terms(draw: Draw, n: number): Term[] {
  return times(n, (variable) => ({ variable, coefficient: decimal(draw, -5, 5) })).filter(
    ({ coefficient }) => coefficient.numerator !== 0n,
  );
}

function around(draw: Draw, value: Rational): { lower: Rational; upper: Rational } {
  return { lower: subtract(value, decimal(draw, 0, 5)), upper: add(value, decimal(draw, 0, 5)) };
}

function variableAround(draw: Draw, name: string, value: Rational): Variable {
  const { lower, upper } = around(draw, value);
  const limits = draw.pick([
    { lower, upper },
    { lower, upper },
    { lower, upper },
    { lower, upper: null },
    { lower: null, upper },
    { lower: null, upper: null },
    { lower: ZERO, upper: ONE },
    { lower: upper, upper },
  ]);
  return { name, integer: true, ...limits };
}

function rowNear(draw: Draw, terms: readonly Term[], point: readonly bigint[]): Omit<Constraint, "name"> {
  const value = valueAt(terms, rationals(point));
  const { lower, upper } = around(draw, value);
  const limits = draw.pick([
    { lower: null, upper },
    { lower, upper: null },
    { lower, upper },
    { lower: value, upper: value },
  ]);
  return { terms, ...limits };
}
