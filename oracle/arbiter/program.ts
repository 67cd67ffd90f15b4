/** The arbiter's own view of a model. It owes nothing to the standard form, which it also judges. */
import { absolute, gcd, lcm } from "../../problem/integer.js";
import { fixedAtIntegers, type Model, type Term } from "../../problem/model.js";
import { ceil, divide, floor, multiply, negate, ONE, type Rational, rational } from "../../problem/rational.js";

/** Σ coefficients[k] · x[support[k]], in rising order of the variables and with no zero. */
export interface Form {
  readonly support: readonly number[];
  readonly coefficients: readonly bigint[];
  /** Σ |coefficients|, or 1 if that is zero. */
  readonly size: bigint;
  /** Whether all its variables are integer, and so its value is. No other form is ever rounded or branched on. */
  readonly integer: boolean;
}

/** A limit for each form; null is infinite. */
export interface Ranges {
  readonly lower: readonly (bigint | null)[];
  readonly upper: readonly (bigint | null)[];
}

/** Maximise one form over the points at which every form is within its range, and the integer variables are integers. */
export interface Program extends Ranges {
  readonly n: number;
  /** The n variables, then the model's constraints, then the objective, then any directions to branch on. */
  readonly forms: readonly Form[];
  readonly objective: number;
  /** Up to the objective: form = scale · the model's terms. Only the objective of a minimisation has a negative one. */
  readonly scales: readonly Rational[];
  /** So many of the rows, the last ones, are cuts. */
  readonly cuts?: number;
}

/** Which variables take only integer values. */
export function integersOf(model: Model): boolean[] {
  const declared = model.variables.map(({ integer }) => integer);
  if (declared.includes(false)) for (const j of fixedAtIntegers(model)) declared[j] = true;
  return declared;
}

/**
 * Every number becomes an integer. A form in integer variables is divided by the gcd of its coefficients and has its
 * limits rounded inward, which loses no point. Any other, a continuous variable too, is multiplied until its limits are whole.
 */
export function programOf(model: Model): Program {
  const { variables, constraints, objective, sense } = model;
  const integers = integersOf(model);
  const forms: Form[] = [];
  const scales: Rational[] = [];
  const lower: (bigint | null)[] = [];
  const upper: (bigint | null)[] = [];
  const append = (form: Form, scale: Rational, least: Rational | null, most: Rational | null): void => {
    forms.push(form);
    scales.push(scale);
    lower.push(least && ceil(times(least, scale)));
    upper.push(most && floor(times(most, scale)));
  };
  const appendRow = (stated: readonly Term[], least: Rational | null, most: Rational | null, negated = false): void => {
    const integer = stated.every(({ variable }) => integers[variable]);
    const terms = inRisingOrder(integer ? stated : stated.map((term) => inUnits(term, scales[term.variable])));
    const primitive = primitiveScale(terms);
    const positive = integer ? primitive : makingWhole(primitive, least, most);
    const scale = negated ? negate(positive) : positive;
    const support = terms.map(({ variable }) => variable);
    const coefficients = terms.map(({ coefficient }) => times(coefficient, scale).numerator);
    append({ support, coefficients, size: sizeOf(coefficients), integer }, scale, least, most);
  };

  for (const [j, { lower: least, upper: most }] of variables.entries()) {
    const integer = integers[j];
    append(
      { support: [j], coefficients: [1n], size: 1n, integer },
      integer ? ONE : makingWhole(ONE, least, most),
      least,
      most,
    );
  }
  for (const row of constraints) appendRow(row.terms, row.lower, row.upper);
  appendRow(objective.terms, null, null, sense === "min");
  return { n: variables.length, forms, objective: forms.length - 1, scales, lower, upper };
}

function times(value: Rational, scale: Rational): Rational {
  return scale === ONE ? value : multiply(value, scale);
}

function inUnits({ variable, coefficient }: Term, scale: Rational): Term {
  return { variable, coefficient: scale === ONE ? coefficient : divide(coefficient, scale) };
}

function inRisingOrder(terms: readonly Term[]): readonly Term[] {
  const rises = terms.every(({ variable }, k) => k === 0 || terms[k - 1].variable < variable);
  return rises ? terms : terms.toSorted((a, b) => a.variable - b.variable);
}

/** The least multiple of the scale that makes both limits integers. */
function makingWhole(scale: Rational, least: Rational | null, most: Rational | null): Rational {
  const multiple = lcm(least ? times(least, scale).denominator : 1n, most ? times(most, scale).denominator : 1n);
  return multiple === 1n ? scale : multiply(scale, rational(multiple));
}

/** The positive factor that makes the coefficients coprime integers. */
export function primitiveScale(terms: readonly Term[]): Rational {
  let multiple = 1n;
  let divisor = 0n;
  for (const { coefficient } of terms) {
    multiple = lcm(multiple, coefficient.denominator);
    if (divisor !== 1n) divisor = gcd(divisor, coefficient.numerator);
  }
  return multiple === 1n && divisor <= 1n ? ONE : rational(multiple, divisor);
}

function sizeOf(coefficients: readonly bigint[]): bigint {
  let size = 0n;
  for (const coefficient of coefficients) size += absolute(coefficient);
  return size || 1n;
}

/** The form with these coefficients on these integer variables. */
export function integerForm(variables: readonly number[], entries: readonly bigint[]): Form {
  const coefficients = entries.filter((entry) => entry !== 0n);
  return {
    support: variables.filter((_, k) => entries[k] !== 0n),
    coefficients,
    size: sizeOf(coefficients),
    integer: true,
  };
}

/** The form with these coefficients, each on another of the program's variables. */
export function formOf(
  { forms }: Program,
  entries: readonly (readonly [variable: number, coefficient: bigint])[],
): Form {
  const terms = entries.filter(([, coefficient]) => coefficient !== 0n).sort(([a], [b]) => a - b);
  const coefficients = terms.map(([, coefficient]) => coefficient);
  const support = terms.map(([j]) => j);
  return { support, coefficients, size: sizeOf(coefficients), integer: support.every((j) => forms[j].integer) };
}

export function coefficientOf({ support, coefficients }: Form, variable: number): bigint {
  const k = support.indexOf(variable);
  return k === -1 ? 0n : coefficients[k];
}

export function formAt({ support, coefficients }: Form, point: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < support.length; k++) if (point[support[k]] !== 0n) sum += coefficients[k] * point[support[k]];
  return sum;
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
