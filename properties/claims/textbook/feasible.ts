/** What is true of a run's problem, by enumeration or by the arbiter. With a bounding row, that is within Σx ≤ M. */
import Fraction from "fraction.js";
import { judgeCut } from "../../../oracle/arbiter/cut.js";
import { dot } from "../../../problem/integer.js";
import { modelOf, type StandardForm } from "../../../problem/standard-form.js";
import { toScaledRow } from "../../../reference/fractions.js";
import type { Column, Row } from "../../../reference/tableau.js";
import { withinBoundingRow } from "../../invariants/cuts.js";
import { feasiblePoints } from "../../invariants/feasible-points.js";
import { constraintOf } from "../../invariants/split.js";
import { type ClaimRun, spend } from "../run.js";
import { isWhole } from "./reading.js";

export type Truth = boolean | "undecided";

const ARBITER_NODES = 200;

interface Region {
  readonly M: bigint;
  readonly form: StandardForm;
  /** They include every vertex of the integer hull. Null if there are too many, as with a continuous variable. */
  readonly points: readonly (readonly bigint[])[] | null;
}

const regions = new WeakMap<StandardForm, Region>();

export function regionOf(run: ClaimRun): Region {
  const { form, M } = run;
  let region = regions.get(form);
  if (region?.M !== M) {
    const within = withinBoundingRow({ form, M: run.cycles[0]?.kind === "start" ? M : null });
    region = { M, form: within, points: form.integers === undefined ? feasiblePoints(within) : null };
    regions.set(form, region);
    spend(run, 3e5);
  }
  return region;
}

export function hasNoPoint(run: ClaimRun): Truth {
  return isNonnegative(
    rowOf(
      -1n,
      run.form.c.map(() => 0n),
    ),
    run,
  );
}

/** x is feasible, z is its objective, and no feasible point has a lexicographically greater (z, x). */
export function isLexGreatest([z, ...x]: Column, run: ClaimRun): Truth {
  const { c, A, b, integers = c.length } = regionOf(run).form;
  const at = (g: readonly bigint[]): Fraction => x.reduce((sum, value, j) => sum.add(value.mul(g[j])), new Fraction(0));
  const isInDomain = x.every((value, j) => value.gte(0n) && (j >= integers || isWhole(value)));
  if (!isInDomain || !at(c).equals(z) || A.some((row, i) => at(row).gt(b[i]))) return false;
  const ceilings = [c, ...x.map((_, i) => x.map((_, j) => (i === j ? 1n : 0n)))].map((g) => rowOf(at(g), g));
  const floors = ceilings.map((row) => row.map((entry) => entry.neg()));
  return all(ceilings.map((row, k) => isNonnegative(row, run, floors.slice(0, k))));
}

export function all(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes("undecided") ? "undecided" : true;
}

/**
 * g_0 + Σ g_j (−x_j) ≥ 0 at every feasible point at which the `given` rows are nonnegative. Those must leave a face of
 * the integer hull, since only its vertices are sure to be among the points.
 */
export function isNonnegative(g: Row, run: ClaimRun, given: readonly Row[] = []): Truth {
  const { form, points } = regionOf(run);
  if (points === null) return isImplied(g, form, given, run);
  spend(run, 100 * form.c.length * points.length);
  const [meets, ...premises] = [g, ...given].map((row) => {
    const [constant, ...coefficients] = toScaledRow(row).entries;
    return (point: readonly bigint[]): boolean => dot(coefficients, point) <= constant;
  });
  return points.every((point) => meets(point) || !premises.every((premise) => premise(point)));
}

/** The same for any form, by the arbiter. Its work is charged to the run. */
export function isImplied(g: Row, form: StandardForm, given: readonly Row[], run: ClaimRun): Truth {
  const rows = given.map((row) => toScaledRow(row).entries);
  const A = [...form.A, ...rows.map((row) => row.slice(1))];
  const b = [...form.b, ...rows.map((row) => row[0])];
  const pivotWork = 500 * A.length * form.c.length;
  spend(run, 10 * pivotWork);
  const limits = { maxNodes: ARBITER_NODES, expired: () => spend(run, pivotWork) };
  const { status } = judgeCut(modelOf({ ...form, A, b }), constraintOf(toScaledRow(g)), limits);
  return status === "undecided" ? status : status === "valid";
}

function rowOf(constant: Fraction | bigint, coefficients: readonly bigint[]): Row {
  return [constant, ...coefficients].map((entry) => new Fraction(entry));
}
