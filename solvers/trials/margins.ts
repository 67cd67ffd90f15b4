/** Models that differ from a given one by a tolerance. */
import { distance } from "../../oracle/answers/point.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import { add, compare, multiply, ONE, type Rational, subtract, ZERO } from "../../problem/rational.js";

export function size(value: Rational): Rational {
  return distance(value, ZERO);
}

/** The sum of the terms' absolute values at a point. */
export function weightAt(terms: readonly Term[], point: readonly Rational[]): Rational {
  return terms.reduce((sum, term) => add(sum, size(multiply(term.coefficient, point[term.variable]))), ZERO);
}

/** Each limit of a row or a variable is moved outwards by its margin. */
export function widened(model: Model, margin: (terms: readonly Term[], limit: Rational) => Rational): Model {
  const widen = <T extends Pick<Constraint, "lower" | "upper">>(limited: T, terms: readonly Term[]): T => ({
    ...limited,
    lower: limited.lower && subtract(limited.lower, margin(terms, limited.lower)),
    upper: limited.upper && add(limited.upper, margin(terms, limited.upper)),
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
