/** Changes to a model that both shrinking and the metamorphic twins make. */
import type { Constraint, Model, Term } from "../../problem/model.js";
import { add, multiply, type Rational, rational, subtract, ZERO } from "../../problem/rational.js";

/** A variable, written in new ones. */
export interface Replacement {
  readonly constant: Rational;
  readonly terms: readonly (readonly [variable: number, coefficient: bigint])[];
}

/** Applies `change` to every coefficient and limit. */
export function mapRow(row: Constraint, change: (value: Rational) => Rational): Constraint {
  return {
    name: row.name,
    terms: tidy(row.terms.map(({ variable, coefficient }) => ({ variable, coefficient: change(coefficient) }))),
    lower: row.lower && change(row.lower),
    upper: row.upper && change(row.upper),
  };
}

/** Gathers like terms, drops zeros, and sorts by variable. */
export function tidy(terms: readonly Term[]): Term[] {
  const sums = new Map<number, Rational>();
  for (const { variable, coefficient } of terms) sums.set(variable, add(sums.get(variable) ?? ZERO, coefficient));
  return [...sums]
    .filter(([, coefficient]) => coefficient.numerator !== 0n)
    .sort(([a], [b]) => a - b)
    .map(([variable, coefficient]) => ({ variable, coefficient }));
}

/** The objective and rows with each old variable j replaced; `variables` are the new ones. */
export function substitute(model: Model, variables: Model["variables"], replacements: readonly Replacement[]): Model {
  const rewrite = (old: readonly Term[]): { terms: Term[]; constant: Rational } => {
    let constant = ZERO;
    const terms = old.flatMap(({ variable, coefficient }) => {
      const scaled = (factor: bigint): Rational => multiply(coefficient, rational(factor));
      constant = add(constant, multiply(coefficient, replacements[variable].constant));
      return replacements[variable].terms.map(([j, factor]) => ({ variable: j, coefficient: scaled(factor) }));
    });
    return { terms: tidy(terms), constant };
  };
  const objective = rewrite(model.objective.terms);
  return {
    ...model,
    variables,
    objective: { ...model.objective, ...objective, constant: add(model.objective.constant, objective.constant) },
    constraints: model.constraints.map(({ name, terms: old, lower, upper }) => {
      const { terms, constant } = rewrite(old);
      return { name, terms, lower: lower && subtract(lower, constant), upper: upper && subtract(upper, constant) };
    }),
  };
}

/** The model without these variables, each held at its value. */
export function fixVariables(model: Model, values: ReadonlyMap<number, Rational>): Model {
  let next = 0;
  const replacements = model.variables.map(
    (_, j): Replacement => ({ constant: values.get(j) ?? ZERO, terms: values.has(j) ? [] : [[next++, 1n]] }),
  );
  const remaining = model.variables.filter((_, j) => !values.has(j));
  return substitute(model, remaining, replacements);
}
