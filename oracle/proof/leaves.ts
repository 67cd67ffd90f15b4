/** A leaf of a search tree as one step of a proof, from the limits that hold where it stands. */

import { ONE } from "../../problem/rational.js";
import type { Form, Program } from "../arbiter/program.js";
import { type Leaf, LOWER, type Multipliers, UPPER } from "../arbiter/search/tree.js";
import type { Fact } from "./derivation.js";

/** A fact, with a bit set for the depth of each branching or tightening that it rests on. */
export interface Local {
  readonly fact: Fact;
  readonly depths: bigint;
  /** For a limit, the one that it has replaced. */
  readonly looser?: Local | null;
}

interface Term {
  local: Local;
  readonly weight: bigint;
}

/** A fact without its reason. */
export type Row = Omit<Fact, "reason" | "premises">;

export interface Setting {
  readonly program: Program;
  /** The tightest limit of a form on the way to the node; null if it has none on that side. */
  limit(side: number, form: number): Local | null;
  /** That a form has this limit, in the model's own variables. */
  assume(form: Form, side: number, limit: bigint): Fact;
  /** objective ≤ optimum, where that is no assumption: the row, which is the form times `multiple`. */
  readonly goal: { readonly row: Row; readonly multiple: bigint } | null;
}

export const CONTRADICTION: Row = { variables: [], coefficients: [], limit: -1n, scale: ONE };

/** Most leaves have room to spare, and shorter weights make a far smaller certificate. */
const SHORT_BITS = [8, 16, 32];

/** A contradiction, or the goal. */
export function refuteLeaf(setting: Setting, leaf: Leaf): Local {
  for (const weights of leaf.kind === "refutation" ? [leaf.weights] : wholeWeights(setting.program, leaf)) {
    const local = addUp(setting, leaf.forms, weights, leaf.kind === "multipliers");
    if (local !== null) return local;
  }
  throw new Error("a leaf of the search tree is no contradiction");
}

/** Integers nearly in proportion to the weights, ever more nearly, and at last exactly. */
function* wholeWeights({ forms }: Program, leaf: Multipliers): Generator<bigint[]> {
  const sizes = leaf.forms.map((f) => Number(forms[f].size));
  const weightiest = leaf.weights.reduce((most, weight, k) => Math.max(most, Math.abs(weight) * sizes[k]), 0);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 1);
  const times = (bits: number): bigint[] => leaf.weights.map((weight) => BigInt(Math.round(weight * 2 ** bits)));
  if (!leaf.weights.every(Number.isInteger))
    for (const bits of SHORT_BITS) yield times(bits + Math.ceil(Math.log2(largest / weightiest)));
  let bits = 0;
  for (const weight of leaf.weights) while (!Number.isInteger(weight * 2 ** bits)) bits++;
  yield times(bits);
}

/** Null if these weights fall short. */
function addUp(
  { program, limit, goal }: Setting,
  forms: readonly number[],
  given: readonly bigint[],
  mayLoosen: boolean,
): Local | null {
  const all = new Map<number, bigint>();
  for (const [k, f] of forms.entries()) {
    if (given[k] === 0n) continue;
    all.set(f, given[k]);
    const { support, coefficients } = program.forms[f];
    for (let i = 0; i < support.length; i++)
      all.set(support[i], (all.get(support[i]) ?? 0n) - given[k] * coefficients[i]);
  }
  // Without the objective's own weight, the rest adds up to that multiple of the objective.
  const share = -(all.get(program.objective) ?? 0n);
  const reached = share === 0n ? null : goal;
  if (reached !== null) all.delete(program.objective);

  const terms: Term[] = [];
  const [row, denominator] = reached === null ? [CONTRADICTION, 1n] : [reached.row, share];
  let spare = row.limit * denominator;
  for (const form of Int32Array.from(all.keys()).sort()) {
    const signed = all.get(form) as bigint;
    if (signed === 0n) continue;
    const side = signed > 0n ? UPPER : LOWER;
    const local = limit(side, form);
    if (local === null) return null;
    const size = side === UPPER ? signed : -signed;
    const weight = reached === null ? size : size * reached.multiple;
    terms.push({ local, weight });
    if (local.fact.limit !== 0n) spare -= weight * local.fact.limit;
  }
  if (spare < 0n) return null;
  if (mayLoosen) loosen(terms, spare);
  let depths = 0n;
  for (const { local } of terms) if (local.depths !== 0n) depths |= local.depths;
  const reason = { kind: "lin", weights: packed(terms.map(({ weight }) => weight)), denominator } as const;
  return { fact: { ...row, reason, premises: terms.map(({ local }) => local.fact) }, depths };
}

/** In a quarter of the memory, where they fit. */
function packed(weights: readonly bigint[]): readonly bigint[] | BigInt64Array {
  return weights.length > 20 && weights.every((weight) => weight < 2n ** 63n) ? BigInt64Array.from(weights) : weights;
}

/** Spends what a leaf has to spare on citing earlier limits, the cheapest first. A limit that no step cites needs no proof. */
function loosen(terms: readonly Term[], spare: bigint): void {
  const offers: { term: Term; cost: bigint }[] = [];
  for (const term of terms) {
    const { looser, fact } = term.local;
    const cost = looser && term.weight * (looser.fact.limit - fact.limit);
    if (typeof cost === "bigint" && cost <= spare) offers.push({ term, cost });
  }
  let left = spare;
  for (const { term, cost } of offers.sort((a, b) => (a.cost < b.cost ? -1 : 1))) {
    if (cost > left) return;
    left -= cost;
    term.local = term.local.looser as Local;
  }
}

/** The other premises of a contradiction add up to the reverse of this one, which is a bound. */
export function solvedFor(
  premise: Fact,
  { reason, premises }: Fact,
  kind: "lin" | "rnd",
): Pick<Fact, "reason" | "premises"> {
  const { weights } = reason as Extract<Fact["reason"], { weights: unknown }>;
  const k = premises.indexOf(premise);
  // A step of its own keeps the many weights whole.
  const multiple: Fact = {
    variables: premise.variables,
    coefficients: [-weights[k] * premise.coefficients[0]],
    limit: -weights[k] * premise.limit - 1n,
    scale: ONE,
    reason: { kind: "lin", weights: packed([...weights].toSpliced(k, 1)), denominator: 1n },
    premises: premises.toSpliced(k, 1),
  };
  if (weights[k] === 1n) return { reason: multiple.reason, premises: multiple.premises };
  return { reason: { kind, weights: [1n], denominator: weights[k] }, premises: [multiple] };
}
