import { InputError } from "./input-error.js";
import { lcm } from "./integer.js";
import { LIMITS } from "./limits.js";
import { type Model, requireInteger, type Term } from "./model.js";
import { add, ceil, floor, multiply, ONE, type Rational, rational, subtract, ZERO } from "./rational.js";

/** Maximise c·x subject to A x ≤ b, x ≥ 0 integer. */
export interface StandardForm {
  readonly c: readonly bigint[];
  readonly A: readonly (readonly bigint[])[];
  readonly b: readonly bigint[];
}

/**
 * How a model's variable is made of the standard form's: offset + x[plus] − x[minus]. One with a lower bound has only
 * `plus`, one with just an upper bound only `minus`, and a free one both.
 */
export interface Substitution {
  readonly offset: bigint;
  readonly plus: number | null;
  readonly minus: number | null;
}

/** Where a row of A comes from: `scale` times one side of a constraint (negative for ≥), or a rounded upper bound. */
export type RowOrigin =
  | { readonly kind: "constraint"; readonly constraint: number; readonly scale: bigint }
  | { readonly kind: "upper-bound"; readonly variable: number };

/** A standard form with the way back. The model's objective is objectiveOffset + c·x / objectiveScale. */
export interface Standardized {
  readonly form: StandardForm;
  readonly substitutions: readonly Substitution[];
  readonly origins: readonly RowOrigin[];
  /** Negative for a minimisation. */
  readonly objectiveScale: bigint;
  readonly objectiveOffset: Rational;
}

/** Loses nothing. A model that is in standard form already keeps its rows, their order and their numbers. */
export function standardize(model: Model): Standardized {
  requireInteger(model);
  let n = 0;
  const substitutions = model.variables.map(({ lower, upper }): Substitution => {
    if (lower !== null) return { offset: ceil(lower), plus: n++, minus: null };
    if (upper !== null) return { offset: floor(upper), plus: null, minus: n++ };
    return { offset: 0n, plus: n++, minus: n++ };
  });
  requireRoom(model);

  const zeros: bigint[] = [];
  while (zeros.length < n) zeros.push(0n);
  const dense = (terms: readonly Term[], scale: bigint): bigint[] => {
    const row = zeros.slice();
    for (const { variable, coefficient } of terms) {
      const { plus, minus } = substitutions[variable];
      const value = scaled(coefficient, scale);
      if (plus !== null) row[plus] = value;
      if (minus !== null) row[minus] = -value;
    }
    return row;
  };

  const A: bigint[][] = [];
  const b: bigint[] = [];
  const origins: RowOrigin[] = [];
  model.constraints.forEach(({ terms, lower, upper }, constraint) => {
    const shift = valueAtOffsets(terms, substitutions);
    const addSide = (limit: Rational, direction: bigint): void => {
      const rightSide = shift === ZERO ? limit : subtract(limit, shift);
      const scale = direction * lcm(commonDenominator(terms), rightSide.denominator);
      A.push(dense(terms, scale));
      b.push(scaled(rightSide, scale));
      origins.push({ kind: "constraint", constraint, scale });
    };
    if (upper !== null) addSide(upper, 1n);
    if (lower !== null) addSide(lower, -1n);
  });
  model.variables.forEach(({ lower, upper }, variable) => {
    if (lower === null || upper === null) return;
    A.push(dense([{ variable, coefficient: ONE }], 1n));
    b.push(floor(upper) - substitutions[variable].offset);
    origins.push({ kind: "upper-bound", variable });
  });

  const { terms, constant } = model.objective;
  const objectiveScale = (model.sense === "max" ? 1n : -1n) * commonDenominator(terms);
  const objectiveOffset = add(constant, valueAtOffsets(terms, substitutions));
  return { form: { c: dense(terms, objectiveScale), A, b }, substitutions, origins, objectiveScale, objectiveOffset };
}

/** A direction of the standard form, in the model's variables. */
export function directionInModel({ substitutions }: Standardized, x: readonly Rational[]): Rational[] {
  return substitutions.map(({ plus, minus }) => {
    const value = plus === null ? ZERO : x[plus];
    return minus === null ? value : subtract(value, x[minus]);
  });
}

export function pointInModel(standardized: Standardized, x: readonly Rational[]): Rational[] {
  const point = directionInModel(standardized, x);
  for (let j = 0; j < point.length; j++) {
    const { offset } = standardized.substitutions[j];
    if (offset !== 0n) point[j] = add(point[j], rational(offset));
  }
  return point;
}

export function objectiveInModel({ objectiveScale, objectiveOffset }: Standardized, z: Rational): Rational {
  return add(objectiveOffset, rational(z.numerator, z.denominator * objectiveScale));
}

/** The model that a standard form is, with variables x1… and rows r1…. */
export function modelOf({ c, A, b }: StandardForm): Model {
  return {
    name: "",
    sense: "max",
    objective: { name: "obj", terms: termsOf(c), constant: ZERO },
    variables: c.map((_, j) => ({ name: `x${j + 1}`, lower: ZERO, upper: null, integer: true })),
    constraints: A.map((row, i) => ({ name: `r${i + 1}`, terms: termsOf(row), lower: null, upper: rational(b[i]) })),
  };
}

export function termsOf(row: readonly bigint[]): Term[] {
  const terms: Term[] = [];
  for (let j = 0; j < row.length; j++) if (row[j] !== 0n) terms.push({ variable: j, coefficient: rational(row[j]) });
  return terms;
}

function scaled({ numerator, denominator }: Rational, scale: bigint): bigint {
  return scale === 1n ? numerator : numerator * (scale / denominator);
}

function commonDenominator(terms: readonly Term[]): bigint {
  return terms.reduce((multiple, { coefficient }) => lcm(multiple, coefficient.denominator), 1n);
}

function valueAtOffsets(terms: readonly Term[], substitutions: readonly Substitution[]): Rational {
  let sum = ZERO;
  for (const { variable, coefficient } of terms) {
    const { offset } = substitutions[variable];
    if (offset !== 0n) sum = add(sum, multiply(coefficient, rational(offset)));
  }
  return sum;
}

function tableauSize({ variables, constraints }: Model): [rows: number, columns: number] {
  let n = 0;
  let rows = 2;
  for (const { lower, upper } of constraints) rows += Number(lower !== null) + Number(upper !== null);
  for (const { lower, upper } of variables) {
    n += lower === null && upper === null ? 2 : 1;
    rows += Number(lower !== null && upper !== null);
  }
  return [n + rows, n + 1];
}

/** Whether the cutting-plane algorithms have room for the model. */
export function fitsTableau(model: Model): boolean {
  const [rows, columns] = tableauSize(model);
  return rows * columns <= LIMITS.tableauCells;
}

function requireRoom(model: Model): void {
  if (fitsTableau(model)) return;
  throw new InputError(
    `the tableau would have ${tableauSize(model).join(" × ")} cells, past the limit of ${LIMITS.tableauCells}`,
  );
}
