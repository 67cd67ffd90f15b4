/** Mistakes in the all-integer algorithm's λ, in its cut and in its choices. */
import Fraction from "fraction.js";
import { type AllIntegerRules, largestLambda, smallestLambda } from "../../../reference/all-integer.js";
import { dropCutRows } from "../../../reference/fractional.js";
import { leadingPosition } from "../../../reference/lexicographic.js";
import { column, isZero, negativeColumns, pivot } from "../../../reference/tableau.js";
import { type Catalogue, inAllInteger } from "../mutant.js";
import { leastBy, mostNegativeRow, truncated } from "./parts.js";

const ONE = new Fraction(1n);

/** The rule for λ, with each μ_j taken from the quotient of the leading entries alone. */
function lambdaByQuotient(multiple: (quotient: Fraction) => Fraction): AllIntegerRules["lambda"] {
  return (tableau, a, s) => {
    const leading = leadingPosition(column(tableau, s));
    return negativeColumns(a)
      .filter((j) => leadingPosition(column(tableau, j)) === leading)
      .map((j) => a[j].neg().div(multiple(tableau[leading][j].div(tableau[leading][s]))))
      .reduce((most, limit) => (limit.gt(most) ? limit : most));
  };
}

export const ALL_INTEGER: Catalogue = {
  "truncation-for-floor": inAllInteger("the cut rounds a_j / λ towards zero", {
    cut: (row, lambda) => row.map((a) => truncated(a.div(lambda))),
    // Code that takes the pivot element to be −1 does not divide by it, and so runs on when it is 0.
    pivot: (tableau, r, s) => pivot(tableau, isZero(r[s]) ? r.with(s, ONE.neg()) : r, s),
  }),
  "constant-truncated": inAllInteger("the cut's constant alone is rounded towards zero", {
    cut: (row, lambda) => smallestLambda.cut(row, lambda).with(0, truncated(row[0].div(lambda))),
  }),
  "floor-as-truncation-less-1": inAllInteger("a negative quotient is truncated and lowered by 1, even if it is exact", {
    cut: (row, lambda) => row.map((a) => truncated(a.div(lambda)).sub(a.lt(0n) ? 1n : 0n)),
  }),
  "constant-not-divided": inAllInteger("the loop that divides by λ starts at column 1", {
    cut: (row, lambda) => smallestLambda.cut(row, lambda).with(0, row[0]),
  }),
  "cut-not-rounded": inAllInteger("the source row is divided by λ, and not rounded", {
    cut: (row, lambda) => row.map((a) => a.div(lambda)),
  }),

  "mu-without-lex-check": inAllInteger("μ is ⌊the quotient of the leading entries⌋, even where they then cancel", {
    lambda: lambdaByQuotient((quotient) => quotient.floor()),
  }),
  "mu-rounded-up": inAllInteger("μ is ⌈the quotient of the leading entries⌉", {
    lambda: lambdaByQuotient((quotient) => quotient.ceil()),
  }),
  "mu-always-one": inAllInteger("every μ is 1, which gives the largest λ for the smallest", {
    lambda: largestLambda.lambda,
  }),
  "lambda-rounded-down": inAllInteger("λ is rounded down to an integer", {
    lambda: (tableau, a, s) => smallestLambda.lambda(tableau, a, s).floor(),
  }),
  "lambda-rounded-up": inAllInteger("λ is rounded up to an integer", {
    lambda: (tableau, a, s) => smallestLambda.lambda(tableau, a, s).ceil(),
  }),
  "lambda-from-pivot-alone": inAllInteger("λ is −a_vs, whatever the other columns need", {
    lambda: (_tableau, a, s) => a[s].neg(),
  }),
  "lambda-is-one": inAllInteger("λ is 1, so that the pivot is on the source row itself", { lambda: () => ONE }),
  "lambda-counts-the-constant": inAllInteger(
    "the largest λ is taken over column 0 too",
    { lambda: (tableau, a, s) => largestLambda.lambda(tableau, [a[0], ...a], s) },
    "all-integer/largest",
  ),

  "most-negative-source": inAllInteger("the source is the most negative row, and not the first", {
    sourceRow: mostNegativeRow,
  }),
  "last-row-never-a-source": inAllInteger("the search for a source row ends one row early", {
    sourceRow: (tableau) => smallestLambda.sourceRow(tableau.slice(0, -1)),
  }),
  "column-by-ratio-test": inAllInteger(
    "the pivot column comes from the fractional algorithm's ratio test",
    {
      pivotColumn: dropCutRows.pivotColumn,
    },
    "all-integer/largest",
  ),
  "column-by-cost-alone": inAllInteger(
    "the pivot column is the least in row 0, and a tie goes to the first",
    { pivotColumn: (tableau, a) => leastBy(negativeColumns(a), (j) => tableau[0][j]) },
    "all-integer/largest",
  ),
};
