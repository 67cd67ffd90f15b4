import type { Cycle, CycleKind, ScaledRow, ScaledTableau } from "../problem/cycle.js";
import type { Rational } from "../problem/rational.js";
import type { Tableau } from "./tableau.js";

/** Holds the two tableaux around one pivot and no other, so a run's memory does not grow with its length. */
export class FastCycle implements Cycle {
  // Declared, not defined: defining a field takes a call of its own, at every pivot.
  declare readonly t: number;
  declare readonly kind: CycleKind;
  declare readonly source: number;
  declare readonly pivotColumn: number;
  declare readonly before: Tableau;
  declare readonly after: Tableau;
  declare private scaledRow: ScaledRow | null;
  declare private scaled: ScaledTableau | null;

  constructor(t: number, kind: CycleKind, source: number, pivotColumn: number, before: Tableau, after: Tableau) {
    this.t = t;
    this.kind = kind;
    this.source = source;
    this.pivotColumn = pivotColumn;
    this.before = before;
    this.after = after;
    this.scaledRow = null;
    this.scaled = null;
  }

  get lambda(): Rational | null {
    return this.before.lambda();
  }

  get pivotRow(): ScaledRow {
    this.scaledRow ??= this.before.scaledRow(this.kind === "cut" ? this.before.height : this.source);
    return this.scaledRow;
  }

  get tableau(): ScaledTableau {
    this.scaled ??= this.after.scaled();
    return this.scaled;
  }
}
