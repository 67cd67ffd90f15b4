/** A model as the rows of a certificate: its bounds, then its constraints, with their own numbers. */
import type { Model, Term } from "../../problem/model.js";
import { equal, multiply, ONE, type Rational, rational, sign, ZERO } from "../../problem/rational.js";
import { combine, type Fact } from "./derivation.js";

export interface GivenRow {
  readonly name: string;
  readonly sense: "L" | "E" | "G";
  readonly terms: readonly Term[];
  readonly right: Rational;
}

export interface Statement {
  readonly rows: readonly GivenRow[];
  readonly bounds: number;
  /** For each variable and then each constraint, the rows that give its limits. */
  readonly sides: readonly { readonly lower: number; readonly upper: number }[];
}

export function statementOf({ variables, constraints }: Model): Statement {
  const rows: GivenRow[] = [];
  const state = (
    name: string,
    terms: readonly Term[],
    lower: Rational | null,
    upper: Rational | null,
    isBound: boolean,
  ): Statement["sides"][number] => {
    const append = (sense: GivenRow["sense"], right: Rational | null, suffix: string): number => {
      if (right === null) return -1;
      const ambiguous = isBound || (sense !== "E" && lower !== null && upper !== null);
      return rows.push({ name: ambiguous ? name + suffix : name, sense, terms, right }) - 1;
    };
    if (lower === null || upper === null || !equal(lower, upper)) {
      return { lower: append("G", lower, "_lower"), upper: append("L", upper, "_upper") };
    }
    const row = append("E", lower, "_fixed");
    return { lower: row, upper: row };
  };
  const sides = variables.map(({ name, lower, upper }, variable) =>
    state(name, [{ variable, coefficient: ONE }], lower, upper, true),
  );
  const bounds = rows.length;
  for (const { name, terms, lower, upper } of constraints) sides.push(state(name, terms, lower, upper, false));
  // viprchk cannot read a problem without rows.
  if (rows.length === 0) rows.push({ name: "true", sense: "L", terms: [], right: ZERO });
  return { rows, bounds, sides };
}

/**
 * One limit of a variable or constraint, times a scale that makes its coefficients integers, and rounded inward. A
 * positive scale takes the upper limit, and a negative one the lower.
 */
export function givenFact(statement: Statement, position: number, scale: Rational): Fact {
  const { fact, multiple } = unroundedFact(statement, position, scale);
  return multiple === 1n ? fact : combine([fact], [1n], multiple);
}

/** The same, but multiplied further instead of rounded, so that the limit is an integer. */
export function unroundedFact(
  { rows, sides }: Statement,
  position: number,
  scale: Rational,
): { readonly fact: Fact; readonly multiple: bigint } {
  const row = sides[position][sign(scale) > 0 ? "upper" : "lower"];
  const { terms, sense, right } = rows[row];
  const { numerator: limit, denominator } = multiply(right, scale);
  const exactScale = multiply(scale, rational(denominator));
  const exact: Fact = {
    variables: terms.map((term) => term.variable),
    coefficients: terms.map((term) => multiply(term.coefficient, exactScale).numerator),
    limit,
    scale: exactScale,
    reason: { kind: "given", row },
    premises: [],
  };
  // VIPR does not round a sum of equations, so each side of one becomes a step of its own.
  return { fact: sense === "E" ? combine([exact], [1n]) : exact, multiple: denominator };
}
