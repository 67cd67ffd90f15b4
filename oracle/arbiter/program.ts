/** The arbiter's own view of a model. It owes nothing to the standard form, which it also judges. */
import { InputError } from "../../problem/input-error.js";
import { absolute, gcd, lcm } from "../../problem/integer.js";
import { LIMITS } from "../../problem/limits.js";
import { type Model, requireInteger, type Term } from "../../problem/model.js";
import { ceil, floor, multiply, negate, type Rational, rational } from "../../problem/rational.js";

/** A linear form with integer coefficients, so its value at an integer point is an integer. */
export interface Form {
  readonly coefficients: readonly bigint[];
  /** The variables whose coefficient is not zero. */
  readonly support: readonly number[];
  /** Σ |coefficients|, or 1 if that is zero. */
  readonly size: bigint;
}

/** A limit for each form; null is infinite. */
export interface Ranges {
  readonly lower: readonly (bigint | null)[];
  readonly upper: readonly (bigint | null)[];
}

/** Maximise one form over the integer points at which every form is within its range. */
export interface Program extends Ranges {
  readonly n: number;
  /** The n variables, then the model's constraints, then the objective, then any directions to branch on. */
  readonly forms: readonly Form[];
  readonly objective: number;
  /** Up to the objective: form = scale · the model's terms. Only the objective of a minimisation has a negative one. */
  readonly scales: readonly Rational[];
}

/** Divides each row by the gcd of its coefficients and rounds its limits inward, which loses no integer point. */
export function programOf(model: Model): Program {
  const { variables, constraints, objective, sense } = requireInteger(model);
  const n = variables.length;
  if ((n + constraints.length) * n > LIMITS.tableauCells) {
    throw new InputError(
      `the rows would have ${n + constraints.length} × ${n} cells, past the limit of ${LIMITS.tableauCells}`,
    );
  }
  const forms: Form[] = [];
  const scales: Rational[] = [];
  const lower: (bigint | null)[] = [];
  const upper: (bigint | null)[] = [];
  const append = (terms: readonly Term[], scale: Rational, least: Rational | null, most: Rational | null): void => {
    const coefficients = new Array<bigint>(n).fill(0n);
    for (const { variable, coefficient } of terms) coefficients[variable] = multiply(coefficient, scale).numerator;
    forms.push(formOf(coefficients));
    scales.push(scale);
    lower.push(least && ceil(multiply(least, scale)));
    upper.push(most && floor(multiply(most, scale)));
  };
  const one = rational(1n);
  for (const [variable, bounds] of variables.entries())
    append([{ variable, coefficient: one }], one, bounds.lower, bounds.upper);
  for (const row of constraints) append(row.terms, primitiveScale(row.terms), row.lower, row.upper);
  const scale = primitiveScale(objective.terms);
  append(objective.terms, sense === "max" ? scale : negate(scale), null, null);
  return { n, forms, objective: forms.length - 1, scales, lower, upper };
}

/** The positive factor that makes the coefficients coprime integers. */
export function primitiveScale(terms: readonly Term[]): Rational {
  let multiple = 1n;
  let divisor = 0n;
  for (const { coefficient } of terms) {
    multiple = lcm(multiple, coefficient.denominator);
    if (divisor !== 1n) divisor = gcd(divisor, coefficient.numerator);
  }
  return rational(multiple, divisor || 1n);
}

export function formOf(coefficients: readonly bigint[]): Form {
  const support: number[] = [];
  let size = 0n;
  for (let j = 0; j < coefficients.length; j++) {
    if (coefficients[j] === 0n) continue;
    support.push(j);
    size += absolute(coefficients[j]);
  }
  return { coefficients, support, size: size || 1n };
}

/** A form whose range is empty, or −1. */
export function crossedForm({ lower, upper }: Ranges): number {
  return lower.findIndex((least, f) => least !== null && least > (upper[f] ?? least));
}

/** The program with more forms, which have no limits. */
export function withForms(program: Program, forms: readonly Form[]): Program {
  const none = forms.map(() => null);
  return {
    ...program,
    forms: [...program.forms, ...forms],
    lower: [...program.lower, ...none],
    upper: [...program.upper, ...none],
  };
}
