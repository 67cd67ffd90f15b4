/** Metamorphic relations: other models whose answers follow from a model's own, with no enumeration. */
import type { Decided } from "../../problem/answer.js";
import { lcm } from "../../problem/integer.js";
import type { Constraint, Model } from "../../problem/model.js";
import {
  add,
  ceil,
  divide,
  floor,
  multiply,
  ONE,
  type Rational,
  rational,
  sign,
  subtract,
  ZERO,
} from "../../problem/rational.js";
import type { Draw } from "./draw.js";
import { mapRow, type Replacement, substitute, tidy } from "./edit.js";

/** The answer's status and objective are the twin's. Its point is one optimum, of perhaps several. */
export interface Twin {
  readonly model: Model;
  readonly answer: Decided;
}

/** Null where it does not apply. */
export type Transformation = (model: Model, answer: Decided, draw: Draw) => Twin | null;

export const TRANSFORMATIONS = {
  permute(model, answer, draw) {
    const order = draw.shuffled([...model.variables.keys()]);
    const replacements = order.map((_, j): Replacement => ({ constant: ZERO, terms: [[order.indexOf(j), 1n]] }));
    const variables = order.map((j) => model.variables[j]);
    const permuted = substitute(model, variables, replacements);
    const move = (x: readonly Rational[]): Rational[] => order.map((j) => x[j]);
    return { model: { ...permuted, constraints: draw.shuffled(permuted.constraints) }, answer: moved(answer, move) };
  },

  "scale-rows"(model, answer, draw) {
    const constraints = model.constraints.map((row) => scaled(row, rational(draw.integer(1, 6), draw.integer(1, 2))));
    return { model: { ...model, constraints }, answer };
  },

  "duplicate-row"(model, answer, draw) {
    return model.constraints.length === 0 ? null : { model: withRow(model, draw.pick(model.constraints)), answer };
  },

  "redundant-row"(model, answer, draw) {
    const sum = combination(model, draw);
    return sum && { model: withRow(model, { ...sum, upper: add(sum.upper, rational(draw.integer(0, 2))) }), answer };
  },

  /** A combination of rows with integer coefficients, its right side rounded down. */
  "valid-cut"(model, answer, draw) {
    const sum = combination(model, draw);
    if (sum === null) return null;
    const divisor = rational(1n, draw.integer(2, 5));
    let upper = multiply(sum.upper, divisor);
    const terms = [];
    for (const { variable, coefficient } of sum.terms) {
      // Rounding a coefficient is paid for with the variable's bound.
      const { lower: least, upper: most, integer } = model.variables[variable];
      const exact = multiply(coefficient, divisor);
      // A continuous variable's goes all the way to 0, or the sum would be no integer.
      const whole = integer ? rational(least === null ? ceil(exact) : floor(exact)) : ZERO;
      const bound = integer ? (least ?? most) : sign(exact) > 0 ? least : most;
      if (bound === null) return null;
      upper = add(upper, multiply(subtract(whole, exact), bound));
      terms.push({ variable, coefficient: whole });
    }
    return { model: withRow(model, { terms: tidy(terms), lower: null, upper: rational(floor(upper)) }), answer };
  },

  /** x_j = y_j + shift */
  "shift-variable"(model, answer, draw) {
    if (model.variables.length === 0) return null;
    const j = draw.count(0, model.variables.length - 1);
    const shift = draw.integer(-9, 9);
    const { lower, upper } = model.variables[j];
    const less = (limit: Rational | null): Rational | null => limit && subtract(limit, rational(shift));
    const variables = model.variables.with(j, { ...model.variables[j], lower: less(lower), upper: less(upper) });
    return {
      model: substitute(model, variables, identity(model).with(j, { constant: rational(shift), terms: [[j, 1n]] })),
      answer: moved(
        answer,
        (x) => x.with(j, subtract(x[j], rational(shift))),
        (ray) => ray,
      ),
    };
  },

  /** x_j = y_j − factor · y_k. The bounds of x_j become a row. */
  unimodular(model, answer, draw) {
    if (model.variables.length < 2) return null;
    const [a, b] = draw.shuffled([...model.variables.keys()]);
    // An integer plus a multiple of a continuous variable would be no integer.
    const [j, k] = model.variables[a].integer && !model.variables[b].integer ? [b, a] : [a, b];
    const factor = draw.integer(1, 2);
    const [first, second] = [model.variables[j], model.variables[k]];
    const lower = first.lower && second.lower && add(first.lower, multiply(rational(factor), second.lower));
    const variables = model.variables.with(j, { ...first, lower, upper: null });
    const bounded =
      first.lower || first.upper ? withRow(model, { ...first, terms: [{ variable: j, coefficient: ONE }] }) : model;
    const replacement: Replacement = {
      constant: ZERO,
      terms: [
        [j, 1n],
        [k, -factor],
      ],
    };
    return {
      model: substitute(bounded, variables, identity(model).with(j, replacement)),
      answer: moved(answer, (x) => x.with(j, add(x[j], multiply(rational(factor), x[k])))),
    };
  },

  /** Asks for one step more than the optimum: 1, where the costs are integers. */
  "beat-optimum"(model, answer) {
    if (answer.status !== "optimal") return null;
    const { terms, constant } = model.objective;
    const step = rational(
      1n,
      terms.reduce((scale, { coefficient }) => lcm(scale, coefficient.denominator), 1n),
    );
    // With continuous variables the optimum is no multiple of the step, and its long denominator must not enter the row.
    const steps = divide(subtract(answer.objective, constant), step);
    const limits =
      model.sense === "max"
        ? { lower: multiply(rational(ceil(steps) + 1n), step), upper: null }
        : { lower: null, upper: multiply(rational(floor(steps) - 1n), step) };
    return { model: withRow(model, { terms, ...limits }), answer: { status: "infeasible" } };
  },
} satisfies Record<string, Transformation>;

type Move = (x: readonly Rational[]) => readonly Rational[];

function moved(answer: Decided, movePoint: Move, moveRay: Move = movePoint): Decided {
  if (answer.status === "infeasible") return answer;
  const point = movePoint(answer.point);
  return answer.status === "optimal" ? { ...answer, point } : { ...answer, point, ray: moveRay(answer.ray) };
}

function identity(model: Model): Replacement[] {
  return model.variables.map((_, j) => ({ constant: ZERO, terms: [[j, 1n]] }));
}

function scaled(row: Constraint, factor: Rational): Constraint {
  return mapRow(row, (value) => multiply(value, factor));
}

function withRow(model: Model, { terms, lower, upper }: Omit<Constraint, "name">): Model {
  let name = `r${model.constraints.length + 1}`;
  while (model.constraints.some((row) => row.name === name)) name += "_";
  return { ...model, constraints: [...model.constraints, { name, terms, lower, upper }] };
}

/** A nonnegative combination of two of the rows, each turned to read ≤. */
function combination(model: Model, draw: Draw): (Omit<Constraint, "name"> & { readonly upper: Rational }) | null {
  const sides = model.constraints.flatMap((row) => {
    const { terms, lower } = scaled(row, rational(-1n));
    return [
      ...(row.upper ? [{ terms: row.terms, upper: row.upper }] : []),
      ...(lower ? [{ terms, upper: lower }] : []),
    ];
  });
  if (sides.length === 0) return null;
  const [first, second] = [draw.pick(sides), draw.pick(sides)];
  return { terms: tidy([...first.terms, ...second.terms]), lower: null, upper: add(first.upper, second.upper) };
}
