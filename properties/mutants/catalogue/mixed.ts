/** Mistakes in the mixed algorithm: in its cut, in what it takes for an integer, and on the way in and out. */
import Fraction from "fraction.js";
import { conclude } from "../../../problem/conclusion.js";
import { assumeInteger } from "../../../problem/model.js";
import { ceil, floor, rational } from "../../../problem/rational.js";
import { standardize } from "../../../problem/standard-form.js";
import { dropCutRows } from "../../../reference/fractional.js";
import { continuousCoefficient, integerCoefficient, mixedCuts, oneMinus } from "../../../reference/mixed.js";
import { fractionalPart, isNegative } from "../../../reference/tableau.js";
import { type Catalogue, inMixed, inTranslation, type Mistake } from "../mutant.js";

/** g_j, from a_j and f_0. */
type Coefficient = (a: Fraction, f0: Fraction) => Fraction;

const ofInteger: Coefficient = (a, f0) => integerCoefficient(fractionalPart(a), f0);
const NOTHING = new Fraction(0n);

function inCut(description: string, own: { integer?: Coefficient; continuous?: Coefficient }): Mistake {
  const { integer = ofInteger, continuous = continuousCoefficient } = own;
  return inMixed(description, {
    cut(row, integerColumns) {
      const f0 = fractionalPart(row[0]);
      return row.map((a, j) => (j === 0 ? f0 : (integerColumns[j] ? integer : continuous)(a, f0)).neg());
    },
  });
}

/** `isAdded` is asked of each row that is not integer, knowing the numbers of variables and constraints. */
function inRows(description: string, isAdded: (i: number, n: number, m: number) => boolean): Mistake {
  return inMixed(description, {
    integerRows(form, hasBoundingRow) {
      const [n, m] = [form.c.length, form.b.length];
      const right = mixedCuts.integerRows(form, hasBoundingRow);
      return [...Array(n + m + (hasBoundingRow ? 2 : 1)).keys()].filter((i) => right.includes(i) || isAdded(i, n, m));
    },
  });
}

function onTheWay(description: string, parts: Parameters<typeof inTranslation>[1]): Mistake {
  return inTranslation(description, parts, inMixed(description, {}));
}

export const MIXED: Catalogue = {
  "fractional-cut-on-mixed": inMixed("the fractional cut is used, although some t_j is continuous", {
    cut: dropCutRows.cut,
  }),
  "continuous-column-as-integer": inCut("a continuous column gets the formula of an integer one", {
    continuous: ofInteger,
  }),
  "integer-column-as-continuous": inCut("an integer column gets the formula of a continuous one: valid, but weak", {
    integer: continuousCoefficient,
  }),
  "continuous-columns-dropped": inCut("the cut leaves out the continuous columns", { continuous: () => NOTHING }),
  "negative-continuous-dropped": inCut("a continuous column with a_j < 0 gets 0", {
    continuous: (a) => (isNegative(a) ? NOTHING : a),
  }),
  "negative-continuous-unscaled": inCut("a continuous column gets |a_j|, without the factor f_0 / (1 − f_0)", {
    continuous: (a) => a.abs(),
  }),
  "mixed-factor-inverted": inCut("the factor for a_j < 0 is (1 − f_0) / f_0", {
    continuous: (a, f0) => continuousCoefficient(a, oneMinus(f0)),
  }),
  "complement-unscaled": inCut("an integer column with f_j > f_0 gets 1 − f_j, without the factor", {
    integer: (a, f0) => (fractionalPart(a).lte(f0) ? fractionalPart(a) : oneMinus(fractionalPart(a))),
  }),
  "mixed-signed-fraction": inCut("in the mixed cut f_j is a_j % 1, which is negative for a negative a_j", {
    integer: (a, f0) => integerCoefficient(a.mod(1n), f0),
  }),

  "slack-as-integer": inRows(
    "a slack is taken as integer, although its row has a continuous variable",
    (i, n, m) => i > n && i <= n + m,
  ),
  "bounding-slack-as-integer": inRows("the bounding row's slack is taken as integer", (i, n, m) => i > n + m),
  "objective-as-integer": inRows("row 0 is cut from, although a continuous variable has a cost", (i) => i === 0),
  "continuous-source-row": inRows("a continuous variable's row is cut from", (i, n) => i >= 1 && i <= n),
  "cut-slack-as-integer": inMixed("a mixed cut's slack is taken as integer, like a fractional cut's", {
    isIntegerPivotRow: (_kind, isSourceInteger) => isSourceInteger,
  }),
  "kinds-not-exchanged": inMixed("column j is taken as integer whenever x_j is, whatever has been pivoted", {
    isIntegerPivotRow: (_kind, _isSourceInteger, wasInteger) => wasInteger,
  }),
  "last-integer-unchecked": inMixed("the search for a source row ends before row p", {
    integerRows: (form, hasBoundingRow) =>
      mixedCuts.integerRows(form, hasBoundingRow).filter((i) => i !== form.integers && i <= form.c.length),
  }),

  "continuous-flag-lost": onTheWay("every variable is integer in the standard form", {
    standardize: (model) => standardize(assumeInteger(model)),
  }),
  "continuous-bounds-rounded": onTheWay("a continuous variable's bounds are rounded inward", {
    standardize: (model) =>
      standardize({
        ...model,
        variables: model.variables.map(({ lower, upper, ...variable }) => ({
          ...variable,
          lower: lower && rational(ceil(lower)),
          upper: upper && rational(floor(upper)),
        })),
      }),
  }),
  "point-truncated": onTheWay("the last tableau's constants are read by integer division", {
    conclude: (standardized, relaxation, stop, { rows, denominator }) =>
      conclude(standardized, relaxation, stop, { rows: rows.map(([a]) => [a / denominator]), denominator: 1n }),
  }),
};
