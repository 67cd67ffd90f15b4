/** A model and a reply in plain doubles, which is what the JavaScript solvers take and give. */
import type { Model, Term } from "../../problem/model.js";
import { add, type Rational } from "../../problem/rational.js";
import { exactValue, toDouble } from "./doubles.js";
import { crash, type Reply } from "./reply.js";

/** A missing limit is ±Infinity. */
export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

export type NumericTerms = readonly (readonly [variable: number, coefficient: number])[];

/** Without names, and without the objective's constant, which few solvers take. */
export interface NumericModel {
  readonly sense: "min" | "max";
  readonly costs: NumericTerms;
  readonly variables: readonly (Interval & { readonly integer: boolean })[];
  readonly rows: readonly (Interval & { readonly terms: NumericTerms })[];
}

export type NumericReply =
  | { readonly status: "optimal"; readonly objective: number; readonly values: readonly number[] }
  | Exclude<Reply, { status: "optimal" }>;

/** Each number becomes the nearest double. */
export function toNumeric({ sense, objective, variables, constraints }: Model): NumericModel {
  const pairs = (terms: readonly Term[]): NumericTerms =>
    terms.map((term) => [term.variable, toDouble(term.coefficient)]);
  const interval = (lower: Rational | null, upper: Rational | null): Interval => ({
    lower: lower === null ? -Infinity : toDouble(lower),
    upper: upper === null ? Infinity : toDouble(upper),
  });
  return {
    sense,
    costs: pairs(objective.terms),
    variables: variables.map(({ lower, upper, integer }) => ({ ...interval(lower, upper), integer })),
    rows: constraints.map(({ lower, upper, terms }) => ({ ...interval(lower, upper), terms: pairs(terms) })),
  };
}

/** Puts the objective's constant back. */
export function fromNumeric(model: Model, reply: NumericReply): Reply {
  if (reply.status !== "optimal") return reply;
  const { objective, values } = reply;
  const unfit = [objective, ...values].find((value) => !Number.isFinite(value));
  if (unfit !== undefined) return crash(`it answered "optimal" with the number ${unfit}`);
  return {
    status: "optimal",
    objective: add(exactValue(objective), model.objective.constant),
    values: values.map(exactValue),
  };
}
