/**
 * The models one step simpler than a given one, boldest step first. Each has fewer variables, or else fewer rows, or else
 * a plainer statement, or else smaller numbers, so shrinking always ends.
 */
import fc from "fast-check";
import { gcd } from "../../problem/integer.js";
import type { Constraint, Model, Term } from "../../problem/model.js";
import {
  ceil,
  compare,
  equal,
  floor,
  isInteger,
  negate,
  type Rational,
  rational,
  ZERO,
} from "../../problem/rational.js";
import { fixVariables, mapRow } from "./edit.js";

export function* simplerModels(model: Model): Generator<Model> {
  yield* fewerVariables(model);
  for (const dropped of chunks(model.constraints.length)) {
    yield { ...model, constraints: model.constraints.filter((_, i) => !dropped.includes(i)) };
  }
  yield* plainer(model);
  yield* smallerNumbers(model);
}

/** All, halves, quarters and so on down to single positions, so that a large model sheds its padding in few steps. */
export function* chunks(length: number): Generator<number[]> {
  const positions = [...Array(length).keys()];
  for (let size = length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let from = 0; from < length; from += size) yield positions.slice(from, from + size);
  }
}

function* fewerVariables(model: Model): Generator<Model> {
  const { variables } = model;
  if (variables.length <= 1) return;
  for (const dropped of chunks(variables.length)) {
    if (dropped.length < variables.length) yield fixVariables(model, new Map(dropped.map((j) => [j, ZERO])));
  }
  for (const [j, { lower, upper, integer }] of variables.entries()) {
    for (const bound of [lower, upper]) {
      if (!integer && bound !== null && !isInteger(bound)) yield fixVariables(model, new Map([[j, bound]]));
    }
    const values = new Set([1n, lower === null ? 0n : ceil(lower), upper === null ? 0n : floor(upper), 2n, 3n]);
    for (const value of values) if (value !== 0n) yield fixVariables(model, new Map([[j, rational(value)]]));
  }
}

/** Towards the standard form. */
function* plainer(model: Model): Generator<Model> {
  const { objective, variables, constraints } = model;
  if (model.sense === "min") {
    const terms = objective.terms.map((term) => ({ ...term, coefficient: negate(term.coefficient) }));
    yield { ...model, sense: "max", objective: { ...objective, terms, constant: negate(objective.constant) } };
  }
  for (const [j, variable] of variables.entries()) {
    if (variable.upper !== null) yield { ...model, variables: variables.with(j, { ...variable, upper: null }) };
    if (variable.lower === null) yield { ...model, variables: variables.with(j, { ...variable, lower: ZERO }) };
  }
  for (const [i, row] of constraints.entries()) {
    if (row.lower === null) continue;
    if (row.upper !== null) yield { ...model, constraints: constraints.with(i, { ...row, lower: null }) };
    const { terms, lower: upper } = mapRow(row, negate);
    yield { ...model, constraints: constraints.with(i, { ...row, terms, lower: null, upper }) };
  }
}

function* smallerNumbers(model: Model): Generator<Model> {
  const { objective, variables, constraints } = model;
  for (const constant of smaller(objective.constant)) yield { ...model, objective: { ...objective, constant } };
  for (const terms of smallerTerms(objective.terms)) yield { ...model, objective: { ...objective, terms } };
  for (const [i, row] of constraints.entries()) {
    for (const simpler of smallerRows(row)) yield { ...model, constraints: constraints.with(i, simpler) };
  }
  for (const [j, variable] of variables.entries()) {
    for (const limits of smallerLimits(variable)) {
      yield { ...model, variables: variables.with(j, { ...variable, ...limits }) };
    }
  }
}

function* smallerRows(row: Constraint): Generator<Constraint> {
  const common = row.terms.reduce((divisor, { coefficient }) => gcd(divisor, coefficient.numerator), 0n);
  const isLarge = row.terms.some(({ coefficient }) => coefficient.numerator ** 2n > 4n);
  // A whole row at once keeps its direction, which one entry at a time would lose.
  for (const divisor of isLarge ? new Set([common, 1000n, 10n, 2n]) : [common]) {
    if (divisor > 1n) yield mapRow(row, ({ numerator, denominator }) => rational(numerator / denominator / divisor));
  }
  for (const terms of smallerTerms(row.terms)) yield { ...row, terms };
  for (const limits of smallerLimits(row)) yield { ...row, ...limits };
}

function* smallerTerms(terms: readonly Term[]): Generator<readonly Term[]> {
  for (const [k, term] of terms.entries()) {
    for (const coefficient of smaller(term.coefficient)) {
      yield coefficient.numerator === 0n ? terms.toSpliced(k, 1) : terms.with(k, { ...term, coefficient });
    }
  }
}

type Limits = Pick<Constraint, "lower" | "upper">;

/** Never crosses a pair of limits, and moves those of an equation together. */
function* smallerLimits({ lower, upper }: Limits): Generator<Limits> {
  const ordered = (a: Rational | null, b: Rational | null): boolean => a === null || b === null || compare(a, b) <= 0;
  if (lower !== null && upper !== null && equal(lower, upper)) {
    for (const value of smaller(lower)) yield { lower: value, upper: value };
    return;
  }
  for (const value of lower === null ? [] : smaller(lower)) if (ordered(value, upper)) yield { lower: value, upper };
  for (const value of upper === null ? [] : smaller(upper)) if (ordered(lower, value)) yield { lower, upper: value };
}

const INTEGERS = fc.bigInt({ min: -(2n ** 1024n), max: 2n ** 1024n });

function* smaller(value: Rational): Generator<Rational> {
  if (!isInteger(value)) {
    yield* [floor(value), ceil(value), value.numerator].map((whole) => rational(whole));
    return;
  }
  const { numerator } = value;
  if (numerator === 0n) return;
  // Divisibility matters in these problems, so the smallest values are worth a try before bisection.
  const unit = numerator < 0n ? -1n : 1n;
  const tried = [0n, unit, 2n * unit, 3n * unit].filter((candidate) => candidate * unit < numerator * unit);
  for (const candidate of tried) yield rational(candidate);
  for (const { value: candidate } of INTEGERS.shrink(numerator, undefined)) {
    if (!tried.includes(candidate)) yield rational(candidate);
  }
}
