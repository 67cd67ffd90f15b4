import { InputError } from "./input-error.js";
import { divide, equal, isInteger, ONE, type Rational } from "./rational.js";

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

/**
 * The positions of the variables that their bounds, or an equation of their own, fix at an integer. Modelling tools
 * write a constant in this way, and it makes no difference whether such a variable is declared integer.
 */
export function fixedAtIntegers({ variables, constraints }: Model): Set<number> {
  const fixes = ({ lower, upper }: Variable | Constraint, coefficient: Rational): boolean =>
    lower !== null && upper !== null && equal(lower, upper) && isInteger(divide(lower, coefficient));
  return new Set([
    ...variables.flatMap((variable, j) => (fixes(variable, ONE) ? [j] : [])),
    ...constraints
      .filter((row) => row.terms.length === 1 && fixes(row, row.terms[0].coefficient))
      .map(({ terms }) => terms[0].variable),
  ]);
}

/** Those that are neither declared integer nor fixed at an integer. */
export function continuousVariables(model: Model): Variable[] {
  const fixed = fixedAtIntegers(model);
  return model.variables.filter(({ integer }, j) => !integer && !fixed.has(j));
}

/** Whether it has a continuous variable. A linear program counts as mixed. */
export function isMixed(model: Model): boolean {
  return !model.variables.every((variable) => variable.integer) && continuousVariables(model).length > 0;
}

/** The model with every variable marked integer. One with continuous variables is refused, by name. */
export function requireInteger(model: Model, why = "this command takes pure integer programs only"): Model {
  if (model.variables.every((variable) => variable.integer)) return model;
  const names = continuousVariables(model).map(({ name }) => name);
  if (names.length === 0) return assumeInteger(model);
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  throw new InputError(
    `${why}, and these variables are continuous: ` +
      `${names.slice(0, NAMES_SHOWN).join(", ")}${rest}. If they are meant to be integers, declare them so in the model`,
  );
}

export function assumeInteger(model: Model): Model {
  return { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: true })) };
}
