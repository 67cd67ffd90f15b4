import type { Cycle, CycleKind, ScaledRow, ScaledTableau } from "../problem/cycle.js";
import type { Rational } from "../problem/rational.js";
import type { Tableau } from "./tableau.js";

/** Holds the two tableaux around one pivot and no other, so a run's memory does not grow with its length. */
export class FastCycle implements Cycle {
  #pivotRow: ScaledRow | undefined;
  #tableau: ScaledTableau | undefined;

  constructor(
    readonly t: number,
    readonly kind: CycleKind,
    readonly source: number,
    readonly pivotColumn: number,
    readonly before: Tableau,
    readonly after: Tableau,
  ) {}

  get lambda(): Rational | null {
    return this.before.lambda();
  }

  get pivotRow(): ScaledRow {
    this.#pivotRow ??= this.before.scaledRow(this.kind === "cut" ? this.before.height : this.source);
    return this.#pivotRow;
  }

  get tableau(): ScaledTableau {
    this.#tableau ??= this.after.scaled();
    return this.#tableau;
  }
}
