/** The rows of a VIPR certificate, and the relations between them. */
import { lcm } from "../../problem/integer.js";
import { add, compare, multiply, type Rational, rational, sign, ZERO } from "../../problem/rational.js";

/** Numbers by index, none of them zero. */
export type Sparse = ReadonlyMap<number, Rational>;

/** Σ values[j] · x_j / denominator. No value is zero, and the denominator is positive. */
export interface LeftSide {
  readonly values: ReadonlyMap<number, bigint>;
  readonly denominator: bigint;
}

/** ≥, = and ≤. */
export type Sense = 1 | 0 | -1;

export interface Row {
  readonly left: LeftSide;
  readonly sense: Sense;
  readonly right: Rational;
}

export const NOTHING: LeftSide = { values: new Map(), denominator: 1n };

export function leftSideOf(coefficients: Sparse): LeftSide {
  if (coefficients.size === 0) return NOTHING;
  let denominator = 1n;
  for (const coefficient of coefficients.values()) denominator = lcm(denominator, coefficient.denominator);
  const values = new Map<number, bigint>();
  for (const [j, coefficient] of coefficients)
    values.set(j, coefficient.numerator * (denominator / coefficient.denominator));
  return { values, denominator };
}

export function sameLeftSide(a: LeftSide, b: LeftSide): boolean {
  if (a.values.size !== b.values.size) return false;
  for (const [j, value] of a.values)
    if (value * b.denominator !== (b.values.get(j) ?? 0n) * a.denominator) return false;
  return true;
}

/** Whether the left side is an integer at every point, given which variables are. */
export function isIntegral({ values, denominator }: LeftSide, integers: ReadonlySet<number>): boolean {
  for (const [j, value] of values) if (!integers.has(j) || value % denominator !== 0n) return false;
  return true;
}

export function evaluate({ values, denominator }: LeftSide, point: Sparse): Rational {
  let sum = ZERO;
  for (const [j, value] of values) sum = add(sum, multiply(rational(value), point.get(j) ?? ZERO));
  return rational(sum.numerator, sum.denominator * denominator);
}

/** Whether the row is true when its left side has this value. */
export function holds({ sense, right }: Row, value: Rational): boolean {
  const side = compare(value, right);
  return side === 0 || side === sense;
}

function isAbsurd(row: Row): boolean {
  return row.left.values.size === 0 && !holds(row, ZERO);
}

/** Whether a is absurd, or has b's left side and is at least as tight. Nothing is scaled. */
export function dominates(a: Row, b: Row): boolean {
  return isAbsurd(a) || ((a.sense === 0 || a.sense === b.sense) && holds(b, a.right) && sameLeftSide(a.left, b.left));
}

/** Σ weight · row; null if that adds a ≥ to a ≤. */
export function combine(terms: readonly (readonly [Row, Rational])[]): Row | null {
  let sense = 0;
  let denominator = 1n;
  for (const [row, weight] of terms) {
    const direction = row.sense * sign(weight);
    if (direction * sense < 0) return null;
    sense ||= direction;
    denominator = lcm(denominator, weight.denominator * lcm(row.left.denominator, row.right.denominator));
  }
  const values = new Map<number, bigint>();
  let right = 0n;
  for (const [row, weight] of terms) {
    const scaled = weight.numerator * (denominator / weight.denominator);
    const factor = scaled / row.left.denominator;
    for (const [j, value] of row.left.values) values.set(j, (values.get(j) ?? 0n) + factor * value);
    right += (scaled / row.right.denominator) * row.right.numerator;
  }
  for (const [j, value] of values) if (value === 0n) values.delete(j);
  return { left: { values, denominator }, sense: sense as Sense, right: rational(right, denominator) };
}
