import type { Model } from "../model.js";
import { add, divide, type Rational, ZERO } from "../rational.js";
import { decimalScale, inDecimals, roundBounds, scaleTerms, splitRanges, uncrossBounds } from "./restate/steps.js";

/** The original objective is `constant` + this model's objective / `scale`. */
export interface Portable {
  /** The same variables in the same order, called x1…, and rows called r1…. */
  readonly model: Model;
  /** 1, unless the objective has a coefficient that no decimal holds. */
  readonly scale: Rational;
  readonly constant: Rational;
}

export interface PortableOptions {
  /** GLPK solves nothing with a fractional bound on an integer. Without this, a solver's own rounding is tested. */
  readonly wholeBounds?: boolean;
}

/** An equivalent model with plain names, decimal numbers, and no constant, range, free row or crossed bounds. */
export function portable(original: Model, { wholeBounds = false }: PortableOptions = {}): Portable {
  const { terms, constant } = original.objective;
  const scale = decimalScale(terms);
  const restated: Model = {
    name: "",
    sense: original.sense,
    objective: { name: "obj", terms: scaleTerms(terms, scale), constant: ZERO },
    variables: original.variables.map((variable, j) => ({
      ...roundBounds(variable, () => wholeBounds),
      name: `x${j + 1}`,
    })),
    constraints: original.constraints,
  };
  const model = splitRanges(uncrossBounds(inDecimals(restated)));
  const constraints = model.constraints.map((row, i) => ({ ...row, name: `r${i + 1}` }));
  return { model: { ...model, constraints }, scale, constant };
}

/** The original model's objective value, from the portable one's. */
export function originalObjective({ scale, constant }: Portable, value: Rational): Rational {
  return add(constant, divide(value, scale));
}
