import type { ScaledTableau } from "../../problem/cycle.js";
import type { DerivedBounds } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { withinBoundingRow } from "./cuts.js";
import { feasiblePoints } from "./feasible-points.js";
import type { Setting } from "./invariant.js";

type Points = ReturnType<Setting["points"]>;

/** The variants of one problem share its points. */
const enumerated = new WeakMap<StandardForm, { readonly M: bigint | null; readonly points: Points }>();

/** A run to be watched, under bounds that have been checked. */
export interface Subject extends Pick<Setting, "form" | "algorithm" | "prescribed" | "byDerivation"> {
  readonly bounds: Pick<DerivedBounds, "M" | "relaxation"> & Pick<Setting, "L">;
}

export function settingOf(
  { form, bounds, algorithm, prescribed, byDerivation }: Subject,
  first: ScaledTableau,
): Setting {
  const { M, L, relaxation } = bounds;
  const hasBoundingRow = first.rows.length > 1 + form.c.length + form.b.length;
  // Over a bounded relaxation Σx ≤ M holds with or without the row, and it helps to enumerate.
  const limit = hasBoundingRow || relaxation.kind === "bounded" || relaxation.kind === "empty" ? M : null;
  const points = (): Points => {
    if (byDerivation || form.integers !== undefined) return null;
    let known = enumerated.get(form);
    if (known?.M !== limit) {
      known = { M: limit, points: feasiblePoints(withinBoundingRow({ form, M: limit })) };
      enumerated.set(form, known);
    }
    return known.points;
  };
  return { form, algorithm, prescribed, M: hasBoundingRow ? M : null, L, byDerivation, points };
}
