/** Whether a certificate's problem is a given model. Order, names and positive multiples do not matter, and min −z is max z. */
import { gcd } from "../../problem/integer.js";
import { fixedAtIntegers, type Model, type Term } from "../../problem/model.js";
import { formatRational, ONE, type Rational, rational, sign, ZERO } from "../../problem/rational.js";
import { holds, type LeftSide, leftSideOf, type Row } from "./rows.js";

export interface StatedProblem {
  readonly variables: readonly string[];
  readonly integers: ReadonlySet<number>;
  readonly sense: "min" | "max";
  readonly objective: LeftSide;
  readonly constraints: readonly (Row & { readonly name: string })[];
}

const SCIP_PREFIX = "t_";

export function isFromScip({ variables }: StatedProblem): boolean {
  return variables.length > 0 && variables.every((name) => name.startsWith(SCIP_PREFIX));
}

/** The first difference, in words; or else the factor that takes the certificate's objective to the model's. */
export function matchModel(
  stated: StatedProblem,
  model: Model,
): { readonly difference: string } | { readonly scale: Rational } {
  const { variables } = model;
  if (stated.variables.length !== variables.length)
    return { difference: `it has ${stated.variables.length} variables, and the model ${variables.length}` };
  // Any one-to-one matching is sound, since everything else is compared under it.
  const named = new Map(stated.variables.map((name, j) => [name, j]));
  const prefix = ["", SCIP_PREFIX].find((prefix) => variables.every(({ name }) => named.has(prefix + name)));
  const positions = variables.map(({ name }, j) => (prefix === undefined ? j : (named.get(prefix + name) as number)));
  const leftOf = (terms: readonly Term[]): LeftSide =>
    leftSideOf(new Map(terms.map(({ variable, coefficient }) => [positions[variable], coefficient])));

  const fixed = fixedAtIntegers(model);
  const retyped = variables.find(({ integer }, j) => integer !== stated.integers.has(positions[j]) && !fixed.has(j));
  if (retyped !== undefined) return { difference: `${retyped.name} is integer in only one of them` };
  const direction = stated.sense === model.sense ? 1 : -1;
  const objective = leftOf(model.objective.terms);
  const scale =
    objective.values.size + stated.objective.values.size === 0
      ? rational(BigInt(direction))
      : ratio(objective, stated.objective);
  if (scale === null || (sign(scale) < 0 && direction > 0)) return { difference: "the objectives differ" };
  if (sign(scale) !== direction) return { difference: `its sense is ${stated.sense}, and the model's ${model.sense}` };
  const difference = differenceInRows(stated, model, leftOf);
  return difference === null ? { scale } : { difference };
}

/** The k ≠ 0 with a = k b, if there is one. */
function ratio(a: LeftSide, b: LeftSide): Rational | null {
  const [j] = a.values.keys();
  const [top, bottom] = [a.values.get(j), b.values.get(j)];
  if (top === undefined || bottom === undefined || a.values.size !== b.values.size) return null;
  for (const [k, value] of a.values) if (value * bottom !== (b.values.get(k) ?? 0n) * top) return null;
  return rational(top * b.denominator, bottom * a.denominator);
}

function differenceInRows(
  stated: StatedProblem,
  { variables, constraints }: Model,
  leftOf: (terms: readonly Term[]) => LeftSide,
): string | null {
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
