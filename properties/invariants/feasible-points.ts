import { ceilDivide, floorDivide } from "../../problem/integer.js";
import type { StandardForm } from "../../problem/standard-form.js";

/** Values tried, over all variables, before a problem counts as too large to enumerate. */
const BUDGET = 1000;

/**
 * The feasible integer points, less some that lie midway between two others: an inequality that removes such a point
 * removes one of the two as well. Null if there are too many, or if no row bounds some variable.
 */
export function feasiblePoints({ c, A, b }: StandardForm): bigint[][] | null {
  const n = c.length;
  if (n === 0) return b.every((limit) => limit >= 0n) ? [[]] : [];
  // A row limits x_j, given the variables before it, if none after it can make room.
  const lastNegative = A.map((row) => row.findLastIndex((entry) => entry < 0n));
  const points: bigint[][] = [];
  let budget = BUDGET;

  const visit = (prefix: readonly bigint[], room: readonly bigint[]): boolean => {
    const j = prefix.length;
    let least = 0n;
    let most: bigint | null = null;
    for (const [i, row] of A.entries()) {
      if (lastNegative[i] > j) continue;
      if (row[j] === 0n && room[i] < 0n) return true;
      if (row[j] > 0n) most = minimum(most, floorDivide(room[i], row[j]));
      if (row[j] < 0n) least = -minimum(-least, -ceilDivide(-room[i], -row[j]));
    }
    if (most === null) return false;
    if (j === n - 1) {
      if (least <= most) points.push([...prefix, least]);
      if (least < most) points.push([...prefix, most]);
      return true;
    }
    for (let value = least; value <= most; value++) {
      const left = room.map((slack, i) => slack - A[i][j] * value);
      if (--budget < 0 || !visit([...prefix, value], left)) return false;
    }
    return true;
  };
  return visit([], b) ? withoutMidpoints(points) : null;
}

function minimum(a: bigint | null, b: bigint): bigint {
  return a !== null && a < b ? a : b;
}

function withoutMidpoints(points: bigint[][]): bigint[][] {
  const known = new Set(points.map(String));
  const isMidpoint = (point: bigint[]): boolean =>
    point.some(
      (value, j) => known.has(String(point.with(j, value - 1n))) && known.has(String(point.with(j, value + 1n))),
    );
  return points.filter((point) => !isMidpoint(point));
}
