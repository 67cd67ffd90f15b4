import type { Model } from "../../problem/model.js";
import { ENGINES } from "../engines.js";
import type { Problem } from "../generators/problems.js";
import { shrink } from "../generators/shrink.js";
import { noChecks } from "../invariants/statements.js";
import { type Examination, examine } from "./examine.js";
import type { Failure } from "./failure.js";
import type { Implementation } from "./implementation.js";
import { judge } from "./judge.js";

export interface Inquiry {
  readonly implementation: Implementation;
  readonly maxCycles: number;
  readonly maxDigits?: number;
  readonly expired?: () => boolean;
  /** Failures that take more than the model to find, such as those of its twins. */
  readonly further?: (model: Model, examination: Examination) => readonly Failure[];
}

/** Every failure on one model, with the arbiter as the judge of the answer. Deterministic: glpk.js is not asked. */
export function failuresOn(
  model: Model,
  { implementation, maxCycles, maxDigits, expired, further }: Inquiry,
): Failure[] {
  const examination = examine(model, implementation, { maxCycles, maxDigits, expired, checks: noChecks() });
  const wrong =
    examination.answer && judge(model, examination.answer, null, true, { expired, prover: ENGINES.fast }).failure;
  return [...examination.failures, ...(wrong ? [wrong] : []), ...(further?.(model, examination) ?? [])];
}

/** Numbers that have to stay close can only take turns to fall by a unit or two, so shrinking them would take years. */
const NEAR_TIE_TRIES = 500;

/** Shrinks a problem while it has a failure of the same kind. */
export async function shrinkFailure(
  { family, model }: Problem,
  failure: Failure,
  inquiry: Inquiry,
): Promise<{ readonly model: Model; readonly failure: Failure }> {
  const { implementation, expired } = inquiry;
  // A broken invariant needs no other variant to show it, and a smaller model needs no longer run.
  const alone = implementation.tested.filter(({ name }) => name === failure.variant);
  const narrowed: Inquiry = {
    ...inquiry,
    implementation: alone.length === 0 ? implementation : { ...implementation, tested: alone },
    maxCycles: failure.scene === null ? inquiry.maxCycles : Math.min(inquiry.maxCycles, 50 + 2 * failure.scene.cycle),
  };
  const sameKind = (simpler: Model): Failure | null =>
    failuresOn(simpler, narrowed).find(({ kind }) => kind === failure.kind) ?? null;
  let tries = 0;
  const exhausted = (): boolean => (family === "near-ties" && ++tries > NEAR_TIE_TRIES) || expired?.() === true;
  const shrunk = await shrink({ model, fault: failure }, sameKind, exhausted);
  return { model: shrunk.model, failure: shrunk.fault };
}
