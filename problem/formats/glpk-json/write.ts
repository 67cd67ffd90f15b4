import { LosslessNumber, stringify } from "lossless-json";
import type { Constraint, Model, Term } from "../../model.js";
import { formatDecimal } from "../../number-text.js";
import { type Rational, ZERO } from "../../rational.js";
import { carryConstant } from "../restate/notes.js";
import { inDecimals, isFixed, objectiveInFull } from "../restate/steps.js";
import { GLP } from "./constants.js";

function number(value: Rational | null): LosslessNumber {
  return new LosslessNumber(formatDecimal(value ?? ZERO));
}

function limits(limited: Pick<Constraint, "lower" | "upper">): object {
  const { lower, upper } = limited;
  const withLower = upper === null ? GLP.LO : isFixed(limited) ? GLP.FX : GLP.DB;
  return { type: lower !== null ? withLower : upper === null ? GLP.FR : GLP.UP, lb: number(lower), ub: number(upper) };
}

export function writeGlpkJson(original: Model): string {
  const { model, notes } = carryConstant(inDecimals(original));
  const { variables } = model;
  const vars = (terms: readonly Term[]): object[] =>
    terms.map(({ variable, coefficient }) => ({ name: variables[variable].name, coef: number(coefficient) }));
  const direction = model.sense === "max" ? GLP.MAX : GLP.MIN;
  const document = {
    name: model.name,
    objective: { direction, name: model.objective.name, vars: vars(objectiveInFull(model)) },
    subjectTo: model.constraints.map((row) => ({ name: row.name, vars: vars(row.terms), bnds: limits(row) })),
    bounds: variables.map((variable) => ({ name: variable.name, ...limits(variable) })),
    generals: variables.filter(({ integer }) => integer).map(({ name }) => name),
    notes: notes.length === 0 ? undefined : notes,
  };
  return `${stringify(document, null, 2)}\n`;
}
