/**
 * A typed array costs more to allocate than a small pivot does to compute, so tableaux lie one after another in a
 * shared one. No cell is handed out twice: the collector frees a slab when the last tableau in it has gone.
 */
const SLAB_CELLS = 8192;

export const slab = { cells: new Float64Array(0), used: 0 };

/** The offset in `slab.cells` of that many zeros. */
export function reserve(count: number): number {
  if (slab.used + count > slab.cells.length) {
    slab.cells = new Float64Array(count < SLAB_CELLS / 8 ? SLAB_CELLS : count);
    slab.used = 0;
  }
  const offset = slab.used;
  slab.used += count;
  return offset;
}
