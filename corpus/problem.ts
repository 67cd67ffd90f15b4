/** Between a case's strings and the model and answer that they stand for. */
import type { Decided } from "../problem/answer.js";
import { InputError } from "../problem/input-error.js";
import type { Model, Term } from "../problem/model.js";
import { parseRational } from "../problem/number-text.js";
import { formatRational, type Rational } from "../problem/rational.js";
import type { AnyCase, Case } from "./case.js";

export function caseModel({
  id,
  problem: { sense, objective, variables, constraints },
}: Pick<AnyCase, "id" | "problem">): Model {
  const terms = (coefficients: readonly string[]): Term[] => {
    if (coefficients.length !== variables.length) {
      throw new InputError(
        `case ${id} has a row of ${coefficients.length} coefficients for ${variables.length} variables`,
      );
    }
    return coefficients
      .map((text, variable) => ({ variable, coefficient: exact(text) }))
      .filter(({ coefficient }) => coefficient.numerator !== 0n);
  };
  const limits = ({
    name,
    lower,
    upper,
  }: Case["problem"]["variables"][number]): Omit<Model["variables"][number], "integer"> => ({
    name,
    lower: lower === null ? null : exact(lower),
    upper: upper === null ? null : exact(upper),
  });
  return {
    name: id,
    sense,
    objective: { name: "obj", terms: terms(objective.coefficients), constant: exact(objective.constant) },
    variables: variables.map((variable) => ({
      ...limits(variable),
      integer: !("integer" in variable) || variable.integer,
    })),
    constraints: constraints.map((row) => ({ ...limits(row), terms: terms(row.coefficients) })),
  };
}

/** Null if the case's status, objective, point and proof do not belong together. */
export function caseAnswer({ status, objective, point, proof }: AnyCase): Decided | null {
  if (status === "infeasible") return objective === null && point === null ? { status } : null;
  if (point === null) return null;
  if (status === "optimal")
    return objective === null ? null : { status, objective: exact(objective), point: point.map(exact) };
  return objective === null && proof.kind === "ray"
    ? { status, point: point.map(exact), ray: proof.ray.map(exact) }
    : null;
}

/** Names are dropped: the variables become x1… and the rows r1…. */
export function problemOf({ sense, objective, variables, constraints }: Model): AnyCase["problem"] {
  const dense = (terms: readonly Term[]): string[] => {
    const row = variables.map(() => "0");
    for (const { variable, coefficient } of terms) row[variable] = formatRational(coefficient);
    return row;
  };
  const isPure = variables.every(({ integer }) => integer);
  const text = (limit: Rational | null): string | null => limit && formatRational(limit);
  return {
    sense,
    objective: { coefficients: dense(objective.terms), constant: formatRational(objective.constant) },
    variables: variables.map(({ lower, upper, integer }, j) => ({
      name: `x${j + 1}`,
      lower: text(lower),
      upper: text(upper),
      ...(!isPure && { integer }),
    })),
    constraints: constraints.map(({ terms, lower, upper }, i) => ({
      name: `r${i + 1}`,
      coefficients: dense(terms),
      lower: text(lower),
      upper: text(upper),
    })),
  };
}

/** The schema has let only numbers through. */
function exact(text: string): Rational {
  return parseRational(text) as Rational;
}
