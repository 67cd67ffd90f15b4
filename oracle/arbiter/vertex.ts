/** An optimal vertex of a model's relaxation, with its basis, in exact arithmetic. */
import { valueAt } from "../../problem/evaluate.js";
import type { Constraint, Model } from "../../problem/model.js";
import { divide, equal, type Rational, rational } from "../../problem/rational.js";
import { Effort, LimitReached } from "./effort.js";
import { solveRelaxation } from "./linear/relaxation.js";
import { crossedForm, programOf } from "./program.js";

/** One that is not basic is at that limit. */
export type BasisStatus = "basic" | "lower" | "upper";

export interface Vertex {
  readonly values: readonly Rational[];
  /** As many are not basic as there are variables, and those equations have one solution. */
  readonly basis: { readonly variables: readonly BasisStatus[]; readonly constraints: readonly BasisStatus[] };
}

/** Null if the relaxation has no optimum, or none at a vertex. */
export function optimalVertex(model: Model, expired?: () => boolean): Vertex | null | "expired" {
  const { variables, constraints } = model;
  const program = programOf({ ...model, variables: variables.map((one) => ({ ...one, integer: false })) });
  if (crossedForm(program) !== -1) return null;
  let optimum: ReturnType<typeof solveRelaxation>;
  try {
    optimum = solveRelaxation(program, new Effort({ expired }).tick);
  } catch (error) {
    if (error instanceof LimitReached) return "expired";
    throw error;
  }
  if (optimum.kind !== "optimum") return null;
  const { rows, columns, determinant } = optimum.basis;
  const values = optimum.values
    .slice(0, program.n)
    .map((value, j) => divide(rational(value, determinant), program.scales[j]));
  const basis = {
    variables: variables.map((one, j) => (columns.includes(j) ? "basic" : limitAt(one, values[j]))),
    constraints: constraints.map((row, i) =>
      rows.includes(program.n + i) ? limitAt(row, valueAt(row.terms, values)) : "basic",
    ),
  };
  // The simplex method may leave a free variable out of the basis.
  return [...basis.variables, ...basis.constraints].includes(null) ? null : ({ values, basis } as Vertex);
}

function limitAt({ lower, upper }: Pick<Constraint, "lower" | "upper">, value: Rational): BasisStatus | null {
  return lower && equal(lower, value) ? "lower" : upper && equal(upper, value) ? "upper" : null;
}
