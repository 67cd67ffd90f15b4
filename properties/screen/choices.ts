/** That each step is the prescribed one. The engine searches for its choice; these only test the one that it made. */
import type { Stop } from "../../problem/cycle.js";
import type { Variant } from "../../problem/run.js";
import { divides, exact, leadingSign, pivotRowOf, type RawCycle, type RawTableau } from "./raw.js";

/** The first negative row, or else the first fractional one, or else −1. */
export function dueRow({ cells, offset, height, width, denominator }: RawTableau): number {
  for (let i = 1; i < height; i++) if (cells[offset + i * width] < 0) return i;
  for (let v = 0; v < width; v++) if (!divides(denominator, cells[offset + v * width])) return v;
  return -1;
}

/** L may have been rounded, but not past any safe integer. */
export function isBelow({ cells, offset, denominator }: RawTableau, L: number): boolean {
  return Math.floor(cells[offset] / denominator) < L;
}

function isNegativeRow({ cells, offset, width }: RawTableau, i: number): boolean {
  return i > 0 && cells[offset + i * width] < 0;
}

export function startIsPrescribed({ before, after, pivotColumn: s }: RawCycle): boolean {
  for (let j = 1; j < before.width; j++) if (j !== s && !(leadingSign(before, 1, j, 1, s) > 0)) return false;
  return leadingSign(before, 1, s, 0, s) < 0 && before.lambdaNumerator === 0 && after.height === before.height;
}

export function fractionalIsPrescribed(cycle: RawCycle, variant: Variant): boolean {
  const { before, after, source, pivotColumn: s } = cycle;
  const { cells, offset, width, denominator } = before;
  const isCut = cycle.kind === "cut";
  if (isCut === isNegativeRow(before, source) || before.lambdaNumerator !== 0) return false;
  if (after.height !== before.height + (isCut && variant === "fractional/keep" ? 1 : 0)) return false;

  const r = pivotRowOf(cycle);
  for (let j = 0; j < width; j++) {
    const entry = cells[r + j];
    if (isCut && !(entry <= 0 && entry > -denominator)) return false;
    if (isCut && !divides(denominator, exact(cells[offset + source * width + j] + entry))) return false;
    if (j > 0 && j !== s && entry < 0 && !(leadingSign(before, -cells[r + s], j, -entry, s) > 0)) return false;
  }
  return true;
}

export function allIntegerIsPrescribed(cycle: RawCycle, variant: Variant): boolean {
  const { before, after, pivotColumn: s } = cycle;
  const { cells, offset, width, lambdaNumerator: top, lambdaDenominator: bottom } = before;
  if (cycle.kind !== "cut" || after.height !== before.height || !(top > 0 && bottom > 0)) return false;

  const a = offset + cycle.source * width;
  const cut = pivotRowOf(cycle);
  let isReached = false;
  for (let j = 0; j < width; j++) {
    const scaled = exact(cells[a + j] * bottom);
    const remainder = scaled - exact(cells[cut + j] * top);
    if (!(remainder >= 0 && remainder < top)) return false;
    if (j === 0 || scaled >= 0) continue;

    if (j !== s && !(leadingSign(before, 1, j, 1, s) > 0)) return false;
    const mu = j === s || variant === "all-integer/largest" ? 1 : multipleOf(before, j, s);
    if (mu === Number.POSITIVE_INFINITY) continue;
    // λ ≥ −a_j / μ_j for every j, with equality for one.
    const margin = exact(top * mu) + scaled;
    if (!(margin >= 0)) return false;
    if (margin === 0) isReached = true;
  }
  return isReached;
}

/** μ_j, for a column that comes after α_s. */
function multipleOf(tableau: RawTableau, j: number, s: number): number {
  const { cells, offset, width } = tableau;
  let row = offset;
  while (cells[row + j] === 0) row += width;
  if (cells[row + s] === 0) return Number.POSITIVE_INFINITY;
  const quotient = Math.floor(cells[row + j] / cells[row + s]);
  const rest = leadingSign(tableau, 1, j, quotient, s);
  return rest > 0 ? quotient : rest < 0 ? quotient - 1 : Number.NaN;
}

/** The prescribed stop is also a proof: the row stays negative, or stays fractional, whatever the t_j are. */
export function stopIsPrescribed(last: RawTableau, L: number, stop: Stop): boolean {
  if (isBelow(last, L)) return stop.reason === "below-bound";
  const due = dueRow(last);
  if (due === -1) return stop.reason === "optimal";
  if (stop.reason !== "stuck-row" || stop.row !== due) return false;

  const { cells, offset, width, denominator } = last;
  const isNegative = isNegativeRow(last, due);
  for (let j = 1; j < width; j++) {
    const entry = cells[offset + due * width + j];
    if (!(isNegative ? entry >= 0 : divides(denominator, entry))) return false;
  }
  return true;
}
