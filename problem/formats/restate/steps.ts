/** Changes to a model that keep its variables and its feasible points. */
import { InputError } from "../../input-error.js";
import { lcm } from "../../integer.js";
import type { Constraint, Model, Term, Variable } from "../../model.js";
import { isDecimal } from "../../number-text.js";
import {
  ceil,
  compare,
  equal,
  floor,
  formatRational,
  multiply,
  negate,
  ONE,
  type Rational,
  rational,
  ZERO,
} from "../../rational.js";
import { freshName, quoted } from "../draft.js";

type Limited = Pick<Constraint, "lower" | "upper">;

export function isFixed({ lower, upper }: Limited): boolean {
  return lower !== null && upper !== null && equal(lower, upper);
}

export function isCrossed({ lower, upper }: Limited): boolean {
  return lower !== null && upper !== null && compare(lower, upper) > 0;
}

export function scaleTerms(terms: readonly Term[], scale: Rational): Term[] {
  return terms.map(({ variable, coefficient }) => ({ variable, coefficient: multiply(coefficient, scale) }));
}

/** 1 if decimals hold all these numbers, and otherwise the least factor that makes them whole. */
export function decimalScale(terms: readonly Term[], ...limits: (Rational | null)[]): Rational {
  const numbers = [...terms.map(({ coefficient }) => coefficient), ...limits.filter((limit) => limit !== null)];
  return numbers.every(isDecimal)
    ? ONE
    : rational(numbers.reduce((scale, { denominator }) => lcm(scale, denominator), 1n));
}

/** Rounds inwards those bounds of an integer variable that `picked` picks. */
export function roundBounds(variable: Variable, picked: (bound: Rational) => boolean): Variable {
  const round = (bound: Rational | null, whole: (value: Rational) => bigint): Rational | null =>
    bound !== null && variable.integer && picked(bound) ? rational(whole(bound)) : bound;
  return { ...variable, lower: round(variable.lower, ceil), upper: round(variable.upper, floor) };
}

/** The model in numbers that a file can hold. Scaling the objective would change the optimum, so that is refused. */
export function inDecimals(model: Model): Model {
  const { terms, constant } = model.objective;
  const endless = [constant, ...terms.map(({ coefficient }) => coefficient)].find((value) => !isDecimal(value));
  if (endless !== undefined) {
    const factor = formatRational(decimalScale(terms, constant));
    throw new InputError(
      `the objective has ${formatRational(endless)}, which no decimal holds; multiply it by ${factor}`,
    );
  }
  const variables = model.variables.map((original) => {
    const variable = roundBounds(original, (bound) => !isDecimal(bound));
    if (equal(decimalScale([], variable.lower, variable.upper), ONE)) return variable;
    throw new InputError(`no decimal holds the bound of the continuous variable ${quoted(variable.name)}`);
  });
  const constraints = model.constraints.map(({ name, terms, lower, upper }) => {
    const scale = decimalScale(terms, lower, upper);
    return {
      name,
      terms: scaleTerms(terms, scale),
      lower: lower && multiply(lower, scale),
      upper: upper && multiply(upper, scale),
    };
  });
  return { ...model, variables, constraints };
}

/** Leaves out the rows that limit nothing, and makes two rows of each range that `picked` picks. */
export function splitRanges(model: Model, picked: (row: Constraint) => boolean = () => true): Model {
  const taken = new Set(model.constraints.map(({ name }) => name));
  const constraints = model.constraints.flatMap((row): Constraint[] => {
    if (row.lower === null && row.upper === null) return [];
    if (row.lower === null || row.upper === null || isFixed(row) || !picked(row)) return [row];
    return [
      { ...row, name: freshName(`${row.name}_lower`, taken), upper: null },
      { ...row, name: freshName(`${row.name}_upper`, taken), lower: null },
    ];
  });
  return { ...model, constraints };
}

/** The same inequalities, with each bound that `picked` picks stated as a row instead. */
export function boundsToRows(model: Model, picked: (variable: Variable, side: keyof Limited) => boolean): Model {
  const taken = new Set(model.constraints.map(({ name }) => name));
  const constraints = [...model.constraints];
  const variables = model.variables.map((original, j) => {
    let variable = original;
    for (const side of ["lower", "upper"] as const) {
      if (original[side] === null || !picked(original, side)) continue;
      const name = freshName(`${original.name}_${side}`, taken);
      const terms = [{ variable: j, coefficient: ONE }];
      constraints.push({ name, terms, lower: null, upper: null, [side]: original[side] });
      variable = { ...variable, [side]: null };
    }
    return variable;
  });
  return { ...model, variables, constraints };
}

/** Solvers take crossed bounds for a mistake, or move one of them. As a row, the upper bound is merely infeasible. */
export function uncrossBounds(model: Model): Model {
  return boundsToRows(model, (variable, side) => side === "upper" && isCrossed(variable));
}

/** A term for every variable, zeros too. Readers number the variables as they meet them. */
export function objectiveInFull({ variables, objective }: Model): Term[] {
  const terms = variables.map((_, variable): Term => ({ variable, coefficient: ZERO }));
  for (const term of objective.terms) terms[term.variable] = term;
  return terms;
}

/** The same optimal points. A maximum changes its sign. */
export function asMinimization(model: Model): Model {
  if (model.sense === "min") return model;
  const { name, terms, constant } = model.objective;
  return {
    ...model,
    sense: "min",
    objective: { name, terms: scaleTerms(terms, negate(ONE)), constant: negate(constant) },
  };
}
