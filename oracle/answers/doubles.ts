/** Between exact numbers and doubles. */
import { absolute, lcm } from "../../problem/integer.js";
import type { Constraint, Model, Term, Variable } from "../../problem/model.js";
import { formatDecimal, isDecimal } from "../../problem/number-text.js";
import { ceil, equal, floor, multiply, ONE, type Rational, rational } from "../../problem/rational.js";

const LARGEST = 2n ** 53n;
/** From here on, solvers read a number as infinity. */
const INFINITE = 1e20;

/** The exact value of a finite double. */
export function exactValue(value: number): Rational {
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

/** The nearest double, for any number that a file can hold. A quotient of two rounded numbers could miss it. */
export function toDouble(value: Rational): number {
  const { numerator, denominator } = value;
  const isLong = absolute(numerator) > LARGEST || denominator > LARGEST;
  return isLong && isDecimal(value) ? Number(formatDecimal(value)) : Number(numerator) / Number(denominator);
}

function everyNumber({ objective, variables, constraints }: Model, holds: (value: Rational) => boolean): boolean {
  return (
    numbersOf(objective.terms, []).every(holds) &&
    variables.every(({ lower, upper }) => numbersOf([], [lower, upper]).every(holds)) &&
    constraints.every(({ terms, lower, upper }) => numbersOf(terms, [lower, upper]).every(holds))
  );
}

/** Whether no number would turn into infinity or zero. */
export function isInRange(model: Model): boolean {
  return everyNumber(model, (value) => {
    const size = Math.abs(toDouble(value));
    return size < INFINITE && (size > 0 || value.numerator === 0n);
  });
}

export function needsRounding(model: Model): boolean {
  return !everyNumber(model, fitsDouble);
}

/** The model that a solver in doubles has, once it has read one that `isInRange`. */
export function inDoubles(model: Model): Model {
  const round = (value: Rational): Rational => exactValue(toDouble(value));
  const terms = (row: Pick<Constraint, "terms">): Term[] =>
    row.terms.map(({ variable, coefficient }) => ({ variable, coefficient: round(coefficient) }));
  const limits = ({ lower, upper }: Variable | Constraint): Pick<Constraint, "lower" | "upper"> => ({
    lower: lower && round(lower),
    upper: upper && round(upper),
  });
  return {
    ...model,
    objective: { ...model.objective, terms: terms(model.objective) },
    variables: model.variables.map((variable) => ({ ...variable, ...limits(variable) })),
    constraints: model.constraints.map((row) => ({ ...row, ...limits(row), terms: terms(row) })),
  };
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
  const rows = [...model.constraints];
  const variables = model.variables.map((one, variable): Variable => {
    if (limitsFit(one)) return one;
    if (one.integer) return withWholeBounds(one);
    // A bound cannot be scaled, and this one cannot be rounded inward. So it becomes a row.
    const { lower, upper } = one;
    let name = `${one.name}_bounds`;
    while (rows.some((row) => row.name === name)) name += "_";
    rows.push({ name, terms: [{ variable, coefficient: ONE }], lower, upper });
    return { ...one, lower: lower && rational(floor(lower)), upper: upper && rational(ceil(upper)) };
  });
  if (scale === null || !variables.every(limitsFit)) return null;
  const constraints = [];
  for (const row of rows) {
    const rowScale = scaleFor(row.terms, [row.lower, row.upper]);
    if (rowScale === null) return null;
    constraints.push(scaleConstraint(row, rowScale));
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
export function scaleConstraint(row: Constraint, scale: Rational): Constraint {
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
