import { describeAnswer, sameValue } from "../../oracle/answers/compare.js";
import type { Decided } from "../../problem/answer.js";
import { witnessFault } from "../../problem/evaluate.js";
import type { Model } from "../../problem/model.js";
import { equal } from "../../problem/rational.js";
import { requirePure } from "../../problem/run.js";
import { invalidBounds } from "../invariants/bounds.js";
import { type Failure, plainFailure } from "./failure.js";
import { type Implementation, variantsFor } from "./implementation.js";
import { attempt, type Gauged, Thrown, type WatchOptions, watchRun } from "./watch-run.js";

export interface RunRecord {
  readonly variant: string;
  readonly cycles: number;
  readonly cuts: number;
  /** The limit on digits ended it. */
  readonly isTooLong?: true;
  readonly gauged?: Gauged;
  /** Null if the run failed or is undecided. */
  readonly answer: Decided | null;
  readonly failure: Failure | null;
}

export interface Examination {
  readonly runs: readonly RunRecord[];
  /** Null if no run decided the problem. */
  readonly answer: Decided | null;
  /** Those of the runs, and any that belong to the problem as a whole. */
  readonly failures: readonly Failure[];
}

/**
 * Runs every variant that can take the model under all the invariants. Together they prove the answer for the standard form, so
 * the outside judges in judge.ts are a second opinion, and the only one on the standard form itself.
 */
export function examine(model: Model, implementation: Implementation, options: WatchOptions): Examination {
  const failed = (failure: Failure): Examination => ({ runs: [], answer: null, failures: [failure] });
  const standardized = attempt(() => implementation.standardize(model));
  if (standardized instanceof Thrown) return failed(standardized.asFailure(null));
  const { form } = standardized;
  const tested = variantsFor(implementation, form);
  if (tested.length === 0) requirePure(form, "this variant");
  const bounds = attempt(() => implementation.deriveBounds(form, options.expired));
  if (bounds instanceof Thrown) return failed(bounds.asFailure(null));
  if (bounds === null) {
    const notBegun = { cycles: 0, cuts: 0, answer: null, failure: null };
    const runs = tested.map(({ name }) => ({ variant: name, ...notBegun }));
    return { runs, answer: null, failures: [] };
  }
  options.checks["bounds-are-valid"]++;
  const invalid = invalidBounds(form, bounds);
  if (invalid !== null) return failed(plainFailure("bounds-are-valid", invalid));

  const { watch = watchRun } = implementation;
  let witnessed: Decided | null = null;
  const runs = tested.map((variant): RunRecord => {
    const { cycles, cuts, isTooLong, gauged, end, failure } = watch(variant, form, bounds, options);
    const record = (answer: Decided | null, failure: Failure | null): RunRecord => ({
      variant: variant.name,
      cycles,
      cuts,
      isTooLong,
      gauged,
      answer,
      failure,
    });
    if (end === null) return record(null, failure);
    const answer = implementation.conclude(standardized, bounds.relaxation, end.stop, end.last);
    options.checks["answer-is-witnessed"]++;
    const fault = witnessed !== null && isIdentical(witnessed, answer) ? null : witnessFault(model, answer);
    if (fault === null) {
      witnessed = answer;
      return record(answer, null);
    }
    return record(null, plainFailure("answer-is-witnessed", `${describeAnswer(answer)}, but ${fault}`, variant.name));
  });

  const failures: Failure[] = [];
  let first: { readonly variant: string; readonly answer: Decided } | null = null;
  for (const { variant, answer, failure } of runs) {
    if (failure !== null) failures.push(failure);
    if (answer === null) continue;
    first ??= { variant, answer };
    if (!sameValue(first.answer, answer) || !samePoint(first.answer, answer)) {
      const message = `${first.variant} ends ${describeAnswer(first.answer)}, and ${variant} ends ${describeAnswer(answer)}`;
      failures.push(plainFailure("variants-disagree", message));
    }
  }
  return { runs, answer: first?.answer ?? null, failures };
}

/** The variants mostly end alike, and one answer needs witnessing only once. */
function isIdentical(a: Decided, b: Decided): boolean {
  return a.status === "optimal" && sameValue(a, b) && samePoint(a, b);
}

function samePoint(a: Decided, b: Decided): boolean {
  if (a.status === "infeasible" || b.status === "infeasible") return true;
  return a.point.length === b.point.length && a.point.every((value, j) => equal(value, b.point[j]));
}
