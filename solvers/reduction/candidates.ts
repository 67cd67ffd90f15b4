/** The order in which smaller models are put to a solver. */

import { absolute } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { floor, type Rational, rational, sign, subtract, ZERO } from "../../problem/rational.js";
import { fixVariables, mapRow } from "../../properties/generators/edit.js";
import { chunks, simplerModels } from "../../properties/generators/simpler.js";
import type { Failed } from "../trials/trial.js";

/** `model` is the shrinker's, and `fault.model` is that one restated for the solver. */
export interface Simplification {
  readonly model: Model;
  readonly fault: Failed;
}

type Near = { readonly model: Model; readonly fault: Pick<Failed, "point"> };

/**
 * Each try costs a run of the solver, and the steps that have just failed would mostly fail again. So after a step on a
 * model's numbers, the next list is entered where the last was left, and its beginning comes last.
 */
export function candidateLists(): (step: Near) => Iterable<Model> {
  let [position, size] = [0, 0];
  return function* (step) {
    const last = size;
    size = step.model.variables.length + step.model.constraints.length;
    const from = size === last ? position : 0;
    for (const isLater of [true, false]) {
      position = 0;
      for (const model of smallerThan(step)) {
        if (position >= from === isLater) yield model;
        else if (!isLater) return;
        position++;
      }
    }
  };
}

/** Variables are first held at their values in the known point, which keeps that point feasible. */
function* smallerThan({ model, fault: { point } }: Near): Generator<Model> {
  const count = model.variables.length;
  for (const held of point === null ? [] : chunks(count)) {
    const isNew = held.length < count && held.some((j) => point?.[j].numerator !== 0n);
    // A long fraction would have its rows scaled up, and the solver might then fail for their size alone.
    const isShort = held.every((j) => (point?.[j].denominator ?? 1n) <= SHORT_DENOMINATOR);
    if (isNew && isShort) yield fixVariables(model, new Map(held.map((j) => [j, point?.[j] ?? ZERO])));
  }
  if (model.constraints.length <= FEW_ROWS) yield* loweredTogether(model);
  yield* simplerModels(model);
}

const SHORT_DENOMINATOR = 1000n;
const FEW_ROWS = 10;
const LARGE = 10n ** 6n;

/** A big M and the limit that balances it are lowered together. One at a time, they would leapfrog in tiny steps. */
function* loweredTogether(model: Model): Generator<Model> {
  const size = (value: Rational | null): bigint => (value === null ? 0n : absolute(floor(value)));
  for (const [i, row] of model.constraints.entries()) {
    const sizes = [...row.terms.map(({ coefficient }) => coefficient), row.lower, row.upper].map(size);
    const largest = sizes.reduce((a, b) => (a > b ? a : b));
    const isLarge = (one: bigint): boolean => one >= LARGE && 100n * one > 99n * largest;
    if (sizes.filter(isLarge).length < 2) continue;
    for (let step = largest / 2n; step > 0n; step /= 2n) {
      const lowered = (value: Rational): Rational =>
        isLarge(size(value)) ? subtract(value, rational(step * BigInt(sign(value)))) : value;
      yield { ...model, constraints: model.constraints.with(i, mapRow(row, lowered)) };
    }
  }
}
