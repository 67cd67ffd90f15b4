/** Between exact numbers and doubles, with nothing rounded on the way. */
import { absolute, lcm } from "../../problem/integer.js";
import type { Constraint, Model, Term, Variable } from "../../problem/model.js";
import { ceil, equal, floor, multiply, ONE, type Rational, rational } from "../../problem/rational.js";

const LARGEST = 2n ** 53n;

/** The exact value of a finite double. */
export function exactly(value: number): Rational {
  if (!Number.isFinite(value)) throw new RangeError(`${value} is not a finite number`);
  let numerator = value;
  let denominator = 1n;
  while (!Number.isInteger(numerator)) {
    numerator *= 2;
    denominator *= 2n;
  }
  return { numerator: BigInt(numerator), denominator };
}

/** Past 2^53 a double holds some integers but not their neighbours, so those do not count as held. */
export function fitsDouble(value: Rational | null): boolean {
  if (value === null) return true;
  const { numerator, denominator } = value;
  return absolute(numerator) <= LARGEST && denominator <= LARGEST && (denominator & (denominator - 1n)) === 0n;
}

/** Exact if the value `fitsDouble`. */
export function toDouble({ numerator, denominator }: Rational): number {
  return Number(numerator) / Number(denominator);
}

/** The same integer points, between whole bounds. */
export function withWholeBounds(variable: Variable): Variable {
  const { lower, upper, integer } = variable;
  if (!integer) return variable;
  return { ...variable, lower: lower && rational(ceil(lower)), upper: upper && rational(floor(upper)) };
}

/** A model with the same feasible points, whose objective is `scale` times the first one's. */
export interface Scaled {
  readonly model: Model;
  readonly scale: Rational;
}

/** Scales to integers each row that needs it, so that doubles hold every number. Null if they still do not. */
export function forDoubles(model: Model): Scaled | null {
  const scale = scaleFor(model.objective.terms, [model.objective.constant]);
  const variables = model.variables.map((variable) => (limitsFit(variable) ? variable : withWholeBounds(variable)));
  if (scale === null || !variables.every(limitsFit)) return null;
  const constraints = [];
  for (const row of model.constraints) {
    const rowScale = scaleFor(row.terms, [row.lower, row.upper]);
    if (rowScale === null) return null;
    constraints.push(scaleRow(row, rowScale));
  }
  return { model: { ...scaleObjective(model, scale), variables, constraints }, scale };
}

function limitsFit({ lower, upper }: Variable): boolean {
  return fitsDouble(lower) && fitsDouble(upper);
}

type Others = readonly (Rational | null)[];

function numbersOf(terms: readonly Term[], others: Others): Rational[] {
  return [...terms.map((term) => term.coefficient), ...others.filter((value) => value !== null)];
}

/** The least factor that makes all these numbers whole. */
export function denominator(terms: readonly Term[], others: Others): Rational {
  return rational(numbersOf(terms, others).reduce((common, value) => lcm(common, value.denominator), 1n));
}

function scaleFor(terms: readonly Term[], others: Others): Rational | null {
  const numbers = numbersOf(terms, others);
  if (numbers.every(fitsDouble)) return ONE;
  const scale = denominator(terms, others);
  return numbers.every((value) => fitsDouble(multiply(value, scale))) ? scale : null;
}

/** For a positive scale. */
export function scaleRow(row: Constraint, scale: Rational): Constraint {
  if (equal(scale, ONE)) return row;
  const { name, terms, lower, upper } = row;
  return {
    name,
    terms: times(terms, scale),
    lower: lower && multiply(lower, scale),
    upper: upper && multiply(upper, scale),
  };
}

export function scaleObjective(model: Model, scale: Rational): Model {
  if (equal(scale, ONE)) return model;
  const { name, terms, constant } = model.objective;
  return { ...model, objective: { name, terms: times(terms, scale), constant: multiply(constant, scale) } };
}

function times(terms: readonly Term[], scale: Rational): Term[] {
  return terms.map(({ variable, coefficient }) => ({ variable, coefficient: multiply(coefficient, scale) }));
}
