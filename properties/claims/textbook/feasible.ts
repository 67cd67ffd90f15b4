/** What is true of a run's problem, by enumeration or by the arbiter. With a bounding row, that is within Σx ≤ M. */
import { arbitrate } from "../../../oracle/arbiter/arbiter.js";
import { dot } from "../../../problem/integer.js";
import { modelOf, type StandardForm } from "../../../problem/standard-form.js";
import { toScaledRow } from "../../../reference/fractions.js";
import type { Row } from "../../../reference/tableau.js";
import { withinBoundingRow } from "../../invariants/cuts.js";
import { feasiblePoints } from "../../invariants/feasible-points.js";
import { type ClaimRun, spend } from "../run.js";

export type Truth = boolean | "undecided";

const ARBITER_NODES = 200;

/** g·x ≥ least */
type Demand = readonly [g: readonly bigint[], least: bigint];

interface Region {
  readonly M: bigint;
  readonly form: StandardForm;
  /** They include every vertex of the integer hull. Null if there are too many. */
  readonly points: readonly (readonly bigint[])[] | null;
}

const regions = new WeakMap<StandardForm, Region>();

export function regionOf(run: ClaimRun): Region {
  const { form, M } = run;
  let region = regions.get(form);
  if (region?.M !== M) {
    const within = withinBoundingRow({ form, M: run.cycles[0]?.kind === "start" ? M : null });
    region = { M, form: within, points: feasiblePoints(within) };
    regions.set(form, region);
    spend(run, 3e5);
  }
  return region;
}

export function hasNoPoint(run: ClaimRun): Truth {
  return noPointMeets(run, []);
}

/** g_0 + Σ g_j (−x_j) ≥ 0 at every feasible integer point. */
export function isNonnegative(g: Row, run: ClaimRun): Truth {
  const [constant, ...coefficients] = toScaledRow(g).entries;
  return noPointMeets(run, [[coefficients, constant + 1n]]);
}

/** x is feasible, z is its objective, and no feasible point has a lexicographically greater (z, x). */
export function isLexGreatest([z, ...x]: readonly bigint[], run: ClaimRun): Truth {
  const { c, A, b } = regionOf(run).form;
  if (dot(c, x) !== z || x.some((value) => value < 0n) || A.some((row, i) => dot(row, x) > b[i])) return false;
  const reached = [c, ...x.map((_, i) => x.map((_, j) => (i === j ? 1n : 0n)))].map((g): Demand => [g, dot(g, x)]);
  return all(reached.map(([g, value], k) => noPointMeets(run, [...reached.slice(0, k), [g, value + 1n]])));
}

export function all(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes("undecided") ? "undecided" : true;
}

/** Only for demands that a vertex of the integer hull meets if any point does, as one inequality or a lexicographic one. */
function noPointMeets(run: ClaimRun, demands: readonly Demand[]): Truth {
  const { form, points } = regionOf(run);
  spend(run, 100 * form.c.length * (points?.length ?? 0));
  if (points !== null) return !points.some((point) => demands.every(([g, least]) => dot(g, point) >= least));
  const A = [...form.A, ...demands.map(([g]) => g.map((entry) => -entry))];
  const b = [...form.b, ...demands.map(([, least]) => -least)];
  const pivotWork = 500 * A.length * form.c.length;
  const limits = { maxNodes: ARBITER_NODES, expired: () => spend(run, pivotWork) };
  const { status } = arbitrate(modelOf({ c: form.c.map(() => 0n), A, b }), limits);
  return status === "undecided" ? status : status === "infeasible";
}
