/** What holds at every cycle. The wording of each is in statements.ts. */
import { pivotArithmetic, statesEquations } from "./arithmetic.js";
import { cutIsValid, describeCut } from "./cuts.js";
import { columnNotLexPositive, fractionalEntry, isIntegerRow, show, times } from "./entries.js";
import type { CycleInvariant, Moment } from "./invariant.js";
import { holdsOnBothSides, sourceIsInteger } from "./split.js";
import type { InvariantId } from "./statements.js";

export const CYCLE_INVARIANTS: { readonly [id in InvariantId]?: CycleInvariant } = {
  "start-pivot-is-one": {
    on: "start",
    check: (moment) => pivotElement(moment, "1", (element, one) => element === one),
  },
  "start-is-integer": { on: "start", check: ({ cycle }) => fractionalEntry(cycle.tableau) },
  "start-is-dual-feasible": { on: "start", check: ({ cycle }) => columnNotLexPositive(cycle.tableau) },

  "pivot-is-negative": {
    on: "later",
    algorithms: ["fractional", "mixed"],
    check: (moment) => pivotElement(moment, "negative", (element) => element < 0n),
  },
  "pivot-is-minus-one": {
    on: "later",
    algorithms: ["all-integer"],
    check: (moment) => pivotElement(moment, "-1", (element, one) => element === -one),
  },

  "cut-removes-the-point": {
    on: "cut",
    check({ cycle: { pivotRow } }) {
      const [constant] = pivotRow.entries;
      return constant < 0n ? null : `the cut's slack is ${show(constant, pivotRow.denominator)} at the current point`;
    },
  },
  "source-is-integer": { on: "cut", algorithms: ["mixed"], check: sourceIsInteger },
  "cuts-are-valid": { on: "cut", check: cutIsValid },
  // A variant's cut may come from another split, or from none.
  "cuts-hold-on-both-sides": { on: "cut", algorithms: ["mixed"], ifPrescribed: true, check: holdsOnBothSides },
  "cuts-are-integer": {
    on: "cut",
    algorithms: ["fractional", "all-integer"],
    check: ({ inVariables }) => (isIntegerRow(inVariables) ? null : `the cut is ${describeCut(inVariables)}`),
  },

  "pivot-arithmetic": { on: "every", check: pivotArithmetic },
  "equations-hold": {
    on: "every",
    check: ({ setting, cycle }) => statesEquations(setting, cycle.tableau, setting.byDerivation ? 0 : undefined),
  },
  "tableau-stays-integer": {
    on: "later",
    algorithms: ["all-integer"],
    check: ({ cycle }) => fractionalEntry(cycle.tableau),
  },

  "columns-stay-lex-positive": { on: "later", check: ({ cycle }) => columnNotLexPositive(cycle.tableau) },
  "objective-never-rises": {
    on: "later",
    check: (moment) => (changeInRow(moment, 0) > 0n ? `a00 rose ${fromTo(moment, 0)}` : null),
  },
  "solution-column-lex-decreases": {
    on: "later",
    check(moment) {
      // The objective and the variables fix every other row.
      for (let i = 0; i <= moment.setting.form.c.length; i++) {
        const change = changeInRow(moment, i);
        if (change !== 0n)
          return change < 0n ? null : `its first entry to change, in row ${i}, rose ${fromTo(moment, i)}`;
      }
      return "the point did not move";
    },
  },
};

function pivotElement(
  { cycle }: Moment,
  expected: string,
  holds: (element: bigint, one: bigint) => boolean,
): string | null {
  const { entries, denominator } = cycle.pivotRow;
  const element = entries[cycle.pivotColumn];
  return holds(element, denominator)
    ? null
    : `pivot element: expected ${expected}, found ${show(element, denominator)}`;
}

/** Has the sign of the change in a_i0. */
function changeInRow({ before, cycle: { tableau: after } }: Moment, i: number): bigint {
  return times(after.rows[i][0], before.denominator) - times(before.rows[i][0], after.denominator);
}

function fromTo({ before, cycle: { tableau: after } }: Moment, i: number): string {
  return `from ${show(before.rows[i][0], before.denominator)} to ${show(after.rows[i][0], after.denominator)}`;
}
