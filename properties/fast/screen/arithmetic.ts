import { exact, isWhole, leadingSign, pivotRowOf, type RawCycle, type RawTableau } from "./raw.js";

/** Rows 1…n say x = t. */
export function startsAtOrigin({ cells, offset, width, denominator }: RawTableau): boolean {
  for (let i = 1; i < width; i++) {
    for (let j = 0; j < width; j++) if (cells[offset + i * width + j] !== (i === j ? -1 : 0)) return false;
  }
  return denominator === 1;
}

/**
 * The largest size of an entry in rows `from` … `to` − 1 after the pivot, if they are integers and follow from the
 * rows before it, over the new denominator |r_s|; otherwise NaN.
 */
export function largestPivoted(cycle: RawCycle, from: number, to: number): number {
  const { before, after, pivotColumn: s } = cycle;
  const { cells, width, denominator } = before;
  const results = after.cells;
  const r = pivotRowOf(cycle);
  const size = Math.abs(cells[r + s]);
  if (size !== after.denominator) return Number.NaN;
  const sign = cells[r + s] < 0 ? 1 : -1;

  let largest = 0;
  for (let i = from; i < to; i++) {
    const a = before.offset + i * width;
    const result = after.offset + i * width;
    const multiple = sign * cells[a + s];
    for (let j = 0; j < width; j++) {
      const found = results[result + j];
      const scaled = cells[a + j] * size;
      const shift = multiple * cells[r + j];
      const isExact = Math.abs(scaled) + Math.abs(shift) <= Number.MAX_SAFE_INTEGER && Math.floor(found) === found;
      if (j === s ? found !== multiple : !isExact || found * denominator !== scaled + shift) return Number.NaN;
      if (Math.abs(found) > largest) largest = Math.abs(found);
    }
  }
  return largest;
}

export function pivotRowIsWhole(cycle: RawCycle): boolean {
  const { cells, width } = cycle.before;
  const r = pivotRowOf(cycle);
  for (let j = 0; j < width; j++) if (!isWhole(cells[r + j])) return false;
  return true;
}

export function columnsAreLexPositive(tableau: RawTableau): boolean {
  for (let j = 1; j < tableau.width; j++) if (!(leadingSign(tableau, 1, j, 0, j) > 0)) return false;
  return true;
}

/** Lexicographically. The objective is its first entry, so that does not rise either. */
export function pointFalls({ before, after }: RawCycle): boolean {
  const { width } = before;
  for (let row = 0; row < width * width; row += width) {
    const now = exact(after.cells[after.offset + row] * before.denominator);
    const then = exact(before.cells[before.offset + row] * after.denominator);
    if (now !== then) return now < then;
  }
  return false;
}
