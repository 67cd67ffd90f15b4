/** The usual way to test a solver: run it unwatched, and compare its status and objective with a trusted one's. */

import { sameValue } from "../../oracle/answers/compare.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import type { Decided } from "../../problem/answer.js";
import type { ScaledRow } from "../../problem/cycle.js";
import { follow } from "../../problem/follow.js";
import type { Model } from "../../problem/model.js";
import type { DerivedBounds } from "../../problem/run.js";
import type { Implementation, TestedVariant } from "../examine/implementation.js";
import { attempt, Thrown } from "../examine/watch-run.js";
import { MUTANT_CYCLES } from "./kill.js";
import { remembered } from "./remembered.js";

export interface AnswersAlone {
  /** Null if it was missed. */
  readonly detected: "wrong-answer" | "throws" | null;
  /** How many problems were run, up to the one on which it was detected. */
  readonly problems: number;
  /** Runs that reached a limit. A right algorithm has those too, so they are no detection. */
  readonly atLimit: number;
}

/** A wrong pivot can double the length of its numbers in each cycle, so a limit on cycles is not enough. */
const LARGEST_NUMBER = 2n ** 512n;

const truthOf = remembered((model: Model) => arbitrate(model));

export function compareAnswers(
  implementation: Implementation,
  problemAt: (k: number) => Model,
  count: number,
): AnswersAlone {
  let atLimit = 0;
  for (let k = 0; k < count; k++) {
    const model = problemAt(k);
    const truth = truthOf(model);
    for (const variant of implementation.tested) {
      const answer = attempt(() => runUnwatched(model, implementation, variant));
      if (answer instanceof Thrown) return { detected: "throws", problems: k + 1, atLimit };
      if (answer === null) atLimit++;
      else if (truth.status !== "undecided" && !sameValue(answer, truth)) {
        return { detected: "wrong-answer", problems: k + 1, atLimit };
      }
    }
  }
  return { detected: null, problems: count, atLimit };
}

/** Null at a limit. */
function runUnwatched(model: Model, implementation: Implementation, variant: TestedVariant): Decided | null {
  const standardized = implementation.standardize(model);
  const bounds = implementation.deriveBounds(standardized.form) as DerivedBounds;
  const { first, cycles } = variant.run(standardized.form, bounds);
  const { stop, last } = follow(cycles, { maxCycles: MUTANT_CYCLES }, ({ pivotRow }) => !isTooLong(pivotRow));
  return stop && implementation.conclude(standardized, bounds.relaxation, stop, last?.tableau ?? first);
}

function isTooLong({ entries, denominator }: ScaledRow): boolean {
  return [...entries, denominator].some((entry) => entry > LARGEST_NUMBER || entry < -LARGEST_NUMBER);
}
