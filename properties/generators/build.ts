/** Shorthand for the families, whose data is integer. */
import type { Model } from "../../problem/model.js";
import { rational, ZERO } from "../../problem/rational.js";
import { termsOf } from "../../problem/standard-form.js";

export type Relation = "<=" | ">=" | "=";

export type IntegerRow = readonly [coefficients: readonly bigint[], relation: Relation, rightSide: bigint];

/** Variables x1… run from 0 to `upper`, and the rows are r1…. */
export function build(
  sense: Model["sense"],
  costs: readonly bigint[],
  rows: readonly IntegerRow[],
  upper: bigint | null,
): Model {
  const limit = upper === null ? null : rational(upper);
  return {
    name: "",
    sense,
    objective: { name: "obj", terms: termsOf(costs), constant: ZERO },
    variables: costs.map((_, j) => ({ name: `x${j + 1}`, lower: ZERO, upper: limit, integer: true })),
    constraints: rows.map(([coefficients, relation, rightSide], i) => ({
      name: `r${i + 1}`,
      terms: termsOf(coefficients),
      lower: relation === "<=" ? null : rational(rightSide),
      upper: relation === ">=" ? null : rational(rightSide),
    })),
  };
}
