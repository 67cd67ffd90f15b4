import type { DoubleTableau } from "../double-tableau.js";
import { floorQuotient } from "./exact.js";

/**
 * The overflow guard. It gives a bound on the entries after the pivot, or Infinity if a product or a sum on the way
 * might pass the limit. Such bounds grow looser with each pivot, so the entries are measured before it gives up.
 */
export function boundAfterPivot(tableau: DoubleTableau, r: number, s: number): number {
  const { cells, offset, height, width, denominator, limit } = tableau;
  const pivotRow = offset + r * width;
  const size = Math.abs(cells[pivotRow + s]);
  const inRow = largestOf(cells, pivotRow, pivotRow + width, 1);
  let inColumn = tableau.bound > inRow ? tableau.bound : inRow;
  let reach = inColumn * size + inColumn * inRow;
  if (!(reach <= limit)) {
    const end = offset + height * width;
    inColumn = Math.max(size, largestOf(cells, offset + s, end, width));
    reach = Math.max(inRow, largestOf(cells, offset, end, 1)) * size + inColumn * inRow;
    if (!(reach <= limit)) return Number.POSITIVE_INFINITY;
  }
  const bound = floorQuotient(reach, denominator);
  return bound > inColumn ? bound : inColumn;
}

function largestOf(cells: Float64Array, from: number, to: number, step: number): number {
  let largest = 0;
  for (let k = from; k < to; k += step) if (Math.abs(cells[k]) > largest) largest = Math.abs(cells[k]);
  return largest;
}

/**
 * Fills `to` with the pivot of `from`, two columns at a time: on a small tableau, leaving a loop costs more than the
 * arithmetic in it. `| 0` spares each index its overflow check.
 */
export function pivotInto(to: DoubleTableau, from: DoubleTableau, r: number, s: number): void {
  const { cells, offset, width, denominator } = from;
  const { cells: target, denominator: size } = to;
  const pivotRow = offset + r * width;
  const direction = cells[pivotRow + s] < 0 ? 1 : -1;
  const end = offset + to.height * width;
  const shift = to.offset - offset;

  // The columns other than s, counted from 0. If their number is odd, the last is paired with itself.
  for (let pair = 0; pair < width - 1; pair += 2) {
    const second = Math.min(pair + 1, width - 2);
    const j = pair + Number(pair >= s);
    const k = second + Number(second >= s);
    const factorJ = direction * cells[pivotRow + j];
    const factorK = direction * cells[pivotRow + k];
    for (let row = offset; row < end; row = (row + width) | 0) {
      const inColumnS = cells[(row + s) | 0];
      const out = (row + shift) | 0;
      target[(out + j) | 0] = (cells[(row + j) | 0] * size + factorJ * inColumnS) / denominator;
      target[(out + k) | 0] = (cells[(row + k) | 0] * size + factorK * inColumnS) / denominator;
      target[(out + s) | 0] = direction * inColumnS;
    }
  }
}
