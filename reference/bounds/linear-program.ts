/** The linear relaxation, solved on the same tableau. It is no part of the transcription: it only serves M. */
import Fraction from "fraction.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { dropCutRows } from "../fractional.js";
import {
  firstNegativeRow,
  firstTableau,
  negativeColumns,
  nonbasicColumns,
  pivot,
  type Row,
  type Tableau,
} from "../tableau.js";

export interface Basis {
  readonly tableau: Tableau;
  /** t_j is the variable of row nonbasic[j]. Entry 0 is unused. */
  readonly nonbasic: readonly number[];
}

/** Weights are on the rows of A. */
export type Feasibility = { kind: "feasible"; basis: Basis } | { kind: "empty"; weights: Fraction[] };
export type Maximum = { vertex: Fraction[] } & (
  | { kind: "finite"; value: Fraction; weights: Fraction[] }
  | { kind: "ray"; ray: Fraction[] }
);

/** Among the rows with a_is > 0, the first with the least a_i0 / a_is, or null if there are none. */
export function blockingRow(tableau: Tableau, s: number): number | null {
  const blocking = [...tableau.keys()].filter((i) => tableau[i][s].gt(0n));
  const ratio = (i: number): Fraction => tableau[i][0].div(tableau[i][s]);
  return blocking.length === 0 ? null : blocking.reduce((i, k) => (ratio(k).lt(ratio(i)) ? k : i));
}

/** Minimises Σx by the dual simplex method, for which the first tableau is ready. Null if time runs out. */
export function findVertex(form: StandardForm, expired: () => boolean): Feasibility | null {
  const tableau = firstTableau({ ...form, c: form.c.map(() => -1n) });
  let basis: Basis = { tableau, nonbasic: [...tableau[0].keys()] };
  while (!expired()) {
    const r = firstNegativeRow(basis.tableau);
    if (r === null) return { kind: "feasible", basis };
    const s = dropCutRows.pivotColumn(basis.tableau, basis.tableau[r]);
    if (s === null) return { kind: "empty", weights: weightsOf(basis, r) };
    basis = exchange(basis, r, s);
  }
  return null;
}

/** The primal simplex method from a vertex, with Bland's rule against cycling. Null if time runs out. */
export function maximise(
  costs: readonly bigint[],
  from: Basis,
  expired: () => boolean,
  ratioTest = blockingRow,
): Maximum | null {
  let basis: Basis = { ...from, tableau: from.tableau.with(0, objectiveRow(costs, from.tableau)) };
  while (!expired()) {
    const { tableau, nonbasic } = basis;
    const vertex = costs.map((_, j) => tableau[j + 1][0]);
    const improving = negativeColumns(tableau[0]);
    if (improving.length === 0) return { kind: "finite", vertex, value: tableau[0][0], weights: weightsOf(basis, 0) };
    const s = improving.reduce((j, k) => (nonbasic[k] < nonbasic[j] ? k : j));

    const r = ratioTest(tableau, s);
    if (r === null) return { kind: "ray", vertex, ray: costs.map((_, j) => tableau[j + 1][s].neg()) };
    basis = exchange(basis, r, s);
  }
  return null;
}

function exchange({ tableau, nonbasic }: Basis, r: number, s: number): Basis {
  return { tableau: pivot(tableau, tableau[r], s), nonbasic: nonbasic.with(s, r) };
}

function objectiveRow(costs: readonly bigint[], tableau: Tableau): Row {
  return tableau[0].map((_, j) =>
    costs.reduce((sum, cost, i) => sum.add(tableau[i + 1][j].mul(cost)), new Fraction(0n)),
  );
}

/** Row v says x_v + Σ a_vj t_j = a_v0. These are the weights that it puts on the slacks. */
function weightsOf({ tableau, nonbasic }: Basis, v: number): Fraction[] {
  const weights = tableau.map((_, i) => new Fraction(i === v ? 1n : 0n));
  const columns = nonbasicColumns(tableau[v]);
  for (const j of columns) weights[nonbasic[j]] = tableau[v][j];
  return weights.slice(columns.length + 1);
}
