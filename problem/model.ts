import { InputError } from "./input-error.js";
import type { Rational } from "./rational.js";

/** A linear program as its user states it. A null limit is infinite. */
export interface Model {
  readonly name: string;
  readonly sense: "min" | "max";
  readonly objective: Objective;
  /** Names are distinct. Everything else refers to a variable by its position here. */
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

export interface Variable {
  readonly name: string;
  readonly lower: Rational | null;
  readonly upper: Rational | null;
  readonly integer: boolean;
}

/** In a list of terms, no variable occurs twice and no coefficient is zero. */
export interface Term {
  readonly variable: number;
  readonly coefficient: Rational;
}

export interface Objective {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly constant: Rational;
}

/** lower ≤ Σ terms ≤ upper; an equation has both the same. */
export interface Constraint {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

const NAMES_SHOWN = 10;

/** Refuses a model with continuous variables, by name. */
export function requireInteger(model: Model): Model {
  if (model.variables.every((variable) => variable.integer)) return model;
  const names = model.variables.filter((variable) => !variable.integer).map((variable) => variable.name);
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  throw new InputError(
    `only pure integer programs can be solved, and these variables are continuous: ` +
      `${names.slice(0, NAMES_SHOWN).join(", ")}${rest}. Declare them integer, or pass --assume-integer`,
  );
}

export function assumeInteger(model: Model): Model {
  return { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: true })) };
}
