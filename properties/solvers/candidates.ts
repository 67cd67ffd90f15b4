/** The order in which smaller models are put to a solver. */
import type { Model } from "../../problem/model.js";
import { fixVariables } from "../generators/edit.js";
import { chunks, simplerModels } from "../generators/simpler.js";
import type { Failed } from "./trial.js";

/** `model` is the shrinker's, and `fault.model` is that one restated for the solver. */
export interface Step {
  readonly model: Model;
  readonly fault: Failed;
}

/**
 * Each try costs a run of the solver, and the steps that have just failed would mostly fail again. So after a step on a
 * model's numbers, the next list is entered where the last was left, and its beginning comes last.
 */
export function candidateLists(): (step: Step) => Iterable<Model> {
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
function* smallerThan({ model, fault: { point } }: Step): Generator<Model> {
  const count = model.variables.length;
  for (const held of point === null ? [] : chunks(count)) {
    const isNew = held.length < count && held.some((j) => point?.[j] !== 0n);
    if (isNew) yield fixVariables(model, new Map(held.map((j) => [j, point?.[j] ?? 0n])));
  }
  yield* simplerModels(model);
}
