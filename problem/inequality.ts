/** Inequalities of the standard form, such as cuts, in the model's own variables. */
import { scaleRow } from "./cycle.js";
import { add, multiply, rational, rationals } from "./rational.js";
import type { Standardized } from "./standard-form.js";
import { offsetOf } from "./substitution.js";

/** g_0, g_1 … g_n for Σ g_j x_j ≤ g_0. */
export type Inequality = readonly bigint[];

/** Null if it treats the two parts of a free variable differently. */
export function inModel({ substitutions }: Standardized, [constant, ...g]: Inequality): Inequality | null {
  if (substitutions.some(({ plus, minus }) => plus !== null && minus !== null && g[plus] !== -g[minus])) return null;
  const own = substitutions.map(({ plus, minus }) => (plus === null ? -g[minus as number] : g[plus]));
  const shifts = own.map((entry, j) => multiply(rational(entry), offsetOf(substitutions[j])));
  return scaleRow([shifts.reduce(add, rational(constant)), ...rationals(own)]).entries;
}

/** The rows and the bounds of the relaxation. */
export function regionInModel(standardized: Standardized): Inequality[] {
  const { A, b, c } = standardized.form;
  const signs = c.map((_, j) => [0n, ...c.map((_, k) => (j === k ? -1n : 0n))]);
  const rows = [...A.map((row, i) => [b[i], ...row]), ...signs];
  return rows.map((row) => inModel(standardized, row)).filter((row) => row !== null);
}
