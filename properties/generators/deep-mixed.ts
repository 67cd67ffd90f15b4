/** Mixed programs whose relaxations are weak, as flow covers and mixed-integer rounding are made for. */
import type { Model } from "../../problem/model.js";
import { build, type IntegerRow } from "./build.js";
import { bounded, sparse, sum } from "./deep-rows.js";
import { type Draw, times } from "./draw.js";

/** Transport from plants to customers, where each route that is used has a charge. The switches come first. */
export function fixedCharge(draw: Draw): Model {
  const [plants, customers] = [draw.count(3, 4), draw.count(3, 4)];
  const routes = plants * customers;
  const demands = draw.integers(customers, 10, 60);
  const supplies = times(plants, () => (sum(demands) * draw.integer(102, 130)) / BigInt(100 * plants) + 1n);
  const capacities = times(routes, (k) => {
    const [supply, demand] = [supplies[Math.floor(k / customers)], demands[k % customers]];
    return supply < demand ? supply : demand;
  });
  const flows = (count: number, route: (i: number) => number): bigint[] =>
    sparse(
      2 * routes,
      times(count, (i) => [routes + route(i), 1n]),
    );
  const rows = [
    ...supplies.map((supply, i): IntegerRow => [flows(customers, (j) => i * customers + j), "<=", supply]),
    ...demands.map((demand, j): IntegerRow => [flows(plants, (i) => i * customers + j), "=", demand]),
    ...capacities.map((capacity, k) => switched(2 * routes, routes + k, k, capacity)),
  ];
  const costs = [...draw.integers(routes, 100, 200), ...draw.integers(routes, 1, 5)];
  return bounded(build("min", costs, rows, null), [...times(routes, () => 1n), ...capacities], routes);
}

/** Items share a machine, and a setup costs money and time. For each item and period: a setup, an amount and a stock. */
export function lotSizing(draw: Draw): Model {
  const items = draw.count(2, 3);
  const periods = items === 2 ? draw.count(5, 7) : draw.count(4, 5);
  const k = items * periods;
  const demands = times(k, (at) => draw.integer(5, at % periods === 0 ? 20 : 45));
  const setupTimes = draw.integers(items, 2, 12);
  const capacity = BigInt(items) * draw.integer(36, 48);
  const balances = demands.map((demand, at): IntegerRow => {
    const row = sparse(3 * k, [
      [k + at, 1n],
      [2 * k + at, -1n],
    ]);
    return [at % periods === 0 ? row : row.with(2 * k + at - 1, 1n), "=", demand];
  });
  const machine = times(periods, (t): IntegerRow => {
    const uses = setupTimes.flatMap((time, i) => [
      [i * periods + t, time] as const,
      [k + i * periods + t, 1n] as const,
    ]);
    return [sparse(3 * k, uses), "<=", capacity];
  });
  const links = times(k, (at) => switched(3 * k, k + at, at, capacity));
  const costs = [...draw.integers(k, 60, 200), ...draw.integers(k, 1, 3), ...draw.integers(k, 1, 4)];
  const uppers = [...times(k, () => 1n), ...times(k, () => capacity), ...times(k, () => 200n)];
  return bounded(build("min", costs, [...balances, ...machine, ...links], null), uppers, k);
}

/** Several capacities over binary and general variables, with continuous ones that use them up or buy more. */
export function mixedKnapsacks(draw: Draw): Model {
  const [m, integers, continuous] = [draw.count(3, 5), draw.count(11, 19), draw.count(3, 8)];
  const uppers = [...times(integers, () => draw.pick([1n, 1n, 4n])), ...draw.integers(continuous, 1, 5)];
  const signs = uppers.map((_, j) => (j >= integers && draw.oneIn(2) ? -1n : 1n));
  const weights = times(m, () =>
    signs.map((sign, j) => sign * (j < integers ? draw.integer(5, 99) : draw.integer(0, 9))),
  );
  const rows = weights.map((row): IntegerRow => [row, "<=", (sum(row) * draw.integer(50, 90)) / 100n]);
  const profits = signs.map((sign, j) => {
    const mean = sum(weights.map((row) => row[j])) / BigInt(m);
    return j < integers ? mean + draw.integer(1, 40) : sign > 0n ? mean : 2n * mean - 1n;
  });
  return bounded(build("max", profits, rows, null), uppers, integers);
}

/** amount ≤ capacity · switch */
function switched(n: number, amount: number, onOff: number, capacity: bigint): IntegerRow {
  return [
    sparse(n, [
      [amount, 1n],
      [onOff, -capacity],
    ]),
    "<=",
    0n,
  ];
}
