/** Rows, columns and λ, chosen on doubles. The rules are stated in ../tableau.ts. */

import type { DoubleTableau } from "../double-tableau.js";
import { NONE } from "../tableau.js";
import { compareProducts, floorQuotient } from "./exact.js";

export function blockingRow({ cells, offset, width, height, limit }: DoubleTableau, s: number): number {
  let least = NONE;
  for (let i = 1, row = offset + width; i < height; i++, row += width) {
    if (cells[row + s] <= 0) continue;
    const best = offset + least * width;
    if (least === NONE || compareProducts(cells[row], cells[best + s], cells[best], cells[row + s], limit) < 0) {
      least = i;
    }
  }
  return least;
}

export function leastColumn({ cells, offset, width, limit }: DoubleTableau, r: number, byRatio: boolean): number {
  const pivotRow = offset + r * width;
  const end = offset + width * width;
  let least = NONE;
  for (let j = 1; j < width; j++) {
    if (cells[pivotRow + j] >= 0) continue;
    let order = least === NONE ? -1 : 0;
    // Rows 1…n are linearly independent, so one of them breaks the tie.
    for (let row = offset; order === 0 && row < end; row += width) {
      order = byRatio
        ? compareProducts(cells[row + least], cells[pivotRow + j], cells[row + j], cells[pivotRow + least], limit)
        : cells[row + j] - cells[row + least];
    }
    if (order < 0) least = j;
  }
  return least;
}

/** μ_j: the largest integer that leaves α_j − μ α_s lexicographically positive, or 0 if every integer does. */
export function largestMultiple({ cells, offset, width, limit }: DoubleTableau, j: number, s: number): number {
  const end = offset + width * width;
  let row = offset;
  for (; row < end && cells[row + s] === 0; row += width) if (cells[row + j] !== 0) return 0;
  const quotient = floorQuotient(cells[row + j], cells[row + s]);
  for (; row < end; row += width) {
    const order = compareProducts(cells[row + j], 1, cells[row + s], quotient, limit);
    if (order !== 0) return order > 0 ? quotient : quotient - 1;
  }
  return quotient - 1;
}
