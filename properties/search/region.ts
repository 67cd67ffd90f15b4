/** A set of standard forms, given by the range of their sizes and of the entries of each part. */
import type { Draw } from "../generators/draw.js";

export type Span = readonly [least: number, most: number];
export type Region = Readonly<Record<"variables" | "rows" | "c" | "A" | "b", Span>>;

const ENTRIES: Span = [-100_000, 100_000];

/** No search leaves it, unless it is given a region of its own. */
export const WIDEST: Region = { variables: [1, 32], rows: [1, 64], c: ENTRIES, A: ENTRIES, b: ENTRIES };

const DIMENSIONS = Object.keys(WIDEST) as (keyof Region)[];

export function mapRegion(span: (dimension: keyof Region) => Span): Region {
  return { variables: span("variables"), rows: span("rows"), c: span("c"), A: span("A"), b: span("b") };
}

export function regionOf(grid: readonly (readonly number[])[]): Region {
  const [variables, rows] = [grid[0].length - 1, grid.length - 1];
  const spanOf = (top: number, bottom: number, left: number, right: number): Span => {
    let [least, most] = [grid[top]?.[left] ?? 0, grid[top]?.[left] ?? 0];
    for (let i = top; i <= bottom; i++) {
      for (let j = left; j <= right; j++) [least, most] = [Math.min(least, grid[i][j]), Math.max(most, grid[i][j])];
    }
    return [least, most];
  };
  const parts = { c: spanOf(0, 0, 1, variables), A: spanOf(1, rows, 1, variables), b: spanOf(1, rows, 0, 0) };
  return { variables: [variables, variables], rows: [rows, rows], ...parts };
}

/** The least region that holds both. */
export function joined(one: Region, other: Region): Region {
  return mapRegion((key) => [Math.min(one[key][0], other[key][0]), Math.max(one[key][1], other[key][1])]);
}

export function isInside(inner: Region, outer: Region): boolean {
  return DIMENSIONS.every((key) => inner[key][0] >= outer[key][0] && inner[key][1] <= outer[key][1]);
}

export function clamp(value: number, [least, most]: Span): number {
  return value < least ? least : value > most ? most : value;
}

/** Large problems are slow, and would take all the time if small ones had no share of their own. */
export const SCALES = [
  { variables: 4, entries: 9 },
  { variables: 10, entries: 200 },
  { variables: WIDEST.variables[1], entries: ENTRIES[1] },
] as const;

export type Scale = (typeof SCALES)[number];

/**
 * A part of the region, for one ascent. An end far short of the widest was set by a premise or by the user, and the
 * worst cases tend to lie there. Any other is drawn up to the scale, with each order of magnitude as likely as another.
 */
export function partOf(region: Region, scale: Scale, draw: Draw): Region {
  const reach = (key: keyof Region): number => Math.max(-region[key][0], region[key][1]);
  const isSet = (key: keyof Region): boolean => reach(key) < WIDEST[key][1] / 2;
  const upTo = (key: keyof Region, most: number): number =>
    isSet(key) && !draw.oneIn(4)
      ? reach(key)
      : Math.floor((1 + (isSet(key) ? reach(key) : most)) ** (draw.count(key === "A" ? 50 : 300, 1000) / 1000));
  const variables = clamp(upTo("variables", scale.variables), region.variables);
  const size = upTo("A", scale.entries);
  // Packing problems have no negative entry. With negative costs alone, a run has no bounding row.
  const signs = draw.pick(["any", "any", "any", "packing", "minimum"]);
  return mapRegion((key) => {
    const span = region[key];
    if (key === "variables") return [span[0], variables];
    if (key === "rows") return [span[0], clamp(isSet(key) ? span[1] : 2 * variables + 1, span)];
    const most = key === "A" ? size : isSet(key) ? reach(key) : size * draw.pick([1, 1, variables, 10]);
    return [clamp(signs === "packing" ? 0 : -most, span), clamp(signs === "minimum" && key === "c" ? -1 : most, span)];
  });
}

/** The region with one end moved outwards, to learn whether a premise allows that. */
export function stretched(region: Region, draw: Draw): Region {
  const dimension = draw.pick(DIMENSIONS);
  const [least, most] = region[dimension];
  const step = (end: number): number => (draw.oneIn(2) ? 1 : draw.count(1, 1 + 2 * Math.abs(end)));
  const span: Span = draw.oneIn(2) ? [least - step(least), most] : [least, most + step(most)];
  const widest = WIDEST[dimension];
  return { ...region, [dimension]: [Math.min(least, clamp(span[0], widest)), Math.max(most, clamp(span[1], widest))] };
}
