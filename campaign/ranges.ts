/** Sets of positions, as sorted ranges [from, to) that neither touch nor overlap. */
export type Range = readonly [from: number, to: number];

export function withRange(ranges: readonly Range[], added: Range): Range[] {
  const result: Range[] = [];
  for (const [from, to] of [...ranges, added].sort((a, b) => a[0] - b[0])) {
    if (from >= to) continue;
    const last = result.at(-1);
    if (last !== undefined && from <= last[1]) result[result.length - 1] = [last[0], Math.max(last[1], to)];
    else result.push([from, to]);
  }
  return result;
}

/** The first positions below `end` that are in none of the ranges, at most `size` of them; null if there are none. */
export function firstGap(ranges: readonly Range[], end: number, size: number): Range | null {
  const from = ranges[0]?.[0] === 0 ? ranges[0][1] : 0;
  const next = ranges.find((range) => range[0] > from)?.[0] ?? end;
  return from < end ? [from, Math.min(next, end, from + size)] : null;
}

export function sizeOf(ranges: readonly Range[]): number {
  return ranges.reduce((sum, [from, to]) => sum + to - from, 0);
}
