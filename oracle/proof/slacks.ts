/** The quantities of a tableau as slacks of proved inequalities, and the steps that lead from some of them to the next. */
import { type ScaledRow, scaleRow } from "../../problem/cycle.js";
import { floorDivide, gcd } from "../../problem/integer.js";
import { divide, floor, negate, ONE, type Rational, rational } from "../../problem/rational.js";
import { combine, type Fact } from "./derivation.js";

export interface Slack {
  readonly fact: Fact;
  /** The fact's limit less its left side is this multiple of the quantity. */
  readonly unit: Rational;
  /** Whether the quantity is an integer at every feasible point. */
  readonly isInteger: boolean;
}

/** Σ weights[k] · slacks[k] / denominator, rounded down: for pure problems, in which every unit is 1. */
export function roundedSum(slacks: readonly Slack[], weights: readonly bigint[], denominator: bigint): Slack {
  const facts = slacks.map(({ fact }) => fact);
  return { fact: combine(facts, weights, denominator), unit: ONE, isInteger: true };
}

/** The same with nothing rounded, and the inequality in its least integers. */
export function exactSum(slacks: readonly Slack[], weights: readonly bigint[], denominator: bigint): Slack {
  const { entries, denominator: common } = scaleRow(slacks.map(({ unit }, k) => divide(rational(weights[k]), unit)));
  const facts = slacks.map(({ fact }) => fact);
  const { coefficients, limit } = combine(facts, entries);
  const divisor = coefficients.reduce(gcd, gcd(limit, 0n)) || 1n;
  return { fact: combine(facts, entries, divisor), unit: rational(denominator * common, divisor), isInteger: false };
}

/** 1 ≥ 0, with which a sum is made weaker. A sum of nothing proves it. */
export const SPARE: Slack = { fact: { ...combine([], []), limit: 1n }, unit: ONE, isInteger: true };

/**
 * The mixed-integer cut from a row x_v = a_0 − Σ a_j t_j, as a split cut. Let d_j be a_j, less the integer that brings it
 * into (f_0 − 1, f_0] if t_j is integer. Then a_0 − Σ d_j t_j is an integer form in the integer variables, so either
 * Σ d_j t_j ≥ f_0 or Σ d_j t_j ≤ f_0 − 1, and each of those gives the cut by adding multiples of t_j ≥ 0.
 * The row has only the columns of `slacks`, and d_j is 0 in the others.
 */
export function splitCut(slacks: readonly Slack[], { entries, denominator }: ScaledRow): Slack {
  const [f0, ...f] = entries.map((a) => a - floorDivide(a, denominator) * denominator);
  const d = f.map((fj, k) => (slacks[k].isInteger ? (fj <= f0 ? fj : fj - denominator) : entries[k + 1]));
  const [lower, upper] = assumptions(slacks, d, denominator);
  const g0 = denominator - f0;
  const onLower = d.map((dj) => (dj < 0n ? -dj * denominator : 0n));
  const onUpper = d.map((dj) => (dj > 0n ? dj * denominator : 0n));
  const first = exactSum([lower, ...slacks], [g0 * denominator, ...onLower], g0 * denominator);
  const second = exactSum([upper, ...slacks], [f0 * denominator, ...onUpper], g0 * denominator);
  const premises = [first.fact, lower.fact, second.fact, upper.fact];
  return { ...first, fact: { ...first.fact, reason: { kind: "uns" }, premises } };
}

/** The two sides of the split, in the model's variables. Their slacks are Σ d_j t_j − f_0 and f_0 − 1 − Σ d_j t_j. */
function assumptions(slacks: readonly Slack[], d: readonly bigint[], denominator: bigint): [Slack, Slack] {
  const turned = slacks.map((slack, k) => (d[k] < 0n ? { ...slack, fact: negated(slack.fact) } : slack));
  const sizes = d.map((dj) => (dj < 0n ? -dj : dj));
  const { fact, unit } = exactSum(turned, sizes, denominator);
  const whole = (value: bigint): bigint => floor(divide(rational(value), unit));
  const lower: Fact = {
    variables: fact.variables,
    coefficients: fact.coefficients.map(whole),
    limit: whole(fact.limit),
    scale: ONE,
    reason: { kind: "asm" },
    premises: [],
  };
  const upper = { ...negated(lower), limit: -lower.limit - 1n, scale: negate(ONE) };
  return [
    { fact: lower, unit: ONE, isInteger: true },
    { fact: upper, unit: ONE, isInteger: true },
  ];
}

function negated(fact: Fact): Fact {
  return { ...fact, coefficients: fact.coefficients.map((coefficient) => -coefficient), limit: -fact.limit };
}
