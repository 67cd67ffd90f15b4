/** Pure integer programs that a presolver cannot finish. Each is sized so that the arbiter needs milliseconds. */
import { dot } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { build, type IntegerRow } from "./build.js";
import { bounded, sparse, sum } from "./deep-rows.js";
import { type Draw, times } from "./draw.js";

/** Profits follow the weights, so that no item dominates another. */
export function knapsacks(draw: Draw): Model {
  const m = draw.count(2, 5);
  const n = draw.count(13, 28 - 2 * m);
  const largest = draw.pick([30, 100, 1000]);
  const weights = times(m, () => draw.integers(n, 1, largest));
  const rows = weights.map((row): IntegerRow => [row, "<=", (sum(row) * draw.integer(25, 60)) / 100n]);
  const profits = times(n, (j) => sum(weights.map((row) => row[j])) / BigInt(m) + draw.integer(1, largest / 2));
  return build("max", profits, rows, 1n);
}

/** After Cornuéjols and Dawande. It is split exactly, which often cannot be done, or as nearly as it can be. */
export function marketSplit(draw: Draw): Model {
  const [m, n] = [2, draw.count(10, 12)];
  const shares = times(m, () => draw.integers(n, 1, draw.pick([20, 50, 99])));
  if (draw.oneIn(2)) {
    const hidden = draw.oneIn(3) ? null : draw.integers(n, 0, 1);
    const rows = shares.map((row): IntegerRow => [row, "=", hidden === null ? sum(row) / 2n : dot(row, hidden)]);
    return build("min", draw.integers(n, 0, 9), rows, 1n);
  }
  const rows = shares.map((row, i): IntegerRow => {
    const misses = sparse(2 * m, [
      [2 * i, 1n],
      [2 * i + 1, -1n],
    ]);
    return [[...row, ...misses], "=", sum(row) / 2n];
  });
  const costs = times(n + 2 * m, (j) => (j < n ? 0n : 1n));
  return bounded(build("min", costs, rows, null), [...times(n, () => 1n), ...times(2 * m, () => 99n)]);
}

/** Each row has a few variables: sets that cover an element, or amounts that meet a demand. */
export function covering(draw: Draw): Model {
  const isWeighted = draw.oneIn(2);
  const n = isWeighted ? draw.count(14, 20) : draw.count(18, 30);
  const rows = times(isWeighted ? draw.count(4, 7) : draw.count(n, n + 15), (): IntegerRow => {
    const members = some(draw, n, isWeighted ? draw.count(6, 12) : draw.count(3, 4));
    const row = sparse(
      n,
      members.map((j) => [j, isWeighted ? draw.integer(3, 40) : 1n]),
    );
    return [row, ">=", isWeighted ? (2n * sum(row)) / 5n : 1n];
  });
  return build("min", draw.integers(n, 20, 29), rows, 1n);
}

/** A conflict graph, with its cliques and odd cycles, under two capacities. */
export function packing(draw: Draw): Model {
  const n = draw.count(18, 40);
  const conflicts = times(draw.count(n, 2 * n), (): IntegerRow => {
    const members = some(draw, n, draw.count(2, 3));
    return [
      sparse(
        n,
        members.map((j) => [j, 1n]),
      ),
      "<=",
      1n,
    ];
  });
  const capacities = times(2, (): IntegerRow => {
    const row = draw.integers(n, 5, 60);
    return [row, "<=", sum(row) / 5n];
  });
  return build("max", draw.integers(n, 20, 50), [...conflicts, ...capacities], 1n);
}

/** Each job goes to one machine. It is cheapest where it takes longest, and the machines are nearly full. */
export function assignment(draw: Draw): Model {
  const machines = draw.count(3, 4);
  const jobs = draw.count(7, machines === 3 ? 10 : 8);
  const n = machines * jobs;
  const loads = draw.integers(n, 5, 40);
  const once = times(
    jobs,
    (j): IntegerRow => [
      sparse(
        n,
        times(machines, (i) => [i * jobs + j, 1n]),
      ),
      "=",
      1n,
    ],
  );
  const capacities = times(machines, (i): IntegerRow => {
    const row = loads.map((load, k) => (Math.floor(k / jobs) === i ? load : 0n));
    return [row, "<=", (sum(row) * draw.integer(75, 95)) / BigInt(100 * machines)];
  });
  const costs = loads.map((load) => 45n - load + draw.integer(0, 20));
  return build("min", costs, [...once, ...capacities], 1n);
}

/** Rows of either sign around a hidden point, now and then with an equation. */
export function generalIntegers(draw: Draw): Model {
  const n = draw.count(10, 20);
  const uppers = draw.integers(n, 2, 12);
  const hidden = uppers.map((upper) => draw.large(0n, upper));
  const rows = times(draw.count(4, 7), (i): IntegerRow => {
    const row = times(n, () => (draw.oneIn(4) ? 0n : draw.integer(-20, 40)));
    if (i === 0 && draw.oneIn(4))
      return [
        row.map((entry) => entry / 4n),
        "=",
        dot(
          row.map((entry) => entry / 4n),
          hidden,
        ),
      ];
    return draw.oneIn(4)
      ? [row, ">=", dot(row, hidden) - draw.integer(0, 20)]
      : [row, "<=", dot(row, hidden) + draw.integer(0, 20)];
  });
  return bounded(build(draw.pick(["min", "max"]), draw.integers(n, -20, 60), rows, null), uppers);
}

/**
 * Each group of q rows adds up to q · g, and leaves the point less than q to spare. So g · x ≤ g · point is a
 * Chvátal–Gomory cut. The objective is a sum of these cuts and of bounds that the point meets, which makes it optimal.
 */
export function plantedOptimum(draw: Draw): { readonly model: Model; readonly point: readonly bigint[] } {
  const n = draw.count(24, 60);
  const uppers = times(n, () => draw.pick([1n, 1n, 1n, 3n, 7n]));
  const point = uppers.map((upper) => draw.large(0n, upper));
  const costs = point.map((value, j) => (value === 0n ? -1n : value === uppers[j] ? 1n : 0n) * draw.integer(1, 12));
  const rows = times(draw.count(2, 4), (): IntegerRow[] => {
    const q = draw.count(2, 3);
    const members = some(draw, n, draw.count(8, 12));
    const entries = (): bigint[] =>
      sparse(
        n,
        members.map((j) => [j, draw.integer(-6, 9)]),
      );
    const [g, others, weight] = [entries(), times(q - 1, entries), draw.integer(10, 30)];
    const last = g.map((entry, j) => BigInt(q) * entry - sum(others.map((row) => row[j])));
    for (const j of members) costs[j] += weight * g[j];
    return [...others.map((row): IntegerRow => [row, "<=", dot(row, point) + 1n]), [last, "<=", dot(last, point)]];
  });
  return { model: bounded(build("max", costs, draw.shuffled(rows.flat()), null), uppers), point };
}

/** So many of the positions below n. */
function some(draw: Draw, n: number, count: number): number[] {
  return draw.shuffled(times(n, (j) => j)).slice(0, count);
}
