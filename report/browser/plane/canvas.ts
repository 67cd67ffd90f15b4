/** A box of the plane as a picture: its coordinates, its axes and its integer points. */
import { ceilDivide } from "../../../problem/integer.js";
import { divide, type Rational, rational, subtract } from "../../../problem/rational.js";
import { approximate } from "../../run/scale.js";
import { type Content, html, type Markup } from "../../view/markup.js";
import { type Box, contains, type HalfPlane, type Point, type Span } from "./geometry.js";

export const SIZE = { width: 440, height: 380 };
const EDGES = { left: 60, right: 420, top: 22, bottom: 338 };
const MOST_POINTS_ACROSS = 45n;
const MOST_TICKS = 9n;

function along(value: Rational, [low, high]: Span, from: number, to: number): number {
  const share = approximate(divide(subtract(value, rational(low)), rational(high - low)));
  return Math.round(10 * (from + share * (to - from))) / 10;
}

export function onScreen(box: Box, [x, y]: Point): readonly [x: number, y: number] {
  return [along(x, box[0], EDGES.left, EDGES.right), along(y, box[1], EDGES.bottom, EDGES.top)];
}

function integersIn([low, high]: Span, step = 1n): bigint[] {
  const integers = [];
  for (let value = ceilDivide(low, step) * step; value <= high; value += step) integers.push(value);
  return integers;
}

/** Null if they are too many to tell apart. */
export function integerPoints(box: Box, region: readonly HalfPlane[]): Content {
  if (box.some(([low, high]) => high - low > MOST_POINTS_ACROSS)) return null;
  const size = box.some(([low, high]) => high - low > 20n) ? 0.6 : 1;
  return integersIn(box[0]).map((i) =>
    integersIn(box[1]).map((j) => {
      const point: Point = [rational(i), rational(j)];
      const [x, y] = onScreen(box, point);
      const [kind, radius] = contains(region, point) ? ["feasible", 3.2] : ["infeasible", 1.2];
      return html`<circle class="${kind}" cx="${x}" cy="${y}" r="${radius * size}"/>`;
    }),
  );
}

/** The lines on which one coordinate is an integer. Null likewise. */
export function integerLines(box: Box, axis: 0 | 1): HalfPlane[] | null {
  const [low, high] = box[axis];
  if (high - low > MOST_POINTS_ACROSS) return null;
  return integersIn(box[axis]).map((value) => (axis === 0 ? [value, 1n, 0n] : [value, 0n, 1n]));
}

/** At multiples of 1, 2 or 5 times a power of ten. A long label keeps the last digits that vary. */
function ticks(span: Span): { readonly value: Rational; readonly label: string }[] {
  const length = span[1] - span[0];
  const most = span.some((end) => `${end}`.length > 4) ? 4n : MOST_TICKS;
  const zeros = `${length / most}`.length - 1;
  const step = [1n, 2n, 5n, 10n].map((factor) => factor * 10n ** BigInt(zeros)).find((one) => one * most >= length);
  return integersIn(span, step).map((value) => {
    const power = zeros > 3 && value !== 0n ? `e${zeros}` : "";
    const digits = `${power ? value / 10n ** BigInt(zeros) : value}`;
    const label = digits.length > 6 ? `${value < 0n ? "-" : ""}…${digits.slice(-3)}` : digits;
    return { value: rational(value), label: label.replace("-", "−") + power };
  });
}

export function axes(box: Box, names: readonly string[]): Markup {
  const { left, right, top, bottom } = EDGES;
  const across = ticks(box[0]).map(
    ({ value, label }) =>
      html`<text x="${along(value, box[0], left, right)}" y="${bottom + 18}" text-anchor="middle">${label}</text>`,
  );
  const up = ticks(box[1]).map(
    ({ value, label }) =>
      html`<text x="${left - 8}" y="${along(value, box[1], bottom, top) + 4}" text-anchor="end">${label}</text>`,
  );
  return html`<g class="axes"><rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"/>${across}${up}
    <text class="name" x="${right}" y="${bottom + 37}" text-anchor="end">${names[0]} →</text>
    <text class="name" x="${left}" y="${top - 9}">↑ ${names[1]}</text></g>`;
}
