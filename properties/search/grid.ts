/** A standard form as one table of small numbers, which is quick to copy and to change. */
import type { StandardForm } from "../../problem/standard-form.js";
import type { Draw } from "../generators/draw.js";
import { clamp, type Region, type Span } from "./region.js";

/** Row 0 is (q, c), where the last q variables are continuous, and row i is (b_i, A_i). */
export type Grid = number[][];

export function gridOf({ c, A, b, integers = c.length }: StandardForm): Grid {
  return [[c.length - integers, ...c], ...A.map((row, i) => [b[i], ...row])].map((row) => row.map(Number));
}

const SMALL = 1024;
const BIGINTS = Array.from({ length: 2 * SMALL }, (_, k) => BigInt(k - SMALL));

export function formOf(grid: Grid): StandardForm {
  const exact = (value: number): bigint => BIGINTS[value + SMALL] ?? BigInt(value);
  const entries = (row: readonly number[]): bigint[] => {
    const result: bigint[] = [];
    for (let j = 1; j < row.length; j++) result.push(exact(row[j]));
    return result;
  };
  const rows = grid.slice(1);
  const form = { c: entries(grid[0]), A: rows.map(entries), b: rows.map((row) => exact(row[0])) };
  return grid[0][0] === 0 ? form : { ...form, integers: Math.max(0, form.c.length - grid[0][0]) };
}

export function spanAt(region: Region, i: number, j: number): Span {
  return i === 0 ? region.c : j === 0 ? region.b : region.A;
}

/** Changes the grid into the nearest one of the region. New rows and columns get random entries. */
export function fitInto(grid: Grid, region: Region, draw: Draw): Grid {
  const width = 1 + clamp(grid[0].length - 1, region.variables);
  const height = 1 + clamp(grid.length - 1, region.rows);
  while (grid.length < height) grid.push([]);
  if (grid.length > height) grid.length = height;
  for (let i = 0; i < height; i++) {
    const row = grid[i];
    if (row.length > width) row.length = width;
    for (let j = i === 0 ? 1 : 0; j < width; j++) {
      const span = spanAt(region, i, j);
      row[j] = j < row.length ? clamp(row[j], span) : draw.count(span[0], span[1]);
    }
  }
  return grid;
}

/** The two problems side by side, with no row or variable in common. */
export function sideBySide(left: Grid, right: Grid): Grid {
  const zeros = (grid: Grid): number[] => grid[0].slice(1).fill(0);
  return [
    [...left[0], ...right[0].slice(1)],
    ...left.slice(1).map((row) => [...row, ...zeros(right)]),
    ...right.slice(1).map(([limit, ...row]) => [limit, ...zeros(left), ...row]),
  ];
}
