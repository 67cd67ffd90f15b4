/**
 * Mixed-integer rounding of an equation among the forms. Each form is measured from one of its limits, as t ≥ 0, so that
 * the equation reads Σ a·t = b. With f the fractional part of b, and a whole k near each a whose t is an integer, the
 * split is Σ k·t ≤ ⌊b⌋ or ≥ ⌊b⌋ + 1. On both sides, (1 − f) Σ k·t + Σ min(a − k, 0)·t ≤ (1 − f) ⌊b⌋.
 */
import type { Matrix } from "./guide.js";
import { type Sparse, Sum } from "./sum.js";

/** A vertex of the relaxation. The matrix has the variables' present bounds, and the arrays are by form. */
export interface Scene {
  readonly matrix: Matrix;
  readonly integer: Uint8Array;
  readonly values: Float64Array;
}

/** What a cut is to be proved from: on each side of the split, weights for the split itself and for some rows. */
export interface Proposal {
  readonly split: Sparse;
  readonly at: number;
  readonly sides: readonly { readonly splitWeight: number; readonly rows: Sparse }[];
  /** The variables that are measured from their upper bound. */
  readonly fromAbove: readonly number[];
}

export interface Estimated extends Proposal {
  /** The cut's coefficients, scaled to length 1, and the distance by which it removes the vertex. */
  readonly normal: Sparse;
  readonly depth: number;
}

interface Term {
  readonly form: number;
  readonly coefficient: number;
  readonly isInteger: boolean;
  readonly isFixed: boolean;
  /** t = sign · (form − limit) */
  sign: number;
  limit: number;
}

const LEAST_FRACTION = 1e-6;
const DIVISORS = 6;
const FLIPS = 20;

export class Rounder {
  readonly #scene: Scene;
  readonly #sum: Sum;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#sum = new Sum(scene.matrix.n);
  }

  /** Gomory's mixed-integer cut, if the equation is a row of the tableau. */
  asItStands(equation: Sum): Estimated | null {
    const terms = this.#termsOf(equation);
    return terms !== null && this.#merit(terms, 1) > 0 ? this.#cut(terms, 1) : null;
  }

  /** Tries divisors of the equation, and integers measured from their other bound, as Marchand and Wolsey do. */
  best(equation: Sum): Estimated | null {
    const { matrix, values } = this.#scene;
    const terms = this.#termsOf(equation) ?? [];
    const inside = terms.filter(
      ({ form, isInteger, limit }) => isInteger && form < matrix.n && Math.abs(values[form] - limit) > 1e-6,
    );
    let [divisor, merit] = [0, 0];
    const improves = (tried: number): boolean => {
      const own = this.#merit(terms, tried);
      if (!(own > merit + 1e-9)) return false;
      [divisor, merit] = [tried, own];
      return true;
    };
    [...new Set(inside.map(({ coefficient }) => Math.abs(coefficient)))].slice(0, DIVISORS).forEach(improves);
    if (divisor === 0) return null;
    [divisor / 2, divisor / 4, divisor / 8].forEach(improves);
    for (const term of inside.slice(0, FLIPS)) {
      const { form, sign, limit } = term;
      term.sign = -sign;
      term.limit = sign > 0 ? matrix.upper[form] : matrix.lower[form];
      if (!improves(divisor)) Object.assign(term, { sign, limit });
    }
    return this.#cut(terms, divisor);
  }

  /** Each from its nearer limit. Null if a form has none. */
  #termsOf(equation: Sum): Term[] | null {
    const { matrix, values, integer } = this.#scene;
    const terms: Term[] = [];
    for (const form of equation.support) {
      const coefficient = equation.values[form];
      if (coefficient === 0) continue;
      const [lower, upper] = [matrix.lower[form], matrix.upper[form]];
      const sign = values[form] - lower <= upper - values[form] ? 1 : -1;
      const limit = sign > 0 ? lower : upper;
      if (!Number.isFinite(limit)) return null;
      const isFixed = lower === upper;
      terms.push({ form, coefficient, isInteger: integer[form] === 1 && !isFixed, isFixed, sign, limit });
    }
    return terms;
  }

  /** The cut's depth among the t. Not positive if the cut is of no use. */
  #merit(terms: readonly Term[], divisor: number): number {
    const { values } = this.#scene;
    const right = rightSide(terms, divisor);
    const fraction = right - Math.floor(right);
    if (!(fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION && Math.abs(right) < 1e9)) return 0;
    let excess = -Math.floor(right);
    let squares = 0;
    for (const { form, coefficient, isInteger, isFixed, sign, limit } of terms) {
      if (isFixed) continue;
      const rate = (sign * coefficient) / divisor;
      const whole = isInteger ? Math.ceil(rate - fraction) : 0;
      const rounded = whole + Math.min(rate - whole, 0) / (1 - fraction);
      excess += rounded * sign * (values[form] - limit);
      squares += rounded * rounded;
    }
    return excess > 1e-3 * fraction + 1e-8 ? excess / Math.sqrt(squares) : 0;
  }

  #cut(terms: readonly Term[], divisor: number): Estimated {
    const { matrix, values } = this.#scene;
    const sum = this.#sum;
    const add = (form: number, times: number): void =>
      form < matrix.n ? sum.add(form, times) : sum.addVector(matrix.rows, form - matrix.n, times);
    const right = rightSide(terms, divisor);
    const fraction = right - Math.floor(right);
    let at = Math.floor(right);
    sum.clear();
    const rests = terms.map(({ form, coefficient, isInteger, sign, limit }) => {
      const rate = (sign * coefficient) / divisor;
      const whole = isInteger ? Math.ceil(rate - fraction) : 0;
      if (whole !== 0) add(form, sign * whole);
      at += sign * whole * limit;
      return Math.abs(rate - whole) > 1e-11 * Math.abs(whole) ? rate - whole : 0;
    });
    const split = sum.sparse();

    const sides = [1 - fraction, -fraction].map((splitWeight) => ({
      splitWeight,
      rows: { support: [] as number[], values: [] as number[] },
    }));
    let most = at;
    for (const [k, { form, isFixed, sign, limit }] of terms.entries()) {
      const isBelow = rests[k] < 0 && !isFixed;
      if (isBelow) {
        add(form, (sign * rests[k]) / (1 - fraction));
        most += (sign * rests[k] * limit) / (1 - fraction);
      }
      if (form < matrix.n || rests[k] === 0) continue;
      const { rows } = sides[isBelow ? 0 : 1];
      rows.support.push(form);
      rows.values.push((isBelow ? sign : -sign) * rests[k]);
    }
    const { support, values: coefficients } = sum.sparse();
    const length = Math.sqrt(coefficients.reduce((squares, each) => squares + each * each, 0));
    return {
      split,
      at,
      sides,
      fromAbove: terms.filter(({ form, sign }) => form < matrix.n && sign < 0).map(({ form }) => form),
      normal: { support, values: coefficients.map((each) => each / length) },
      depth: support.reduce((excess, j, k) => excess + coefficients[k] * values[j], -most) / length,
    };
  }
}

function rightSide(terms: readonly Term[], divisor: number): number {
  let sum = 0;
  for (const { coefficient, limit } of terms) sum -= coefficient * limit;
  return sum / divisor;
}
