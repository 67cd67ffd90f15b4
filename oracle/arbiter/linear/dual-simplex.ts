/** The dual simplex method with bounds on every form, in exact integers. */
import { absolute, floorDivide } from "../../../problem/integer.js";
import { floor, type Rational, rational } from "../../../problem/rational.js";
import type { Form, Program, Ranges } from "../program.js";
import { type Basis, express, valuesAt } from "./basis.js";

/** A nonbasic form with a reduced cost stands at the limit that the cost favours. Any other may be anywhere in range. */
export interface Vertex {
  readonly basis: Basis;
  /** The values of the nonbasic forms. The entries of basic forms mean nothing. */
  readonly positions: readonly bigint[];
  /** The reduced costs: the objective as `express` gives it. */
  readonly costs: readonly bigint[];
}

export interface Optimum extends Vertex {
  readonly kind: "optimum";
  /** Of every form, times the determinant. */
  readonly values: readonly bigint[];
}

/**
 * Σ weights[k] · forms[k], completed to zero with multiples of the variables, is out of reach: take the upper limit of
 * each form with a positive weight and the lower limit of the others, and the sum reads 0 ≤ a negative number.
 * The objective may be among them, with a negative weight: its lower limit is that it exceeds the cutoff.
 */
export interface Refutation {
  readonly kind: "refutation";
  readonly forms: readonly number[];
  readonly weights: readonly bigint[];
}

export interface LinearProblem {
  readonly program: Program;
  readonly ranges: Ranges;
  /** The objective must exceed this. */
  readonly cutoff: Rational | null;
  /** Called at every pivot. It may throw. */
  readonly tick: () => void;
}

/** Maximises the objective from a dual feasible vertex. No range may be empty. */
export function dualSimplex({ program, ranges, cutoff, tick }: LinearProblem, start: Vertex): Optimum | Refutation {
  const { forms, objective } = program;
  const positions = [...start.positions];
  let { basis, costs } = start;
  for (let stalled = 0; ; ) {
    tick();
    const values = valuesAt(program, basis, positions);
    if (cutoff !== null && !mayExceed(forms[objective], values[objective], basis.determinant, cutoff)) {
      return refuteBetter(program, { basis, costs });
    }
    // After a long stall, Bland's rule of the least index, which cannot cycle.
    const careful = stalled > forms.length + 20;
    const violated = findViolated(program, ranges, values, basis.determinant, careful);
    if (violated === null) return { kind: "optimum", basis, positions, costs, values };

    const rates = express(program, basis, forms[violated.form]);
    const entering = ratioTest(ranges, positions, rates, costs, violated, careful);
    if (entering === null) return refute(program, basis, violated.form, rates, violated.mustRise);
    stalled = costs[entering] === 0n ? stalled + 1 : 0;
    positions[violated.form] = (violated.mustRise ? ranges.lower : ranges.upper)[violated.form] as bigint;
    costs = costsAfter(costs, basis.determinant, violated.form, rates, entering);
    basis = basis.exchange(program, violated.form, rates, entering);
  }
}

function costsAfter(
  costs: readonly bigint[],
  determinant: bigint,
  leaving: number,
  rates: readonly bigint[],
  entering: number,
): bigint[] {
  const pivot = absolute(rates[entering]);
  const factor = rates[entering] < 0n ? -costs[entering] : costs[entering];
  const after = costs.slice();
  for (let f = 0; f < costs.length; f++) {
    if (rates[f] !== 0n) after[f] = f === entering ? 0n : (costs[f] * pivot - factor * rates[f]) / determinant;
    else if (costs[f] !== 0n) after[f] = (costs[f] * pivot) / determinant;
  }
  after[leaving] = factor;
  return after;
}

/** Whether a form that is at most numerator / denominator can exceed the cutoff. An integer must then reach the next one. */
function mayExceed({ integer }: Form, numerator: bigint, denominator: bigint, cutoff: Rational): boolean {
  if (integer) return numerator >= (floor(cutoff) + 1n) * denominator;
  return numerator * cutoff.denominator > cutoff.numerator * denominator;
}

interface Violated {
  readonly form: number;
  readonly mustRise: boolean;
  /** Times the determinant. */
  readonly distance: bigint;
}

/** The form that is farthest out of range for the size of its coefficients, or just the first. */
function findViolated(
  { forms }: Program,
  { lower, upper }: Ranges,
  values: readonly bigint[],
  determinant: bigint,
  first: boolean,
): Violated | null {
  let worst: Violated | null = null;
  for (let form = 0; form < values.length; form++) {
    const least = lower[form];
    const most = upper[form];
    const value = values[form];
    let distance = least === null ? 0n : least === 0n ? -value : least * determinant - value;
    const mustRise = distance > 0n;
    if (!mustRise && most !== null) distance = value - (most === 1n ? determinant : most * determinant);
    if (distance <= 0n) continue;
    if (worst === null || distance * forms[worst.form].size > worst.distance * forms[form].size)
      worst = { form, mustRise, distance };
    if (first) break;
  }
  return worst;
}

/**
 * The form that mends the violation at the least cost; null if all of them together cannot. One that is used up before
 * the violation is gone moves to its other limit in `positions`, and stays nonbasic.
 */
function ratioTest(
  { lower, upper }: Ranges,
  positions: bigint[],
  rates: readonly bigint[],
  costs: readonly bigint[],
  violated: Violated,
  careful: boolean,
): number | null {
  const candidates: { form: number; rate: bigint; cost: bigint; limit: bigint | null }[] = [];
  for (let form = 0; form < rates.length; form++) {
    if (rates[form] === 0n) continue;
    const limit = rates[form] > 0n === violated.mustRise ? upper[form] : lower[form];
    if (limit !== positions[form])
      candidates.push({ form, rate: absolute(rates[form]), cost: absolute(costs[form]), limit });
  }
  let { distance } = violated;
  while (candidates.length > 0) {
    let best = 0;
    for (let k = 1; k < candidates.length; k++) {
      const lead = candidates[best].cost * candidates[k].rate - candidates[k].cost * candidates[best].rate;
      // Among equal ratios, the largest rate disturbs the other forms least.
      if (lead > 0n || (lead === 0n && !careful && candidates[k].rate > candidates[best].rate)) best = k;
    }
    const [{ form, rate, limit }] = candidates.splice(best, 1);
    if (careful || limit === null) return form;
    distance -= rate * absolute(limit - positions[form]);
    if (distance <= 0n) return form;
    positions[form] = limit;
  }
  return null;
}

/** That the objective cannot exceed its value at this vertex. */
export function refuteBetter(program: Program, { basis, costs }: Omit<Vertex, "positions">): Refutation {
  return refute(program, basis, program.objective, costs, true);
}

function refute({ n }: Program, basis: Basis, form: number, rates: readonly bigint[], mustRise: boolean): Refutation {
  const forms = basis.rows.filter((f) => rates[f] !== 0n);
  const weights = forms.map((f) => (mustRise ? rates[f] : -rates[f]));
  if (form < n) return { kind: "refutation", forms, weights };
  return {
    kind: "refutation",
    forms: [...forms, form],
    weights: [...weights, mustRise ? -basis.determinant : basis.determinant],
  };
}

/** Whether the form has to be an integer, and is none at this optimum. */
export function isFractional({ forms }: Program, { values, basis }: Optimum, form: number): boolean {
  return forms[form].integer && values[form] % basis.determinant !== 0n;
}

/** The objective there, rounded down if it has to be an integer. */
export function boundAt({ forms, objective }: Program, { values, basis }: Optimum): Rational {
  if (forms[objective].integer) return rational(floorDivide(values[objective], basis.determinant));
  return rational(values[objective], basis.determinant);
}
