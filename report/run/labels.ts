import type { Cycle } from "../../problem/cycle.js";
import { isMixed, type Model } from "../../problem/model.js";

/** `labels` are the first tableau's. The rows below them are the kept cuts, in order. */
export function rowLabel(labels: readonly string[], i: number): string {
  return labels[i] ?? `cut${i - labels.length + 1}`;
}

/** The variable that a cycle makes nonbasic, after this many cuts. */
export function enteringLabel(
  labels: readonly string[],
  { kind, source }: Pick<Cycle, "kind" | "source">,
  cuts: number,
): string {
  return kind === "cut" ? `cut${cuts + 1}` : rowLabel(labels, source);
}

/** What a solution of the model is called. */
export function pointNoun(model: Model): string {
  return isMixed(model) ? "feasible point" : "integer point";
}
