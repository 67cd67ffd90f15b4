/** Exact plane geometry. Only the last step to the screen rounds, so coordinates of any size are drawn rightly. */
import { absolute } from "../../../problem/integer.js";
import {
  add,
  ceil,
  divide,
  floor,
  multiply,
  type Rational,
  rational,
  sign,
  subtract,
} from "../../../problem/rational.js";

export type Point = readonly [Rational, Rational];

/** a x + b y ≤ limit */
export type HalfPlane = readonly [limit: bigint, a: bigint, b: bigint];

export type Span = readonly [low: bigint, high: bigint];
export type Box = readonly [x: Span, y: Span];

function slack([limit, a, b]: HalfPlane, [x, y]: Point): Rational {
  return subtract(rational(limit), add(multiply(rational(a), x), multiply(rational(b), y)));
}

export function opposite([limit, a, b]: HalfPlane): HalfPlane {
  return [-limit, -a, -b];
}

/** What the half-planes leave of a convex polygon, which may be a mere segment or point. */
export function clip(polygon: readonly Point[], halfPlanes: readonly HalfPlane[]): readonly Point[] {
  return halfPlanes.reduce((corners, halfPlane) => {
    const slacks = corners.map((corner) => slack(halfPlane, corner));
    return corners.flatMap((from, k): Point[] => {
      const next = (k + 1) % corners.length;
      const kept = sign(slacks[k]) >= 0 ? [from] : [];
      if (sign(slacks[k]) * sign(slacks[next]) >= 0) return kept;
      const share = divide(slacks[k], subtract(slacks[k], slacks[next]));
      const along = (axis: 0 | 1): Rational =>
        add(from[axis], multiply(share, subtract(corners[next][axis], from[axis])));
      return [...kept, [along(0), along(1)]];
    });
  }, polygon);
}

export function cornersOf([[left, right], [bottom, top]]: Box): Point[] {
  const point = (x: bigint, y: bigint): Point => [rational(x), rational(y)];
  return [point(left, bottom), point(right, bottom), point(right, top), point(left, top)];
}

export function sidesOf([[left, right], [bottom, top]]: Box): HalfPlane[] {
  return [
    [-left, -1n, 0n],
    [right, 1n, 0n],
    [-bottom, 0n, -1n],
    [top, 0n, 1n],
  ];
}

export function contains(halfPlanes: readonly HalfPlane[], point: Point): boolean {
  return halfPlanes.every((halfPlane) => sign(slack(halfPlane, point)) >= 0);
}

/** The least box with integer sides around the points, widened on each side by `margin` of its length. */
export function boxAround(points: readonly Point[], margin: (length: bigint) => bigint): Box {
  const span = (axis: 0 | 1): Span => {
    const low = points.map((point) => floor(point[axis])).reduce((a, b) => (a < b ? a : b));
    const high = points.map((point) => ceil(point[axis])).reduce((a, b) => (a > b ? a : b));
    return [low - margin(high - low), high + margin(high - low)];
  };
  return [span(0), span(1)];
}

/** A box that shows the region's corners, and as much of the path as lies near them. */
export function boxToShow(region: readonly HalfPlane[], path: readonly Point[]): Box {
  // By Cramer's rule, no two lines meet as far out as this.
  const far =
    2n * region.flat().reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 1n) ** 2n + 2n;
  const square = (size: bigint): Box => [
    [-size, size],
    [-size, size],
  ];
  const polygon = clip(cornersOf(square(far)), region);
  const corners = polygon.filter((corner) => contains(sidesOf(square(far - 1n)), corner));
  if (corners.length === 0)
    return boxAround(polygon.length === 0 ? path : path.slice(0, 1), (length) => length / 8n + 3n);
  const nearby = sidesOf(boxAround(corners, (length) => length + 3n));
  const isBounded = corners.length === polygon.length;
  return boxAround([...corners, ...path.filter((point) => contains(nearby, point))], (length) =>
    isBounded ? length / 16n + 1n : length / 4n + 2n,
  );
}
