/** The rules of inference. A row that passes is true of every feasible point at which its assumptions are. */
import {
  add,
  ceil,
  compare,
  divide,
  equal,
  floor,
  formatRational,
  isInteger,
  ONE,
  type Rational,
  rational,
  subtract,
} from "../../problem/rational.js";
import { type Bound, boundIn, type Side, TightestBounds } from "./bounds.js";
import { combine, dominates, isIntegral, type LeftSide, type Row, type Sparse, sameLeftSide } from "./rows.js";
import type { ListedBound, Reason } from "./syntax.js";

/** Ends the check: the file is well formed so far, and what it says does not follow. */
export class Rejection {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

export interface ProvedRow extends Row {
  /** The indices of the `asm` rows that it still depends on. */
  readonly assumptions: readonly number[];
}

export interface Context {
  readonly variables: readonly string[];
  readonly sense: "min" | "max";
  readonly objective: LeftSide;
  readonly integers: ReadonlySet<number>;
  /** The objective of the best listed point. */
  readonly best: Rational | null;
  /** The earlier rows that may still be cited. */
  readonly rows: ReadonlyMap<number, ProvedRow>;
  /** Of the earlier rows that depend on no assumption. */
  readonly globalBounds: TightestBounds<ProvedRow>;
}

/** The assumptions under which the stated row follows. Throws a Rejection if it does not. */
export function checkStep(context: Context, index: number, stated: Row, reason: Reason): number[] {
  const cite = (cited: number): ProvedRow => {
    const row = context.rows.get(cited);
    if (row !== undefined) return row;
    throw new Rejection(
      `it cites row ${cited}, which ${cited < index ? "is past its last use" : "is not an earlier row"}`,
    );
  };
  const termsOf = (weights: Sparse): Term[] => Array.from(weights, ([cited, weight]) => [cite(cited), weight]);
  switch (reason.kind) {
    case "asm":
      return [index];
    case "lin":
      return checkCombination(stated, termsOf(reason.weights), (sum) => sum);
    case "weak":
      return checkCombination(
        stated,
        complete(stated, termsOf(reason.weights), reason.bounds, cite, context),
        (sum) => sum,
      );
    case "rnd":
      return checkCombination(stated, termsOf(reason.weights), (sum) => round(sum, context.integers));
    case "uns":
      return checkUnsplit(stated, reason.rows, cite, context.integers);
    case "sol":
      return checkCutoff(stated, context);
  }
}

/** Whether the row follows from the global bounds alone, as a weak step with no terms. */
export function followsFromBounds(context: Context, row: Row): boolean {
  try {
    return checkStep(context, 0, row, { kind: "weak", weights: new Map(), bounds: [] }).length === 0;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

type Cite = (index: number) => ProvedRow;
type Term = readonly [ProvedRow, Rational];

function sumOf(terms: readonly Term[]): Row {
  const sum = combine(terms);
  if (sum === null) throw new Rejection("its weights add a ≥ row to a ≤ row");
  return sum;
}

function checkCombination(stated: Row, terms: readonly Term[], finish: (sum: Row) => Row): number[] {
  const derived = finish(sumOf(terms));
  if (!dominates(derived, stated)) throw new Rejection(`the combination ${difference(derived, stated)}`);
  const assumptions = new Set<number>();
  for (const [row] of terms) for (const assumption of row.assumptions) assumptions.add(assumption);
  return [...assumptions];
}

/** A weak step's terms, and a bound for each coefficient that their sum misses: the listed one, or else the global one. */
function complete(
  stated: Row,
  terms: readonly Term[],
  listed: readonly ListedBound[],
  cite: Cite,
  { variables, globalBounds }: Context,
): readonly Term[] {
  const describe = (j: number, side: Side): string => `${side > 0 ? "lower" : "upper"} bound on ${variables[j]}`;
  const local = new TightestBounds<ProvedRow>();
  for (const { side, variable, row, value } of listed) {
    const bound = boundIn(cite(row));
    if (bound?.variable !== variable || !bound.sides.includes(side) || compare(value, bound.value) === side)
      throw new Rejection(`row ${row} does not give ${formatRational(value)} as the ${describe(variable, side)}`);
    local.offer(cite(row));
  }
  const sum = sumOf(terms);
  const sense = sum.sense || stated.sense;
  if (sense === 0 || dominates(sum, stated)) return terms;
  const { left: missing } = combine([
    [{ ...stated, sense: 0 }, ONE],
    [{ ...sum, sense: 0 }, rational(-1n)],
  ]) as Row;
  const bounds = Array.from(missing.values, ([j, value]): Term => {
    const side = value > 0n === sense > 0 ? 1 : -1;
    const row = local.on(j, side) ?? globalBounds.on(j, side);
    if (row === undefined) throw new Rejection(`no ${describe(j, side)} is listed or holds globally, and it needs one`);
    return [row, divide(rational(value, missing.denominator), (boundIn(row) as Bound).coefficient)];
  });
  return [...terms, ...bounds];
}

function round(row: Row, integers: ReadonlySet<number>): Row {
  if (!isIntegral(row.left, integers)) {
    throw new Rejection("it rounds a combination that has a fractional coefficient or a continuous variable");
  }
  return row.sense === 0 ? row : { ...row, right: rational(row.sense < 0 ? floor(row.right) : ceil(row.right)) };
}

function checkUnsplit(
  stated: Row,
  [i, a, j, b]: readonly number[],
  cite: Cite,
  integers: ReadonlySet<number>,
): number[] {
  for (const side of [i, j]) {
    if (!dominates(cite(side), stated)) throw new Rejection(`row ${side} ${difference(cite(side), stated)}`);
  }
  const [below, above] = cite(a).sense < 0 ? [cite(a), cite(b)] : [cite(b), cite(a)];
  const opposite = below.sense < 0 && above.sense > 0 && sameLeftSide(below.left, above.left);
  const noGap = isIntegral(below.left, integers) && isInteger(below.right) && equal(add(below.right, ONE), above.right);
  if (!opposite || !noGap) {
    throw new Rejection(`rows ${a} and ${b} are not v·x ≤ k and v·x ≥ k + 1, with v·x and k integers`);
  }
  return [...new Set([...cite(i).assumptions.filter((k) => k !== a), ...cite(j).assumptions.filter((k) => k !== b)])];
}

/** This row is true only of points that beat the best listed one. No claim may exclude that one, so they suffice. */
function checkCutoff(stated: Row, { sense, objective, integers, best }: Context): number[] {
  if (sense === "max") throw new Rejection("sol is a rule for minimisation only");
  if (best === null) throw new Rejection("sol needs a listed point");
  const cutoff: Row = {
    left: objective,
    sense: -1,
    right: isIntegral(objective, integers) ? subtract(best, ONE) : best,
  };
  if (!dominates(cutoff, stated)) throw new Rejection(`the best point's cutoff ${difference(cutoff, stated)}`);
  return [];
}

function difference(derived: Row, stated: Row): string {
  if (!sameLeftSide(derived.left, stated.left)) return "does not have the stated left side";
  const relation = ({ sense, right }: Row): string => `${["≤", "=", "≥"][sense + 1]} ${formatRational(right)}`;
  return `gives ${relation(derived)}, not ${relation(stated)}`;
}
