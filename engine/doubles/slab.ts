/**
 * A typed array costs more to allocate than a small pivot does to compute, so tableaux lie one after another in a
 * shared one. The collector frees a slab when the last tableau in it has gone. Fresh memory is slow too, so a
 * computation whose tableaux nobody will read again can hand its cells back.
 */
const SLAB_CELLS = 8192;
const TABLEAUX_A_SLAB = 6;

/** The cells from `mark` up to `used` are all `owner`'s. */
export const slab = { cells: new Float64Array(SLAB_CELLS), used: 0, mark: 0, owner: {} };

/** The offset in `slab.cells` of that many cells, which may hold anything. */
export function reserve(count: number): number {
  if (slab.used + count > slab.cells.length) {
    slab.cells = new Float64Array(Math.max(SLAB_CELLS, TABLEAUX_A_SLAB * count));
    slab.used = 0;
    slab.mark = 0;
  }
  const offset = slab.used;
  slab.used += count;
  return offset;
}

/** Comes before every `reserve`, unless nothing else can have run since the last claim. */
export function claim(owner: object): void {
  if (slab.owner === owner) return;
  slab.owner = owner;
  slab.mark = slab.used;
}

/** Takes back what the owner has reserved since anyone else last did. */
export function release(owner: object): void {
  if (slab.owner === owner) slab.used = slab.mark;
}

/** The same, except for the last `count` cells, which it moves. It waits until the slab is nearly full. Gives their offset. */
export function releaseBefore(owner: object, offset: number, count: number): number {
  const { cells, used, mark } = slab;
  if (slab.owner !== owner || offset < mark || offset + count !== used || used + 2 * count <= cells.length)
    return offset;
  cells.copyWithin(mark, offset, used);
  slab.used = mark + count;
  return mark;
}
