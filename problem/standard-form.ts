import { InputError } from "./input-error.js";
import { lcm } from "./integer.js";
import { LIMITS } from "./limits.js";
import { isMixed, type Model, type Term } from "./model.js";
import { add, floor, multiply, ONE, type Rational, rational, subtract, ZERO } from "./rational.js";
import { offsetOf, type Substitution, substitutionsOf } from "./substitution.js";

/** Maximise c·x subject to A x ≤ b, x ≥ 0, with x integer or else its first `integers` entries. */
export interface StandardForm {
  readonly c: readonly bigint[];
  readonly A: readonly (readonly bigint[])[];
  readonly b: readonly bigint[];
  /** p, which is less than n. Absent if every variable is integer. */
  readonly integers?: number;
}

/** Where a row of A comes from: `scale` times one side of a constraint (negative for ≥), or an upper bound. */
export type RowOrigin =
  | { readonly kind: "constraint"; readonly constraint: number; readonly scale: bigint }
  /** An integer variable's is rounded down. A continuous variable's is multiplied by `scale`. */
  | { readonly kind: "upper-bound"; readonly variable: number; readonly scale?: bigint };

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
  const mixed = isMixed(model);
  const { substitutions, n, p } = substitutionsOf(model, mixed);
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
  model.variables.forEach(({ lower, upper, integer }, variable) => {
    if (lower === null || upper === null) return;
    if (mixed && !integer) {
      const { numerator, denominator: scale } = subtract(upper, lower);
      A.push(dense([{ variable, coefficient: ONE }], scale));
      b.push(numerator);
      origins.push({ kind: "upper-bound", variable, scale });
      return;
    }
    A.push(dense([{ variable, coefficient: ONE }], 1n));
    b.push(floor(upper) - substitutions[variable].offset);
    origins.push({ kind: "upper-bound", variable });
  });

  const { terms, constant } = model.objective;
  const objectiveScale = (model.sense === "max" ? 1n : -1n) * commonDenominator(terms);
  const objectiveOffset = add(constant, valueAtOffsets(terms, substitutions));
  const c = dense(terms, objectiveScale);
  return {
    form: mixed ? { c, A, b, integers: p } : { c, A, b },
    substitutions,
    origins,
    objectiveScale,
    objectiveOffset,
  };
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
    const offset = offsetOf(standardized.substitutions[j]);
    if (offset !== ZERO) point[j] = add(point[j], offset);
  }
  return point;
}

export function objectiveInModel({ objectiveScale, objectiveOffset }: Standardized, z: Rational): Rational {
  return add(objectiveOffset, rational(z.numerator, z.denominator * objectiveScale));
}

/** The model that a standard form is, with variables x1… and rows r1…. */
export function modelOf({ c, A, b, integers = c.length }: StandardForm): Model {
  return {
    name: "",
    sense: "max",
    objective: { name: "obj", terms: termsOf(c), constant: ZERO },
    variables: c.map((_, j) => ({ name: `x${j + 1}`, lower: ZERO, upper: null, integer: j < integers })),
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
    const offset = offsetOf(substitutions[variable]);
    if (offset !== ZERO) sum = add(sum, multiply(coefficient, offset));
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
