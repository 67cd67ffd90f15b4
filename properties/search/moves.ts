/** From a problem to one of its neighbours. */
import type { Draw } from "../generators/draw.js";
import { fitInto, type Grid, sideBySide, spanAt } from "./grid.js";
import { isInside, type Region, regionOf } from "./region.js";

/** It may change the grid, and may leave the region. `other` is another problem that the search has found good. */
type Move = (grid: Grid, draw: Draw, region: Region, other: Grid) => Grid | undefined;

const anyRow = (grid: Grid, draw: Draw): number[] => grid[draw.count(Math.min(1, grid.length - 1), grid.length - 1)];
const anyColumn = (grid: Grid, draw: Draw): number => draw.count(1, grid[0].length - 1);
const anySign = (draw: Draw): number => (draw.oneIn(2) ? 1 : -1);

function anyCell(grid: Grid, draw: Draw): [i: number, j: number] {
  const width = grid[0].length;
  const cell = draw.count(1, grid.length * width - 1);
  return [Math.floor(cell / width), cell % width];
}

function changed(value: number, [least, most]: readonly [number, number], draw: Draw): number {
  const kind = draw.count(0, 11);
  if (kind < 4) return value + anySign(draw);
  if (kind < 7) return value + anySign(draw) * draw.count(1, 2 + (Math.abs(value) >> 2));
  if (kind < 10) return draw.count(least, most);
  return draw.pick([0, -value, 2 * value, least, most]);
}

const changeEntry: Move = (grid, draw, region) => {
  const [i, j] = anyCell(grid, draw);
  grid[i][j] = changed(grid[i][j], spanAt(region, i, j), draw);
};

const RESHAPINGS: readonly Move[] = [
  // Entries of one size are often one parameter of a structured problem.
  (grid, draw, region) => {
    const [i, j] = anyCell(grid, draw);
    const size = Math.abs(grid[i][j]);
    const other = changed(size, spanAt(region, i, j), draw);
    return grid.map((row) => row.map((entry) => (Math.abs(entry) === size ? Math.sign(entry) * other : entry)));
  },
  // A finer lattice, or a row with more room between its integer points.
  (grid, draw) => {
    const [j, factor] = [draw.count(0, grid[0].length - 1), 1 + anySign(draw) / draw.count(2, 8)];
    for (const row of grid) row[j] = Math.round(row[j] * factor);
  },
  (grid, draw) => {
    const [row, factor] = [draw.pick(grid), 1 + anySign(draw) / draw.count(2, 8)];
    for (let j = 0; j < row.length; j++) row[j] = Math.round(row[j] * factor);
  },
  // A unimodular change of variables, and a shift of one.
  (grid, draw) => {
    const [j, k, sign] = [draw.count(0, grid[0].length - 1), anyColumn(grid, draw), anySign(draw)];
    for (const row of grid) row[j] += sign * row[k];
  },
  (grid, draw) => {
    const [row, other, sign] = [draw.pick(grid), draw.pick(grid), anySign(draw)];
    for (let j = 0; j < row.length; j++) row[j] += sign * other[j];
  },
  // The rules go by the order of rows and variables.
  (grid, draw) => {
    const [j, k] = [anyColumn(grid, draw), anyColumn(grid, draw)];
    for (const row of grid) [row[j], row[k]] = [row[k], row[j]];
  },
  (grid, draw) => [grid[0], ...draw.shuffled(grid.slice(1))],
  // An objective along a face, and a thin strip between two rows.
  (grid, draw) => grid.with(0, [...anyRow(grid, draw)]),
  (grid, draw) => {
    const opposite = anyRow(grid, draw).map((entry, j) => (j === 0 ? draw.count(0, 2) : 0) - entry);
    return grid.toSpliced(draw.count(1, grid.length), draw.count(0, 1), opposite);
  },
  // A variable that may be negative, as the difference of two.
  (grid, draw) => {
    const [j, k, replaced] = [anyColumn(grid, draw), anyColumn(grid, draw), draw.count(0, 1)];
    return grid.map((row) => row.toSpliced(k, replaced, -row[j]));
  },
  // More rows and variables, and fewer.
  (grid, draw, region) =>
    grid.toSpliced(
      draw.count(1, grid.length),
      0,
      grid[0].map((_, j) => draw.count(...spanAt(region, 1, j))),
    ),
  (grid, draw) => grid.toSpliced(draw.count(1, grid.length), 1),
  (grid, draw, region) => {
    const [j, isCopy] = [anyColumn(grid, draw), draw.oneIn(2)];
    return grid.map((row, i) => row.toSpliced(j, 0, isCopy ? row[j] : draw.count(...spanAt(region, i, j))));
  },
  (grid, draw) => {
    const j = anyColumn(grid, draw);
    return grid.map((row) => row.toSpliced(j, 1));
  },
  (grid, draw, _, other) => sideBySide(grid, draw.oneIn(2) ? grid : other),
];

/** The two problems side by side, with the integer variables of both before the continuous ones of both. */
function joinedByKind(left: Grid, right: Grid): Grid {
  const [first, width] = [left[0].length - Math.min(left[0][0], left[0].length - 1), left[0].length];
  const joined = sideBySide(left, right).map((row) => [
    ...row.toSpliced(first, width - first),
    ...row.slice(first, width),
  ]);
  joined[0][0] = width - first + Math.min(right[0][0], right[0].length - 1);
  return joined;
}

const JOINING = 16;

/** The grid is left as it is. */
export function neighbourOf(grid: Grid, other: Grid, region: Region, draw: Draw): Grid {
  // The other moves keep the number of continuous variables, so that none of them can repeat a mixed problem.
  if (grid[0][0] > 0 && draw.oneIn(JOINING)) {
    const joined = joinedByKind(grid, draw.oneIn(2) ? grid : other);
    if (isInside(regionOf(joined), region)) return joined;
  }
  let moved = grid.map((row) => row.slice());
  do {
    const move = draw.oneIn(6) ? draw.pick(RESHAPINGS) : changeEntry;
    moved = move(moved, draw, region, other) ?? moved;
    if (move !== changeEntry) fitInto(moved, region, draw);
  } while (draw.count(1, 5) <= 2);
  moved[0][0] = grid[0][0];
  return fitInto(moved, region, draw);
}
