/** Models that differ from a given one by a tolerance. */
import { distance } from "../../oracle/answers/point.js";
import { valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import { add, compare, multiply, ONE, type Rational, sign, subtract, ZERO } from "../../problem/rational.js";

export function size(value: Rational): Rational {
  return distance(value, ZERO);
}

/** The sum of the terms' absolute values at a point. */
export function weightAt(terms: readonly Term[], point: readonly Rational[]): Rational {
  return terms.reduce((sum, term) => add(sum, size(multiply(term.coefficient, point[term.variable]))), ZERO);
}

/** Each limit of a row or a variable is moved outwards by its margin. */
export function widened(
  model: Model,
  margin: (terms: readonly Term[], limit: Rational, side: "lower" | "upper") => Rational,
): Model {
  const widen = <T extends Pick<Constraint, "lower" | "upper">>(limited: T, terms: readonly Term[]): T => ({
    ...limited,
    lower: limited.lower && subtract(limited.lower, margin(terms, limited.lower, "lower")),
    upper: limited.upper && add(limited.upper, margin(terms, limited.upper, "upper")),
  });
  return {
    ...model,
    variables: model.variables.map((one, variable) => widen(one, [{ variable, coefficient: ONE }])),
    constraints: model.constraints.map((row) => widen(row, row.terms)),
  };
}

/** The part of the model in which no variable is further from a point than its radius. */
export function around(model: Model, point: readonly Rational[], radius: (j: number) => Rational): Model {
  const variables = model.variables.map((one, j) => {
    const [lower, upper] = [subtract(point[j], radius(j)), add(point[j], radius(j))];
    return {
      ...one,
      lower: one.lower !== null && compare(one.lower, lower) > 0 ? one.lower : lower,
      upper: one.upper !== null && compare(one.upper, upper) < 0 ? one.upper : upper,
    };
  });
  return { ...model, variables };
}

/** The largest of 1 and the sizes of a row's value and of its limit, which is what a relative tolerance is a share of. */
export function scaleOf(value: Rational, limit: Rational): Rational {
  return [value, limit].map(size).reduce((a, b) => (compare(a, b) >= 0 ? a : b), ONE);
}

/** Each limit that one of the points misses by no more than the relative tolerance is moved out to that point. */
export function forgiving(model: Model, points: readonly (readonly Rational[])[], tolerance: Rational): Model {
  return points.reduce(
    (current, point) =>
      widened(current, (terms, limit, side) => {
        const value = valueAt(terms, point);
        const miss = side === "lower" ? subtract(limit, value) : subtract(value, limit);
        return sign(miss) > 0 && compare(miss, multiply(tolerance, scaleOf(value, limit))) <= 0 ? miss : ZERO;
      }),
    model,
  );
}
