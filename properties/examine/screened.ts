/** What `verify --engine fast` checks, and what it does with a failure. */
import type { Model } from "../../problem/model.js";
import type { AnyVariant, Engine } from "../../problem/run.js";
import { failuresOn, type Inquiry } from "./counterexample.js";
import type { Failure } from "./failure.js";
import { type Implementation, implementationOf } from "./implementation.js";
import { watchFast } from "./watch-fast.js";

export function screenedImplementation(engine: Engine, variants?: readonly AnyVariant[]): Implementation {
  return { ...implementationOf(engine, variants), watch: watchFast };
}

/** The failure, saying whether the same inquiry into the reference finds it too. */
export function replayed(failure: Failure, model: Model, ofReference: Inquiry): Failure {
  const isShared = failuresOn(model, ofReference).some(
    ({ kind, variant }) => kind === failure.kind && variant === failure.variant,
  );
  const verdict = isShared
    ? "The reference has this failure too."
    : "The reference does not have this failure, so the fault is in the fast engine.";
  return { ...failure, message: `${failure.message}\n${verdict}` };
}
