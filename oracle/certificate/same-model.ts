/** Whether a certificate's problem is a given model. Order, names and positive multiples of rows do not matter. */
import { gcd } from "../../problem/integer.js";
import { fixedAtIntegers, type Model, type Term } from "../../problem/model.js";
import { formatRational, ONE, type Rational, rational, ZERO } from "../../problem/rational.js";
import { holds, type LeftSide, leftSideOf, type Row, sameLeftSide } from "./rows.js";

export interface StatedProblem {
  readonly variables: readonly string[];
  readonly integers: ReadonlySet<number>;
  readonly sense: "min" | "max";
  readonly objective: LeftSide;
  readonly constraints: readonly (Row & { readonly name: string })[];
}

/** The first difference, in words; null if there is none. */
export function differenceFromModel(stated: StatedProblem, model: Model): string | null {
  const { variables, constraints } = model;
  if (stated.variables.length !== variables.length)
    return `it has ${stated.variables.length} variables, and the model ${variables.length}`;
  // Variables are matched by name if all the names are there, and otherwise by position.
  const named = new Map(stated.variables.map((name, j) => [name, j]));
  const byName = variables.every(({ name }) => named.has(name));
  const positions = variables.map(({ name }, j) => (byName ? (named.get(name) as number) : j));
  const leftOf = (terms: readonly Term[]): LeftSide =>
    leftSideOf(new Map(terms.map(({ variable, coefficient }) => [positions[variable], coefficient])));

  const fixed = fixedAtIntegers(model);
  const retyped = variables.find(({ integer }, j) => integer !== stated.integers.has(positions[j]) && !fixed.has(j));
  if (retyped !== undefined) return `${retyped.name} is integer in only one of them`;
  if (stated.sense !== model.sense) return `its sense is ${stated.sense}, and the model's ${model.sense}`;
  if (!sameLeftSide(stated.objective, leftOf(model.objective.terms))) return "the objectives differ";

  const wanted = new Map<string, string>();
  const want = (what: string, terms: readonly Term[], lower: Rational | null, upper: Rational | null): void => {
    const left = leftOf(terms);
    if (lower !== null) for (const key of halfSpaces({ left, sense: 1, right: lower })) wanted.set(key, what);
    if (upper !== null) for (const key of halfSpaces({ left, sense: -1, right: upper })) wanted.set(key, what);
  };
  for (const [variable, { name, lower, upper }] of variables.entries())
    want(`bound on ${name}`, [{ variable, coefficient: ONE }], lower, upper);
  for (const { name, terms, lower, upper } of constraints) want(`row ${name}`, terms, lower, upper);

  const found = new Set<string>();
  for (const row of stated.constraints) {
    for (const key of halfSpaces(row)) {
      if (!wanted.has(key)) return `its row ${row.name} is not in the model`;
      found.add(key);
    }
  }
  for (const [key, what] of wanted) if (!found.has(key)) return `it lacks the model's ${what}`;
  return null;
}

/** A text for each inequality that the row states, the same for all its positive multiples. */
function halfSpaces(row: Row): string[] {
  const { left, sense, right } = row;
  if (left.values.size === 0) return holds(row, ZERO) ? [] : ["false"];
  const entries = [...left.values].sort(([a], [b]) => a - b);
  const divisor = entries.reduce((common, [, value]) => gcd(common, value), 0n);
  return (sense === 0 ? [divisor, -divisor] : [sense < 0 ? divisor : -divisor]).map((unit) => {
    const limit = rational(right.numerator * left.denominator, right.denominator * unit);
    return `${entries.map(([j, value]) => `${j}:${value / unit}`).join()}≤${formatRational(limit)}`;
  });
}
