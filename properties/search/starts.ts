/** Where an ascent begins: a random problem, one of the families', or one of a kind that is known to be hard. */
import { standardize } from "../../problem/standard-form.js";
import { type Draw, times } from "../generators/draw.js";
import { FAMILIES, type FamilyName } from "../generators/families.js";
import { fitInto, type Grid, gridOf, sideBySide } from "./grid.js";
import type { Region } from "./region.js";

/** Each takes a number of variables and a size for its entries. */
const STRUCTURED: readonly ((n: number, k: number) => Grid)[] = [
  // Chvátal's triangle: a thin one, which every cut shaves only a little.
  (_, k) => [
    [0, 1, 0],
    [0, 1, -k],
    [k, 1, k],
  ],
  // Jeroslow's parity problem: binary variables whose doubled sum is odd.
  (n) => [
    [0, ...times(n, (j) => Number(j === 0))],
    [n | 1, ...times(n, () => 2)],
    [-(n | 1), ...times(n, () => -2)],
    ...box(n),
  ],
  // A Klee–Minty cube.
  (n) => [
    [0, ...times(n, (j) => 2 ** (n - 1 - j))],
    ...times(n, (i) => [5 ** (i + 1), ...times(n, (j) => (j < i ? 2 ** (i - j + 1) : Number(j === i)))]),
  ],
  // Stable sets of a cycle, whose relaxation is half-integral.
  (n) => [[0, ...times(n, () => 1)], ...times(n, (i) => [1, ...times(n, (j) => Number(j === i || j === (i + 1) % n))])],
  // A knapsack whose weights are nearly equal.
  (n, k) => [
    [0, ...times(n, (j) => Math.max(1, k - j - 1))],
    [(n * k) >> 1, ...times(n, (j) => Math.max(1, k - j))],
  ],
];

function box(n: number): Grid {
  return times(n, (i) => [1, ...times(n, (j) => Number(i === j))]);
}

export function startIn(region: Region, families: readonly FamilyName[], draw: Draw): Grid {
  const size = ([least, most]: readonly [number, number]): number => (draw.oneIn(2) ? most : draw.count(least, most));
  const n = size(region.variables);
  const random = (variables: number, rows: number): Grid =>
    fitInto([[0]], { ...region, variables: [variables, variables], rows: [rows, rows] }, draw);

  const kind = draw.count(0, 11);
  let grid: Grid;
  if (kind === 0) grid = draw.pick(STRUCTURED)(n, size([1, Math.max(1, region.A[1])]));
  else if (kind === 1) grid = gridOf(standardize(FAMILIES[draw.pick(families)].generate(draw)).form);
  else if (kind === 2) {
    const part = random(draw.count(1, 2), draw.count(1, 2));
    grid = part;
    while (grid[0].length <= n) grid = sideBySide(grid, part);
  } else {
    grid = random(n, draw.oneIn(2) ? Math.min(n + draw.count(0, 1), region.rows[1]) : size(region.rows));
    if (kind === 3) thinOut(grid, draw);
    if (kind === 4 && n > 1) for (const row of grid) row[n] = -row[n - 1];
    if (kind >= 9) plant(grid, draw);
  }
  return fitInto(grid, region, draw);
}

function thinOut(grid: Grid, draw: Draw): void {
  for (const row of grid.slice(1)) for (let j = 1; j < row.length; j++) if (draw.count(1, row.length) > 3) row[j] = 0;
}

/** Most large random problems are empty or unbounded, and end at once. This one has a point, and a row that bounds it. */
function plant(grid: Grid, draw: Draw): void {
  const point = times(grid[0].length, () => draw.count(0, 2));
  for (const [i, row] of grid.entries()) {
    if (i === 1) for (let j = 1; j < row.length; j++) row[j] = Math.abs(row[j]);
    if (i >= 1) row[0] = row.reduce((sum, entry, j) => sum + (j === 0 ? Math.abs(entry) >> 1 : entry * point[j]), 0);
  }
}
