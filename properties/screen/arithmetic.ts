import { exact, isWhole, pivotRowOf, type RawCycle, type RawTableau } from "./raw.js";

/** Every entry after the pivot is an integer, over the new denominator |r_s|, and follows from the tableau before. */
export function followsByPivot(cycle: RawCycle): boolean {
  const { before, after, pivotColumn: s } = cycle;
  const { cells, offset, width, denominator } = before;
  const results = after.cells;
  const r = pivotRowOf(cycle);
  const size = Math.abs(cells[r + s]);
  if (size !== after.denominator) return false;
  const sign = cells[r + s] < 0 ? 1 : -1;
  const end = offset + after.height * width;
  const toResult = after.offset - offset;

  // `| 0` spares each index its overflow check.
  for (let j = 0; j < width; j++) {
    const multiple = sign * cells[r + j];
    const toColumnS = s - j;
    let a = offset + j;
    if (j === s || (multiple === 0 && size === denominator)) {
      const scale = j === s ? sign : 1;
      for (; a < end; a = (a + width) | 0) if (results[(a + toResult) | 0] !== scale * cells[a]) return false;
    } else if (size === 1 && denominator === 1) {
      for (; a < end; a = (a + width) | 0) {
        const entry = cells[a];
        const shift = multiple * cells[(a + toColumnS) | 0];
        if (
          !(
            Math.abs(entry) + Math.abs(shift) <= Number.MAX_SAFE_INTEGER &&
            results[(a + toResult) | 0] === entry + shift
          )
        )
          return false;
      }
    } else {
      for (; a < end; a = (a + width) | 0) {
        const found = results[(a + toResult) | 0];
        const scaled = cells[a] * size;
        const shift = multiple * cells[(a + toColumnS) | 0];
        if (!(Math.abs(scaled) + Math.abs(shift) <= Number.MAX_SAFE_INTEGER)) return false;
        if (found * denominator !== scaled + shift || Math.floor(found) !== found) return false;
      }
    }
  }
  return true;
}

export function pivotRowIsWhole(cycle: RawCycle): boolean {
  const { cells, width } = cycle.before;
  const r = pivotRowOf(cycle);
  for (let j = 0; j < width; j++) if (!isWhole(cells[r + j])) return false;
  return true;
}

export function columnsAreLexPositive(tableau: RawTableau): boolean {
  const { cells, offset, width } = tableau;
  const lastVariable = offset + (width - 1) * width;
  for (let j = 1; j < width; j++) {
    let row = offset;
    while (row < lastVariable && cells[row + j] === 0) row += width;
    if (!(cells[row + j] > 0)) return false;
  }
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
