import type { DoubleTableau } from "./tableau.js";

/** Fills `to` with the pivot of `from`. False as soon as a product or a sum might have been rounded. */
export function pivotInto(to: DoubleTableau, from: DoubleTableau, r: number, s: number): boolean {
  const { cells, width, denominator, limit } = from;
  const { cells: target, denominator: size } = to;
  const pivotRow = from.offset + r * width;
  const direction = cells[pivotRow + s] < 0 ? 1 : -1;
  const integral = size === 1 && denominator === 1;
  const end = from.offset + to.height * width;

  for (let row = from.offset, out = to.offset; row < end; row += width, out += width) {
    const factor = direction * cells[row + s];
    if (integral) {
      for (let j = 0; j < width; j++) {
        const kept = cells[row + j];
        const added = factor * cells[pivotRow + j];
        if (Math.abs(kept) + Math.abs(added) > limit) return false;
        target[out + j] = kept + added;
      }
    } else {
      for (let j = 0; j < width; j++) {
        const kept = cells[row + j] * size;
        const added = factor * cells[pivotRow + j];
        if (Math.abs(kept) + Math.abs(added) > limit) return false;
        target[out + j] = (kept + added) / denominator;
      }
    }
    target[out + s] = factor;
  }
  return true;
}
