/** The rules of inference. A row that passes is true of every feasible point at which its assumptions are. */
import {
  add,
  ceil,
  equal,
  floor,
  formatRational,
  isInteger,
  ONE,
  type Rational,
  rational,
  subtract,
} from "../../problem/rational.js";
import { combine, dominates, isIntegral, type LeftSide, type Row, type Sparse, sameLeftSide } from "./rows.js";
import type { Reason } from "./syntax.js";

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
  readonly sense: "min" | "max";
  readonly objective: LeftSide;
  readonly integers: ReadonlySet<number>;
  /** The objective of the best listed point. */
  readonly best: Rational | null;
  /** The earlier rows that may still be cited. */
  readonly rows: ReadonlyMap<number, ProvedRow>;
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
  switch (reason.kind) {
    case "asm":
      return [index];
    case "lin":
      return checkCombination(stated, reason.weights, cite, (sum) => sum);
    case "rnd":
      return checkCombination(stated, reason.weights, cite, (sum) => round(sum, context.integers));
    case "uns":
      return checkUnsplit(stated, reason.rows, cite, context.integers);
    case "sol":
      return checkCutoff(stated, context);
  }
}

type Cite = (index: number) => ProvedRow;

function checkCombination(stated: Row, weights: Sparse, cite: Cite, finish: (sum: Row) => Row): number[] {
  const terms = Array.from(weights, ([index, weight]) => [cite(index), weight] as const);
  const sum = combine(terms);
  if (sum === null) throw new Rejection("its weights add a ≥ row to a ≤ row");
  const derived = finish(sum);
  if (!dominates(derived, stated)) throw new Rejection(`the combination ${difference(derived, stated)}`);
  const assumptions = new Set<number>();
  for (const [row] of terms) for (const assumption of row.assumptions) assumptions.add(assumption);
  return [...assumptions];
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
