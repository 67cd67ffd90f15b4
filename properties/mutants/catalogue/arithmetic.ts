/** Mistakes in the pivot, and numbers that are not exact. */
import Fraction from "fraction.js";
import { isZero, pivot, type Row, type Tableau } from "../../../reference/tableau.js";
import { looseGuardEngine } from "../loose-guard.js";
import { type Catalogue, inAllInteger, inEngine, inFractional } from "../mutant.js";
import { exactly } from "./parts.js";

function pivotInDoubles(tableau: Tableau, pivotRow: Row, s: number, tidy: (entry: number) => number): Tableau {
  const r = pivotRow.map(Number);
  return tableau.map((row) => {
    const factor = -Number(row[s]) / r[s];
    return row.map((a, j) => exactly(tidy(j === s ? factor : Number(a) + factor * r[j])));
  });
}

function snapped(entry: number): number {
  return Math.abs(entry - Math.round(entry)) < 1e-9 ? Math.round(entry) : entry;
}

export const ARITHMETIC: Catalogue = {
  "stale-pivot-column": inFractional("the pivot column keeps its old entries", {
    pivot: (tableau, r, s) => pivot(tableau, r, s).map((row, i) => row.with(s, tableau[i][s])),
  }),
  "pivot-column-not-negated": inFractional("α_s becomes α_s / r_s, without the minus", {
    pivot: (tableau, r, s) => pivot(tableau, r, s).map((row) => row.with(s, row[s].neg())),
  }),
  "pivot-in-place": inFractional("α_s is overwritten before the columns to its right have used it", {
    pivot: (tableau, r, s) =>
      pivot(tableau, r, s).map((row, i) =>
        row.map((a, j) => (j > s ? tableau[i][j].sub(row[s].mul(r[j]).div(r[s])) : a)),
      ),
  }),
  "stale-last-row": inAllInteger("the pivot's loop ends one row early", {
    pivot: (tableau, r, s) => [...pivot(tableau.slice(0, -1), r, s), ...tableau.slice(-1)],
  }),
  "pivot-element-one-off": inAllInteger("the pivot divides by r_(s−1), counting columns from 0, unless that is zero", {
    pivot: (tableau, r, s) => pivot(tableau, isZero(r[s - 1]) ? r : r.with(s, r[s - 1]), s),
  }),

  doubles: inFractional("the tableau is held in doubles", {
    pivot: (tableau, r, s) => pivotInDoubles(tableau, r, s, (entry) => entry),
  }),
  "doubles-with-epsilon": inFractional("doubles, with an entry within 10^-9 of an integer set to it", {
    pivot: (tableau, r, s) => pivotInDoubles(tableau, r, s, snapped),
  }),
  "integers-in-doubles": inAllInteger("doubles, on the grounds that every entry is an integer", {
    pivot: (tableau, r, s) => pivotInDoubles(tableau, r, s, (entry) => entry),
  }),
  "integers-in-32-bits": inAllInteger("entries wrap around at 32 bits", {
    pivot: (tableau, r, s) =>
      pivot(tableau, r, s).map((row) => row.map((a) => new Fraction(BigInt.asIntN(32, a.s * a.n)))),
  }),
  "loose-overflow-guard": inEngine("the fast engine trusts a double up to 2^63", looseGuardEngine),
};
