/**
 * From a proposal to a cut, in integers. The proposal only suggests the coefficients. The limit is the most that the
 * weights and the variables' bounds allow on either side of the split, so a poor proposal gives a weak cut, or none.
 */
import { absolute, ceilDivide, floorDivide, gcd } from "../../../problem/integer.js";
import type { Proposal } from "../floating/rounding.js";
import { type Form, formOf, type Program } from "../program.js";
import type { Cut } from "../search/tree.js";
import { LARGEST_WHOLE } from "./doubles.js";

/** Longer coefficients are rounded, since they slow every exact solve. */
const BITS = 30;
const LARGEST_DENOMINATOR = 1e7;

/** Σ coefficients · x ≤ limit, on one side of the split. */
interface Sum {
  readonly coefficients: Map<number, bigint>;
  readonly limit: bigint;
}

/** `earlier` are the program's last rows. */
export function proveCut(program: Program, earlier: readonly Cut[], proposal: Proposal): Cut | null {
  const { forms, objective, lower, upper } = program;
  const weights = proposal.sides.flatMap(({ splitWeight, rows }) => [splitWeight, ...rows.values]);
  const times = commonDenominator(weights) ?? 2 ** 70;
  const numbers = [proposal.at, ...proposal.split.values, ...weights.map((weight) => weight * times)];
  if (!numbers.every(Number.isFinite)) return null;
  const whole = (value: number): bigint => BigInt(Math.round(value));
  const split = formOf(
    program,
    proposal.split.support.map((j, k) => [j, whole(proposal.split.values[k])]),
  );
  if (!split.integer || split.support.length === 0) return null;
  const at = whole(proposal.at);

  const sums: Sum[] = [];
  const sides: Cut["sides"][number][] = [];
  for (const [side, { splitWeight, rows }] of proposal.sides.entries()) {
    const own = {
      splitWeight: absolute(whole(splitWeight * times)),
      weights: rows.values.map((w) => whole(w * times)),
    };
    const sum = addUp([
      [split, side === 0 ? own.splitWeight : -own.splitWeight, at + BigInt(side)],
      ...rows.support.map((f, k) => [forms[f], own.weights[k], (own.weights[k] > 0n ? upper : lower)[f]] as const),
    ]);
    if (sum === null) return null;
    sums.push(sum);
    sides.push({ ...own, rows: rows.support.map((f) => earlier[f - objective + earlier.length] ?? f) });
  }

  const { entries, divisor } = coefficientsFor(program, sums, new Set(proposal.fromAbove));
  const [below, above] = sums.map((sum) => mostOf(program, entries, divisor, sum));
  if (below === null || above === null) return null;
  const most = below > above ? below : above;
  const stated = formOf(program, entries);
  // A form with a continuous variable is not rounded, but multiplied until its limit is whole, or nearly.
  const shared = gcd(divisor, most);
  const common = stated.integer || stated.size * (divisor / shared) > 2n ** BigInt(BITS + 10) ? divisor : shared;
  const multiple = divisor / common;
  const form = formOf(
    program,
    entries.map(([j, entry]) => [j, entry * multiple]),
  );
  const limit = form.integer ? floorDivide(most, common) : ceilDivide(most, common);
  if (form.support.length === 0 || Math.abs(Number(limit)) > LARGEST_WHOLE) return null;
  return { form, limit, split, at, sides, denominator: common };
}

function addUp(terms: readonly (readonly [Form, weight: bigint, limit: bigint | null])[]): Sum | null {
  const sum = { coefficients: new Map<number, bigint>(), limit: 0n };
  for (const [{ support, coefficients }, weight, limit] of terms) {
    if (weight === 0n) continue;
    if (limit === null) return null;
    sum.limit += weight * limit;
    for (const [k, j] of support.entries())
      sum.coefficients.set(j, (sum.coefficients.get(j) ?? 0n) + weight * coefficients[k]);
  }
  return sum;
}

/** For each variable, the side's coefficient from which its bound leads to the other's, over a divisor. */
function coefficientsFor({ lower, upper }: Program, sums: readonly Sum[], fromAbove: ReadonlySet<number>) {
  const variables = new Set(sums.flatMap(({ coefficients }) => [...coefficients.keys()]));
  const wanted = Array.from(variables, (j) => {
    const [first, second] = sums.map(({ coefficients }) => coefficients.get(j) ?? 0n);
    const [least, most] = [lower[j], upper[j]];
    const isAbove = least === null || fromAbove.has(j);
    const width = least === null || most === null ? null : most - least;
    return { j, isAbove, width, value: width === 0n ? 0n : first > second === isAbove ? first : second };
  });
  const largest = wanted.reduce((most, { value }) => (absolute(value) > most ? absolute(value) : most), 0n);
  const exact = wanted.reduce((common, { value }) => gcd(common, value), 0n) || 1n;
  const divisor = (largest / exact) >> BigInt(BITS) === 0n ? exact : largest >> BigInt(BITS);
  const entries = wanted.map(({ j, isAbove, width, value }): [number, bigint] => {
    const nearest = floorDivide(2n * value + divisor, 2n * divisor);
    if (width !== null && absolute(nearest * divisor - value) * width <= divisor) return [j, nearest];
    return [j, isAbove ? ceilDivide(value, divisor) : floorDivide(value, divisor)];
  });
  return { entries, divisor };
}

/** The most that divisor · Σ entries can be where the sum holds. There is an entry for each variable of the sum. */
function mostOf(
  { lower, upper }: Program,
  entries: readonly [number, bigint][],
  divisor: bigint,
  sum: Sum,
): bigint | null {
  let most = sum.limit;
  for (const [j, entry] of entries) {
    const rest = entry * divisor - (sum.coefficients.get(j) ?? 0n);
    const bound = rest === 0n ? 0n : (rest > 0n ? upper : lower)[j];
    if (bound === null) return null;
    most += rest * bound;
  }
  return most;
}

/** A small number that makes all the values whole, but for rounding. Continued fractions find it. */
function commonDenominator(values: readonly number[]): number | null {
  let common = 1;
  for (const each of values) {
    const value = Math.abs(each * common);
    let [before, denominator, rest] = [0, 1, value];
    while (!(Math.abs(value * denominator - Math.round(value * denominator)) <= 1e-11 * value * denominator)) {
      rest = 1 / (rest - Math.floor(rest));
      [before, denominator] = [denominator, before + Math.floor(rest) * denominator];
      if (!(common * denominator <= LARGEST_DENOMINATOR)) return null;
    }
    common *= denominator;
  }
  return common;
}
