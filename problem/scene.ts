/** One moment of a run, as plain JSON, to be shown to a reader. */
import { type Cycle, type CycleKind, rowText, type ScaledTableau, tableauText } from "./cycle.js";
import { formatRational } from "./rational.js";

export interface Scene {
  /** The cycle that broke the rule. Without a step, the number of cycles before it broke. */
  readonly cycle: number;
  readonly before: readonly (readonly string[])[];
  readonly step: Step | null;
}

export interface Step {
  readonly kind: CycleKind;
  readonly source: number;
  readonly lambda: string | null;
  readonly pivotRow: readonly string[];
  readonly pivotColumn: number;
  readonly after: readonly (readonly string[])[];
}

export function sceneAt(tableau: ScaledTableau, cycles: number): Scene {
  return { cycle: cycles, before: tableauText(tableau), step: null };
}

export function sceneOf(before: ScaledTableau, cycle: Cycle): Scene {
  return { cycle: cycle.t, before: tableauText(before), step: stepOf(cycle) };
}

export function stepOf({ kind, source, lambda, pivotRow, pivotColumn, tableau }: Cycle): Step {
  return {
    kind,
    source,
    lambda: lambda && formatRational(lambda),
    pivotRow: rowText(pivotRow),
    pivotColumn,
    after: tableauText(tableau),
  };
}
