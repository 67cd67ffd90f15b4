/** Shorthand for the deep families. Their variables all run from 0 to a bound, so that few solvers lack anything for them. */
import type { Model } from "../../problem/model.js";
import { rational } from "../../problem/rational.js";
import { times } from "./draw.js";

/** A row of n entries, of which only those listed are not 0. */
export function sparse(n: number, entries: Iterable<readonly [variable: number, coefficient: bigint]>): bigint[] {
  const row = times(n, () => 0n);
  for (const [j, coefficient] of entries) row[j] += coefficient;
  return row;
}

export function sum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

/** The variables from position `integers` on are continuous. */
export function bounded(model: Model, uppers: readonly bigint[], integers = uppers.length): Model {
  const variables = model.variables.map((one, j) => ({ ...one, upper: rational(uppers[j]), integer: j < integers }));
  return { ...model, variables };
}
