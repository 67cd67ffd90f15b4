import type { NumericModel, NumericReply } from "../../oracle/answers/numeric.js";

/** The shape that yalps took from javascript-lp-solver: each variable lists its coefficients, by the name of the row. */
export interface Columns {
  readonly constraints: Record<string, { readonly min?: number; readonly max?: number; readonly equal?: number }>;
  readonly variables: Record<string, Record<string, number>>;
}

export const OBJECTIVE = "objective";

/** Variable j is `x${j}`. It has no place for bounds, so the model must have them as rows. */
export function toColumns({ costs, variables, rows }: NumericModel): Columns {
  const columns: Record<string, number>[] = variables.map(() => ({ [OBJECTIVE]: 0 }));
  for (const [j, cost] of costs) columns[j][OBJECTIVE] = cost;
  const constraints = rows.map(({ terms, lower, upper }, i) => {
    for (const [j, coefficient] of terms) columns[j][`r${i}`] = coefficient;
    const sides = { ...(lower > -Infinity && { min: lower }), ...(upper < Infinity && { max: upper }) };
    return [`r${i}`, lower === upper ? { equal: lower } : sides];
  });
  return {
    constraints: Object.fromEntries(constraints),
    variables: Object.fromEntries(columns.map((column, j) => [`x${j}`, column])),
  };
}

export function integerNames({ variables }: NumericModel): string[] {
  return variables.flatMap(({ integer }, j) => (integer ? [`x${j}`] : []));
}

/** Both solvers say "unbounded" as soon as the relaxation is, without looking for an integer point. */
export function unboundedRelaxation({ variables }: NumericModel): NumericReply {
  return { status: variables.some(({ integer }) => integer) ? "infeasible-or-unbounded" : "unbounded" };
}
