/**
 * A proof as a graph of inequalities in the model's variables. Each points to those that it is derived from, so steps
 * that nothing uses are collected as garbage, and are never written.
 */
import { floorDivide } from "../../problem/integer.js";
import { ONE, type Rational } from "../../problem/rational.js";

/** Σ coefficients[k] · x[variables[k]] ≤ limit */
export interface Inequality {
  readonly variables: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly limit: bigint;
}

export interface Fact extends Inequality {
  /** The inequality is this multiple of the row as it is written. A negative one turns a ≥ round. */
  readonly scale: Rational;
  readonly reason: Reason;
  readonly premises: readonly Fact[];
  /** Whether the row as it is written has the model's objective for its left side. */
  readonly isObjective?: boolean;
}

export type Reason =
  | { readonly kind: "given"; readonly row: number }
  | { readonly kind: "asm" | "uns" }
  /** A weight for each premise, over the denominator. */
  | { readonly kind: "lin" | "rnd"; readonly weights: readonly bigint[] | BigInt64Array; readonly denominator: bigint };

/** A proof's last step, or why there is none. */
export type Derivation = Fact | { readonly whyNone: string };

/** Σ weights[k] · facts[k] / denominator, whose coefficients must be integers, with its limit rounded down. */
export function combine(facts: readonly Fact[], weights: readonly bigint[], denominator = 1n): Fact {
  const sums = new Map<number, bigint>();
  let limit = 0n;
  for (const [k, fact] of facts.entries()) {
    const weight = weights[k];
    if (weight < 0n) throw new Error("a proof step has a negative weight");
    if (weight === 0n) continue;
    for (let i = 0; i < fact.variables.length; i++)
      sums.set(fact.variables[i], (sums.get(fact.variables[i]) ?? 0n) + weight * fact.coefficients[i]);
    limit += weight * fact.limit;
  }
  const variables: number[] = [];
  const coefficients: bigint[] = [];
  for (const j of Int32Array.from(sums.keys()).sort()) {
    const sum = sums.get(j) as bigint;
    if (sum === 0n) continue;
    if (sum % denominator !== 0n) throw new Error("a proof step has a fractional coefficient");
    variables.push(j);
    coefficients.push(sum / denominator);
  }
  const kind = limit % denominator === 0n ? "lin" : "rnd";
  return {
    variables,
    coefficients,
    limit: floorDivide(limit, denominator),
    scale: ONE,
    reason: { kind, weights: weights.filter((weight) => weight !== 0n), denominator },
    premises: facts.filter((_, k) => weights[k] !== 0n),
  };
}

/** Premises before what follows from them. A proof may be far deeper than the call stack. */
export function inOrder(last: Fact): Fact[] {
  const order: Fact[] = [];
  const seen = new Set([last]);
  const path = [{ fact: last, next: 0 }];
  for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
    const premise: Fact | undefined = top.fact.premises[top.next++];
    if (premise === undefined) {
      order.push(top.fact);
      path.pop();
    } else if (premise.reason.kind !== "given" && !seen.has(premise)) {
      seen.add(premise);
      path.push({ fact: premise, next: 0 });
    }
  }
  return order;
}
