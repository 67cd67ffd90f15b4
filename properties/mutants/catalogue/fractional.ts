/** Mistakes in the fractional algorithm's cut and in its choices. */
import Fraction from "fraction.js";
import { dropCutRows } from "../../../reference/fractional.js";
import { fractionalPart, isInteger, negativeColumns, type Tableau } from "../../../reference/tableau.js";
import { type Catalogue, inFractional } from "../mutant.js";
import { leastBy, leastNegativeColumn, mostNegativeRow, negativeRows } from "./parts.js";

const MILLIONTH = new Fraction(1n, 1_000_000n);

function fractionalRows(tableau: Tableau, n: number): number[] {
  return [...tableau.keys()].filter((i) => i <= n && !isInteger(tableau[i][0]));
}

export const FRACTIONAL: Catalogue = {
  "signed-fractional-part": inFractional("f is a % 1, which is negative for a negative a", {
    cut: (row) => row.map((a) => a.mod(1n).neg()),
  }),
  "absolute-fractional-part": inFractional("f is |a| % 1, so that −1/4 gives 1/4 and not 3/4", {
    cut: (row) => row.map((a) => a.abs().mod(1n).neg()),
  }),
  "nearest-for-floor": inFractional("f is what is left after rounding to the nearest integer", {
    cut: (row) => row.map((a) => a.round().sub(a)),
  }),
  "cut-not-negated": inFractional("the cut's row holds f where it needs −f", {
    cut: (row) => row.map(fractionalPart),
  }),
  "cut-too-deep": inFractional("the cut's constant is one too low", {
    cut: (row) => dropCutRows.cut(row).map((r, j) => (j === 0 ? r.sub(1n) : r)),
  }),
  "cut-too-shallow": inFractional("the cut's constant is one too high", {
    cut: (row) => dropCutRows.cut(row).map((r, j) => (j === 0 ? r.add(1n) : r)),
  }),
  "cut-normalised": inFractional("the cut is divided by f_0, so that its slack need not be an integer", {
    cut: (row) => dropCutRows.cut(row).map((r) => r.div(fractionalPart(row[0]))),
  }),
  "dantzig-cut": inFractional("the cut is Dantzig's Σ t_j ≥ 1, which is valid but need not converge", {
    cut: (row) => row.map(() => new Fraction(-1n)),
  }),
  "kept-cut-dropped": inFractional(
    "the cut's row is discarded where it should be kept",
    { withCut: dropCutRows.withCut },
    "fractional/keep",
  ),

  "row-0-never-a-source": inFractional("the search for a source row starts at row 1", {
    sourceRow: (tableau, n) => fractionalRows(tableau, n).find((i) => i >= 1) ?? null,
  }),
  "last-variable-unchecked": inFractional("the search for a source row ends before row n", {
    sourceRow: (tableau, n) => dropCutRows.sourceRow(tableau, n - 1),
  }),
  "integer-objective-suffices": inFractional("the run stops as soon as a00 is an integer", {
    sourceRow: (tableau) => dropCutRows.sourceRow(tableau, 0),
  }),
  "largest-fraction-source": inFractional("the source is the row with the largest fractional part", {
    sourceRow: (tableau, n) => leastBy(fractionalRows(tableau, n), (i) => fractionalPart(tableau[i][0]).neg()),
  }),
  "integer-within-tolerance": inFractional("a value within 10^-6 of an integer counts as one", {
    sourceRow: (tableau, n) =>
      fractionalRows(tableau, n).find((i) => tableau[i][0].round().sub(tableau[i][0]).abs().gt(MILLIONTH)) ?? null,
  }),

  "most-negative-pivot-row": inFractional("the pivot row is the most negative one, and not the first", {
    negativeRow: mostNegativeRow,
  }),
  "variables-may-be-negative": inFractional("only the slacks' rows are searched for a negative constant", {
    negativeRow: (tableau) => negativeRows(tableau).find((i) => i >= tableau[0].length) ?? null,
  }),

  "plain-ratio-test": inFractional("the ratio test reads row 0 alone, and a tie goes to the first column", {
    pivotColumn: (tableau, r) => leastBy(negativeColumns(r), (j) => tableau[0][j].div(r[j].abs())),
  }),
  "ratio-keeps-its-sign": inFractional("the ratio is α_j / r_j, so that the greatest |ratio| wins", {
    pivotColumn: (tableau, r) => leastNegativeColumn(r, (i, j) => tableau[i][j].div(r[j])),
  }),
  "ratio-not-divided": inFractional("the pivot column is the least α_j, as in the all-integer algorithm", {
    pivotColumn: (tableau, r) => leastNegativeColumn(r, (i, j) => tableau[i][j]),
  }),
  "ratio-over-either-sign": inFractional("the ratio test admits every entry that is not zero", {
    pivotColumn: (tableau, r) =>
      dropCutRows.pivotColumn(
        tableau,
        r.map((a) => a.abs().neg()),
      ),
  }),
};
