/** What a trace's closing status is worth. Its cycles take M and L as given, and a stranger's may be too tight. */
import { describeAnswer } from "../../oracle/answers/compare.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import type { Answer } from "../../problem/answer.js";
import { entryOf, type ScaledTableau, type Stop } from "../../problem/cycle.js";
import { rayFault } from "../../problem/evaluate.js";
import { equal } from "../../problem/rational.js";
import { type DerivedBounds, type Engine, lowerBound } from "../../problem/run.js";
import { modelOf, type StandardForm } from "../../problem/standard-form.js";
import { invalidBounds } from "../invariants/bounds.js";
import { withinBoundingRow } from "../invariants/cuts.js";
import type { Setting } from "../invariants/invariant.js";
import type { Breach } from "../invariants/watcher.js";
import type { Closing } from "./read.js";

/** What is known beyond the cycles, if they lean on an M or an L that is not shown to be safe. */
export interface Standing {
  /** Set if the status is proved only within Σx ≤ M, and is false or unknown beyond it. */
  readonly withinBound?: { readonly M: bigint; readonly otherwise: Answer; readonly advice: string };
  /** The limit within which the cycles prove the status. The arbiter has shown that it holds beyond it too. */
  readonly confirmedBeyond?: string;
}

/** `statedM` is the header's. It is all that there is of M in a run that needed no bounding row. */
export function judgeStatus(
  setting: Setting,
  statedM: bigint | null,
  { status, ray }: Closing,
  stop: Stop,
  last: ScaledTableau,
  engine: Engine,
): { readonly fault?: Breach; readonly standing?: Standing } {
  const { form, L } = setting;
  const followsFromM =
    stop.reason === "below-bound" && L !== null && statedM !== null && L <= lowerBound(form, statedM);
  const M = setting.M ?? (followsFromM ? statedM : null);
  if (status === "unbounded") {
    const fault =
      ray === undefined
        ? provedBounds(form, engine).relaxation.kind === "improving"
          ? null
          : "no ray improves the objective"
        : rayFault(modelOf(form), ray);
    return fault === null ? {} : { fault: { kind: "answer-is-witnessed", message: `called unbounded, but ${fault}` } };
  }
  if (M === null && stop.reason !== "below-bound") return {};

  const safe = provedBounds(form, engine);
  const safeL = lowerBound(form, M ?? safe.M);
  const leansOnL = stop.reason === "below-bound" && L !== null && L > safeL;
  if (leansOnL) {
    const truth = arbitrate(modelOf(withinBoundingRow(setting)));
    const doubt = `the run stopped below L = ${L}`;
    if (truth.status === "undecided") {
      return {
        fault: {
          kind: "bounds-are-valid",
          message: `${doubt}, which is not shown to be a lower bound. Run again with L = ${safeL}`,
          unproved: true,
        },
      };
    }
    if (truth.status !== "infeasible") {
      return { fault: { kind: "bounds-are-valid", message: `${doubt}, but the problem is ${describeAnswer(truth)}` } };
    }
  }

  const isOnlyBestWithin = status === "optimal" && safe.relaxation.kind === "improving";
  // Over a bounded relaxation the derived M has 1 to spare, if Σx is an integer.
  const safeM = safe.relaxation.kind === "bounded" && form.integers === undefined ? safe.M - 1n : safe.M;
  if (M === null || (M >= safeM && !isOnlyBestWithin))
    return leansOnL ? { standing: { confirmedBeyond: `objectives of at least L = ${L}` } } : {};
  const otherwise = arbitrate(modelOf(form));
  const isSame = otherwise.status === "optimal" ? equal(otherwise.objective, entryOf(last, 0, 0)) : true;
  if (otherwise.status === status && isSame) return { standing: { confirmedBeyond: `Σx ≤ ${M}` } };
  const advice = isOnlyBestWithin
    ? 'A ray improves the objective without end, so the status should be "unbounded"'
    : `Run again with M = ${safe.M}, which is large enough`;
  return { standing: { withinBound: { M, otherwise, advice } } };
}

/** The engine may have written the trace, so its bounds count only by their evidence. */
function provedBounds(form: StandardForm, engine: Engine): DerivedBounds {
  const bounds = engine.deriveBounds(form) as DerivedBounds;
  const invalid = invalidBounds(form, bounds);
  if (invalid !== null) throw new Error(`the derived bounds are invalid: ${invalid}`);
  return bounds;
}
