/** A model's rows, bounds and objective at a point, exactly. */
import type { Decided } from "./answer.js";
import type { Model, Term } from "./model.js";
import {
  add,
  compare,
  equal,
  formatRational,
  isInteger,
  multiply,
  type Rational,
  rational,
  sign,
  ZERO,
} from "./rational.js";

export function valueAt(terms: readonly Term[], point: readonly Rational[]): Rational {
  let whole = 0n;
  let fractions = ZERO;
  for (const { variable, coefficient } of terms) {
    const value = point[variable];
    if (coefficient.denominator === 1n && value.denominator === 1n) whole += coefficient.numerator * value.numerator;
    else fractions = add(fractions, multiply(coefficient, value));
  }
  return fractions === ZERO ? rational(whole) : add(fractions, rational(whole));
}

export function objectiveAt({ objective }: Model, point: readonly Rational[]): Rational {
  return add(objective.constant, valueAt(objective.terms, point));
}

/** Whether objective value a is strictly better than b. */
export function isBetter({ sense }: Model, a: Rational, b: Rational): boolean {
  return sense === "max" ? compare(a, b) > 0 : compare(a, b) < 0;
}

interface Limited {
  readonly name: string;
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

function findInModel(
  model: Model,
  vector: readonly Rational[],
  fault: (value: Rational, limited: Limited) => string | null,
): string | null {
  const { variables, constraints } = model;
  if (vector.length !== variables.length) return `there are ${vector.length} values for ${variables.length} variables`;
  for (let j = 0; j < variables.length; j++) {
    const isFractional = variables[j].integer && !isInteger(vector[j]);
    const found = isFractional ? `is ${formatRational(vector[j])}, which is not whole` : fault(vector[j], variables[j]);
    if (found !== null) return `variable ${variables[j].name} ${found}`;
  }
  for (const constraint of constraints) {
    const found = fault(valueAt(constraint.terms, vector), constraint);
    if (found !== null) return `row ${constraint.name} ${found}`;
  }
  return null;
}

/** The first integrality, bound or row that the point breaks, in words; null if it is feasible. */
export function violation(model: Model, point: readonly Rational[]): string | null {
  return findInModel(model, point, (value, { lower, upper }) => {
    if (lower !== null && compare(value, lower) < 0) return `is ${formatRational(value)} < ${formatRational(lower)}`;
    if (upper !== null && compare(value, upper) > 0) return `is ${formatRational(value)} > ${formatRational(upper)}`;
    return null;
  });
}

/** Why this is no improving ray of the model; null if it is one. */
export function rayFault(model: Model, ray: readonly Rational[]): string | null {
  const blocked = findInModel(model, ray, (value, { lower, upper }) =>
    (lower !== null && sign(value) < 0) || (upper !== null && sign(value) > 0) ? "blocks the ray" : null,
  );
  if (blocked !== null) return blocked;
  return isBetter(model, valueAt(model.objective.terms, ray), ZERO) ? null : "the ray does not improve the objective";
}

/** What is wrong with an answer's own point, objective or ray. Optimality and infeasibility take a proof. */
export function witnessFault(model: Model, answer: Decided): string | null {
  if (answer.status === "infeasible") return null;
  const violated = violation(model, answer.point);
  if (violated !== null) return `at the point, ${violated}`;
  if (answer.status === "unbounded") return rayFault(model, answer.ray);
  const objective = objectiveAt(model, answer.point);
  if (equal(objective, answer.objective)) return null;
  return `the point gives ${formatRational(objective)}, not ${formatRational(answer.objective)}`;
}
