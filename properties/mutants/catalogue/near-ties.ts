/** Exact numbers, with one comparison made in doubles or one guard in the wrong place. Only a near tie shows these. */
import Fraction from "fraction.js";
import { engineWithGuard, fastEngine } from "../../../engine/engine.js";
import { largestMultiple } from "../../../reference/all-integer.js";
import { deriveBoundsBy } from "../../../reference/bounds/derive.js";
import { lexLeast } from "../../../reference/lexicographic.js";
import {
  column,
  isInteger,
  negativeColumns,
  nonbasicColumns,
  pivot,
  type Row,
  type Tableau,
} from "../../../reference/tableau.js";
import { type Catalogue, inAllInteger, inEngine, inFractional } from "../mutant.js";
import { exactly, leastBy, leastNegativeColumn } from "./parts.js";

/** A wrong ratio test may cycle, and no limit on cycles applies while M is derived. */
const MOST_PIVOTS = 1000;

function rounded(a: Fraction): Fraction {
  return exactly(Number(a));
}

/** p − q, taken from doubles whenever it is small. That says nothing of p and q, which may have been rounded. */
function difference(p: Fraction, q: Fraction): Fraction {
  const inDoubles = Number(p) - Number(q);
  return isInteger(p) && isInteger(q) && Number.isSafeInteger(inDoubles) ? exactly(inDoubles) : p.sub(q);
}

function columnByCrossProducts(tableau: Tableau, r: Row): number | null {
  const precedes = (j: number, k: number): boolean =>
    tableau
      .map((a) => difference(a[k].mul(r[j]), a[j].mul(r[k])))
      .find((order) => order.n !== 0n)
      ?.lt(0n) ?? false;
  const candidates = negativeColumns(r);
  return candidates.length === 0 ? null : candidates.reduce((least, j) => (precedes(j, least) ? j : least));
}

function blockingRowInDoubles(tableau: Tableau, s: number): number | null {
  const blocking = [...tableau.keys()].filter((i) => tableau[i][s].gt(0n));
  return leastBy(blocking, (i) => rounded(tableau[i][0].div(tableau[i][s])));
}

const MISTAKES: Catalogue = {
  "ratios-in-doubles": inFractional("the ratio test compares the nearest doubles", {
    pivotColumn: (tableau, r) => leastNegativeColumn(r, (i, j) => rounded(tableau[i][j].div(r[j].abs()))),
  }),
  "columns-in-doubles": inAllInteger(
    "the least column is chosen by the nearest doubles",
    {
      pivotColumn: (tableau, a) => leastNegativeColumn(a, (i, j) => rounded(tableau[i][j])),
    },
    "all-integer/largest",
  ),
  "start-column-in-doubles": inFractional("the start cycle's column is chosen by the nearest doubles", {
    startColumn: (tableau) => lexLeast(nonbasicColumns(tableau[0]), (i, j) => rounded(tableau[i][j])),
  }),
  "lambda-in-doubles": inAllInteger("the candidates for λ are compared as doubles", {
    lambda: (tableau, a, s) =>
      negativeColumns(a)
        .flatMap((j) => {
          const mu = j === s ? new Fraction(1n) : largestMultiple(column(tableau, j), column(tableau, s));
          return mu === null ? [] : [a[j].neg().div(mu)];
        })
        .reduce((most, next) => (Number(next) > Number(most) ? next : most)),
  }),
  "l-compared-in-doubles": inAllInteger("a00 is compared with L as a double", {
    isBelowBound: (tableau, L) => Number(tableau[0][0]) < Number(L),
  }),
  "m-ratios-in-doubles": inEngine("the simplex method that derives M compares its ratios as doubles", {
    deriveBounds(form) {
      let pivots = 0;
      const bounds = deriveBoundsBy(blockingRowInDoubles, form, () => ++pivots > MOST_PIVOTS);
      if (bounds === null) throw new Error("the derivation of M does not end");
      return bounds;
    },
  }),
  "ratio-guard-on-difference": inFractional(
    "the ratio test trusts two products in doubles if their difference is small",
    {
      pivotColumn: columnByCrossProducts,
    },
  ),
  "pivot-guard-on-difference": inAllInteger(
    "the pivot trusts a double if the new entry is small, whatever its terms are",
    {
      pivot: (tableau, r, s) =>
        pivot(tableau, r, s).map((row, i) =>
          row.map((a, j) => (j === s ? a : difference(tableau[i][j], tableau[i][j].sub(a)))),
        ),
    },
  ),
  "guard-one-bit-loose": inEngine("the fast engine trusts a double up to 2^54", {
    deriveBounds: fastEngine.deriveBounds,
    run: engineWithGuard(2 ** 54).run,
  }),
};

export const NEAR_TIES: Catalogue = Object.fromEntries(
  Object.entries(MISTAKES).map(([name, mistake]) => [name, { ...mistake, family: "near-ties" }]),
);
