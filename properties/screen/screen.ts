/**
 * The invariants once more, on the fast engine's doubles. The screen only ever passes a run: whatever it cannot pass,
 * because a rule is broken or a number is too large, is for the invariants in ../../invariants/ to judge.
 */
import type { Stop } from "../../problem/cycle.js";
import { toNumber } from "../../problem/integer.js";
import type { Bounds, Variant } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import type { InvariantId } from "../invariants/statements.js";
import { columnsAreLexPositive, followsByPivot, pivotRowIsWhole, pointFalls } from "./arithmetic.js";
import {
  allIntegerIsPrescribed,
  dueRow,
  fractionalIsPrescribed,
  isBelow,
  startIsPrescribed,
  stopIsPrescribed,
} from "./choices.js";
import { Definitions, followsByRounding } from "./cuts.js";
import { Equations } from "./equations.js";
import { isWhole, pivotRowOf, type RawCycle, type RawTableau } from "./raw.js";

/** The first check that did not pass, or null. */
export type Doubt = InvariantId | "malformed" | null;

/** Follows one run at a time, from `begin`. */
export class Screen {
  readonly #equations = new Equations();
  readonly #definitions = new Definitions();
  #form: StandardForm | null = null;
  #variant: Variant = "fractional/drop";
  #isAllInteger = false;
  #L = Number.NEGATIVE_INFINITY;
  #awaitsStart = false;
  #tableau: RawTableau | null = null;

  begin(form: StandardForm, { M, L }: Bounds, variant: Variant, first: RawTableau): Doubt {
    const equations = this.#equations;
    if (form !== this.#form) equations.load(form);
    this.#form = form;
    this.#variant = variant;
    this.#isAllInteger = variant === "all-integer/smallest" || variant === "all-integer/largest";
    this.#awaitsStart = first.height === equations.height + 1;
    equations.setBoundingRow(this.#awaitsStart ? M : null);
    this.#L = L === null ? Number.NEGATIVE_INFINITY : toNumber(L);
    this.#tableau = first;
    this.#definitions.reset(equations.width);

    if (first.width !== equations.width || !(this.#awaitsStart || first.height === equations.height))
      return "malformed";
    if (!equations.areStatedBy(first)) return "first-tableau";
    return this.#awaitsStart || columnsAreLexPositive(first) ? null : "start-is-dual-feasible";
  }

  cycle(cycle: RawCycle): Doubt {
    if (!this.#isWellFormed(cycle)) return "malformed";
    const doubt = this.#awaitsStart ? this.#start(cycle) : this.#later(cycle);
    this.#awaitsStart = false;
    this.#tableau = cycle.after;
    return doubt;
  }

  stop(stop: Stop): Doubt {
    const last = this.#tableau;
    return last !== null && !this.#awaitsStart && stopIsPrescribed(last, this.#L, stop) ? null : "stop-is-justified";
  }

  #isWellFormed(cycle: RawCycle): boolean {
    const { kind, source, pivotColumn, before, after } = cycle;
    if (before !== this.#tableau || after.width !== before.width || after.height < before.height) return false;
    if ((kind === "start") !== this.#awaitsStart) return false;
    if (!(isWhole(source) && source >= 0 && source < before.height)) return false;
    if (!(isWhole(pivotColumn) && pivotColumn >= 1 && pivotColumn < before.width)) return false;
    return isWhole(before.lambdaNumerator) && isWhole(before.lambdaDenominator) && pivotRowIsWhole(cycle);
  }

  #start(cycle: RawCycle): Doubt {
    // The first tableau was seen to have nothing but ones in that row.
    if (cycle.source !== cycle.before.height - 1) return "start-pivot-is-one";
    if (cycle.after.denominator !== 1) return "start-is-integer";
    const doubt = this.#arithmetic(cycle);
    if (doubt !== null) return doubt;
    if (!columnsAreLexPositive(cycle.after)) return "start-is-dual-feasible";
    return startIsPrescribed(cycle) ? null : "prescribed-choices";
  }

  #later(cycle: RawCycle): Doubt {
    const { before, after } = cycle;
    const pivotRow = pivotRowOf(cycle);
    const element = before.cells[pivotRow + cycle.pivotColumn];
    if (this.#isAllInteger) {
      if (element !== -1) return "pivot-is-minus-one";
      if (after.denominator !== 1) return "tableau-stays-integer";
    } else if (!(element < 0)) return "pivot-is-negative";

    if (cycle.kind === "cut") {
      if (!(before.cells[pivotRow] < 0)) return "cut-removes-the-point";
      if (!followsByRounding(cycle)) return "cuts-are-valid";
    }
    const doubt = this.#arithmetic(cycle);
    if (doubt !== null) return doubt;
    if (!columnsAreLexPositive(after)) return "columns-stay-lex-positive";
    if (!pointFalls(cycle)) return "solution-column-lex-decreases";

    const isPrescribed =
      !isBelow(before, this.#L) &&
      cycle.source === dueRow(before) &&
      (this.#isAllInteger
        ? allIntegerIsPrescribed(cycle, this.#variant)
        : fractionalIsPrescribed(cycle, this.#variant));
    return isPrescribed ? null : "prescribed-choices";
  }

  /**
   * The equations are evaluated in column 0. A pivot only adds multiples of columns, so the other columns keep the
   * equations that the first tableau was seen to have, if every entry follows by the pivot.
   */
  #arithmetic(cycle: RawCycle): Doubt {
    if (!this.#definitions.exchange(cycle)) return "cuts-are-integer";
    if (!this.#equations.holdAtPoint(cycle.after)) return "equations-hold";
    return followsByPivot(cycle) ? null : "pivot-arithmetic";
  }
}
