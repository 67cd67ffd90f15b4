import type { Model, Term } from "../model.js";
import { formatRational, type Rational } from "../rational.js";
import { parseModel } from "./index.js";

/** A model in a few lines, written without the writers that are under test. */
export function sketch({ sense, objective, variables, constraints }: Model): string[] {
  const sum = (terms: readonly Term[]) =>
    terms.map(({ variable, coefficient }) => `${formatRational(coefficient)} ${variables[variable].name}`).join(", ");
  const span = (...ends: (Rational | null)[]) =>
    ends.map((end) => (end === null ? "" : formatRational(end))).join("..");
  return [
    `${sense} ${sum(objective.terms)}; ${formatRational(objective.constant)}`,
    ...constraints.map(({ name, terms, lower, upper }) => `${name}: ${sum(terms)} in ${span(lower, upper)}`),
    ...variables.map(({ name, lower, upper, integer }) => `${integer ? "int" : "real"} ${name} ${span(lower, upper)}`),
  ];
}

export function read(text: string): string[] {
  return sketch(parseModel(text).model);
}
