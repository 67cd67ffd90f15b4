/** The runs that a campaign left undecided. Of each variant it keeps those on the smallest problems. */
import { addRanked, leastOf, type Tally } from "../../campaign/tally.js";
import type { Examination } from "../examine/examine.js";
import type { WatchOptions } from "../examine/watch-run.js";
import type { Problem } from "../generators/problems.js";
import { type ShownModel, showModel } from "./findings.js";

export interface Unfinished extends ShownModel {
  readonly variant: string;
  readonly problem: number;
  readonly family: string;
  readonly cycles: number;
  /** `unproved`: it made a cut that could be neither proved valid nor refuted. */
  readonly reason: "cycles" | "digits" | "time" | "unproved";
  /**
   * Only a period shows that a run never ends, and a run that has L has none: each period lowers a00. Nor would a
   * period prove anything of a researcher's rules, which may read any part of the tableau.
   */
  readonly endless: false;
}

const kindOf = (variant: string): string => `unfinished ${variant}`;

export function recordUnfinished(
  tally: Tally,
  { k, family, model, examination }: Problem & { readonly k: number; readonly examination: Examination },
  { maxCycles, expired }: WatchOptions,
): void {
  for (const { variant, cycles, answer, failure, isTooLong } of examination.runs) {
    if (answer !== null || failure !== null) continue;
    const reason = cycles >= maxCycles ? "cycles" : isTooLong ? "digits" : expired?.() ? "time" : "unproved";
    const shown = showModel(model);
    const run: Unfinished = { variant, problem: k, family, cycles, reason, endless: false, ...shown };
    addRanked(tally, kindOf(variant), [shown.variables, shown.constraints, shown.lp.length, k], () => run);
  }
}

export function unfinishedIn(tally: Tally, variants: readonly string[]): Unfinished[] {
  return variants.flatMap((variant) => leastOf<Unfinished>(tally, kindOf(variant)).map(({ detail }) => detail));
}
