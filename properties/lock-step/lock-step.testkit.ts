/** Holds an engine to the reference: the same bounds, the same cycles entry for entry, the same stop. */
import { isDeepStrictEqual } from "node:util";
import type { Cycle, ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import type { Bounds, Engine, Variant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";

/** Where the engine first departs from the reference within that many cycles, in words; null if it does not. */
export function departure(
  engine: Engine,
  form: StandardForm,
  bounds: Bounds,
  variant: Variant,
  maxCycles: number,
): string | null {
  const expected = referenceEngine.run(form, bounds, variant);
  const actual = engine.run(form, bounds, variant);
  if (!sameTableau(actual.first, expected.first)) return "the first tableau differs";
  for (let t = 1; t <= maxCycles; t++) {
    const wanted = expected.cycles.next();
    const step = actual.cycles.next();
    if (wanted.done || step.done) return isDeepStrictEqual(step, wanted) ? null : `the stop differs at cycle ${t}`;
    const part = differingPart(step.value, wanted.value);
    if (part !== null) return `${part} differs in cycle ${t}`;
  }
  return null;
}

function differingPart(a: Cycle, b: Cycle): keyof Cycle | null {
  for (const part of ["t", "kind", "source", "pivotColumn", "lambda"] as const) {
    if (!isDeepStrictEqual(a[part], b[part])) return part;
  }
  if (!sameRow(a.pivotRow, b.pivotRow)) return "pivotRow";
  return sameTableau(a.tableau, b.tableau) ? null : "tableau";
}

function sameTableau(a: ScaledTableau, b: ScaledTableau): boolean {
  const row = ({ rows, denominator }: ScaledTableau, i: number): ScaledRow => ({ entries: rows[i], denominator });
  return a.rows.length === b.rows.length && a.rows.every((_, i) => sameRow(row(a, i), row(b, i)));
}

function sameRow(a: ScaledRow, b: ScaledRow): boolean {
  if (a.denominator <= 0n || a.entries.length !== b.entries.length) return false;
  return a.entries.every((entry, j) => entry * b.denominator === b.entries[j] * a.denominator);
}
