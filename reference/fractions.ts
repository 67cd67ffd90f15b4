/** From fraction.js to the plain integers that everything outside reference/ works in. */
import type Fraction from "fraction.js";
import type { ScaledRow, ScaledTableau } from "../problem/cycle.js";
import { lcm } from "../problem/integer.js";
import type { Rational } from "../problem/rational.js";
import type { Row, Tableau } from "./tableau.js";

export function toRational(a: Fraction): Rational {
  return { numerator: a.s * a.n, denominator: a.d };
}

export function toScaledTableau(tableau: Tableau): ScaledTableau {
  let denominator = 1n;
  for (const row of tableau) for (const a of row) denominator = lcm(denominator, a.d);
  const scaled = (a: Fraction): bigint => (a.n === 0n ? 0n : a.s * a.n * (denominator / a.d));
  return { rows: tableau.map((row) => row.map(scaled)), denominator };
}

export function toScaledRow(row: Row): ScaledRow {
  const { rows, denominator } = toScaledTableau([row]);
  return { entries: rows[0], denominator };
}
