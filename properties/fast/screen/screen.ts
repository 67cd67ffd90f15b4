/**
 * The invariants once more, on the fast engine's doubles. The screen only ever passes a run: whatever it cannot pass,
 * because a rule is broken or a number is too large, is for the invariants in ../../invariants/ to judge.
 */
import type { Stop } from "../../../problem/cycle.js";
import { algorithmOf, type Bounds, type Variant } from "../../../problem/run.js";
import type { StandardForm } from "../../../problem/standard-form.js";
import type { InvariantId } from "../../invariants/statements.js";
import { columnsAreLexPositive, largestPivoted, pivotRowIsWhole, pointFalls, startsAtOrigin } from "./arithmetic.js";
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
  #M: number | null = null;
  #L = Number.NEGATIVE_INFINITY;
  #awaitsStart = false;
  #tableau: RawTableau | null = null;

  begin(form: StandardForm, { M, L }: Bounds, variant: Variant, first: RawTableau): Doubt {
    const equations = this.#equations;
    if (form !== this.#form) equations.load(form);
    this.#form = form;
    this.#variant = variant;
    this.#isAllInteger = algorithmOf(variant) === "all-integer";
    this.#awaitsStart = first.height === equations.height + 1;
    this.#M = this.#awaitsStart ? Number(M) : null;
    this.#L = L === null ? Number.NEGATIVE_INFINITY : Number(L);
    this.#tableau = first;
    this.#definitions.reset(equations.width);

    if (first.width !== equations.width || !(this.#awaitsStart || first.height === equations.height))
      return "malformed";
    if (!startsAtOrigin(first) || !equations.hold(first, 1, this.#M)) return "first-tableau";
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
    if ((kind === "start") !== this.#awaitsStart || (kind === "start" && source !== before.height - 1)) return false;
    if (!(isWhole(source) && source >= 0 && source < before.height)) return false;
    if (!(isWhole(pivotColumn) && pivotColumn >= 1 && pivotColumn < before.width)) return false;
    return isWhole(before.lambdaNumerator) && isWhole(before.lambdaDenominator) && pivotRowIsWhole(cycle);
  }

  #start(cycle: RawCycle): Doubt {
    if (cycle.before.cells[pivotRowOf(cycle) + cycle.pivotColumn] !== 1) return "start-pivot-is-one";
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
   * A pivot is linear in the rows. The objective and the slacks are the same sums of the variables' rows before it and
   * after it, so they follow by the pivot exactly if those do, and only the kept cuts are left to compare.
   */
  #arithmetic(cycle: RawCycle): Doubt {
    const { after } = cycle;
    if (!this.#definitions.exchange(cycle)) return "cuts-are-integer";
    const permanent = this.#equations.height + (this.#M === null ? 0 : 1);
    const largest = largestPivoted(cycle, 1, after.width);
    const largestKept = after.height > permanent ? largestPivoted(cycle, permanent, after.height) : 0;
    if (Number.isNaN(largest + largestKept)) return "pivot-arithmetic";
    return this.#equations.hold(after, largest, this.#M) ? null : "equations-hold";
  }
}
