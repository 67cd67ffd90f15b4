/** The simplex method on the relaxation, with the reference's choices, so that its evidence is the reference's too. */
import { ONE, type Rational, ZERO } from "../../problem/rational.js";
import { claim } from "../doubles/slab.js";
import { NONE, type Tableau } from "../tableau.js";

/** A row or column that ends the search, NONE if nothing does, or null if time ran out. */
type Obstacle = number | null;

export interface Basis {
  tableau: Tableau;
  /** t_j is the variable of row nonbasic[j]. */
  readonly nonbasic: number[];
}

/** One derivation of M, which owns the cells of all its tableaux. */
export interface Search {
  readonly expired: (() => boolean) | undefined;
}

/** The dual simplex method. The obstacle is a row that no point satisfies. */
export function findVertex(basis: Basis, search: Search): Obstacle {
  while (goesOn(search)) {
    const r = basis.tableau.negativeRow();
    const s = r === NONE ? NONE : basis.tableau.leastColumn(r, true);
    if (s === NONE) return r;
    exchange(basis, r, s);
  }
  return null;
}

/** The primal simplex method with Bland's rule. The obstacle is a column along which the objective has no bound. */
export function maximise(basis: Basis, search: Search): Obstacle {
  const { nonbasic } = basis;
  while (goesOn(search)) {
    let s = NONE;
    for (let j = 1; j < nonbasic.length; j++) {
      if (basis.tableau.isNegative(0, j) && (s === NONE || nonbasic[j] < nonbasic[s])) s = j;
    }
    const r = s === NONE ? NONE : basis.tableau.blockingRow(s);
    if (r === NONE) return s;
    exchange(basis, r, s);
  }
  return null;
}

/** What row v puts on each row of A. */
export function weightsOf({ tableau, nonbasic }: Basis, v: number): Rational[] {
  const { height, width } = tableau;
  const weights = new Array<Rational>(height - width);
  for (let i = width; i < height; i++) weights[i - width] = i === v ? ONE : ZERO;
  for (let j = 1; j < width; j++) if (nonbasic[j] >= width) weights[nonbasic[j] - width] = tableau.entry(v, j);
  return weights;
}

function goesOn(search: Search): boolean {
  const expired = search.expired?.();
  claim(search);
  return !expired;
}

function exchange(basis: Basis, r: number, s: number): void {
  basis.tableau = basis.tableau.pivot(r, s, basis.tableau.height);
  basis.nonbasic[s] = r;
}
