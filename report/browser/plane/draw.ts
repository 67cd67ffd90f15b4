/** The region of a model with two variables, with the cuts and the path of the point up to one cycle. */
import { entryOf, type ScaledTableau } from "../../../problem/cycle.js";
import { add, formatRational, type Rational, rational, subtract, ZERO } from "../../../problem/rational.js";
import type { Line, Plane } from "../../data.js";
import { count } from "../../text/text.js";
import { type Content, html, type Markup } from "../../view/markup.js";
import { exact } from "../../view/parts.js";
import type { Replay } from "../replay.js";
import { axes, integerLines, integerPoints, onScreen, SIZE } from "./canvas.js";
import {
  boxAround,
  boxToShow,
  clip,
  contains,
  cornersOf,
  type HalfPlane,
  opposite,
  type Point,
  sidesOf,
} from "./geometry.js";

const CYCLES_DRAWN = 100;
const ARROW_ROOM = 24;
const ZOOM_MARGIN = 2n;

const POINTS = "its integer points";
const LINES = "its feasible points";

const KEY: readonly (readonly [Markup, string])[] = [
  [html`<rect class="region side" x="1" y="1" width="20" height="10"/>`, "region"],
  [html`<circle class="feasible" cx="11" cy="6" r="3.2"/>`, POINTS],
  [html`<path class="feasible-line" d="M1 6H21"/>`, LINES],
  [html`<path class="cut" d="M1 6H21"/>`, "this cut"],
  [html`<path class="earlier" d="M1 6H21"/>`, "earlier cuts"],
  [html`<path class="path" d="M1 6H16"/><circle class="point" cx="16" cy="6" r="4.5"/>`, "the point and its path"],
];

export function drawPlane(plane: Plane, replay: Replay, t: number, isCycle: boolean, isZoomed: boolean): Markup {
  const { from, choices } = replay.segment;
  const since = Math.max(from, t - CYCLES_DRAWN);
  // The points to come count for the box too, so that it stays put from one cycle to the next.
  const cycles = Array.from(
    { length: Math.min(from + choices.length, t + CYCLES_DRAWN) - since + 1 },
    (_, k) => since + k,
  );
  const points = cycles.map((cycle) => pointOf(plane, replay.state(cycle).tableau));
  const path = points.slice(0, t - since + 1);
  const point = path[path.length - 1];
  const region = plane.lines.map(halfPlaneOf);
  const box = isZoomed ? boxAround([point], () => ZOOM_MARGIN) : boxToShow(region, points);
  const [frame, sides] = [cornersOf(box), sidesOf(box)];

  const cuts = cycles.slice(1, path.length).flatMap((cycle) => {
    const cut = replay.choice(cycle)?.cut;
    return cut ? [{ text: cut.text, line: cut.line && halfPlaneOf(cut.line), isCurrent: isCycle && cycle === t }] : [];
  });
  const earlier = cuts.flatMap(({ line, isCurrent }) => (line && !isCurrent ? [line] : []));
  const current = cuts.find(({ isCurrent }) => isCurrent)?.line;
  const shape = (kind: string, corners: readonly Point[], title: Content = null): Content => {
    const distinct = [...new Set(corners.map((corner) => `${onScreen(box, corner)}`))];
    const outline = `M${distinct.join("L")}${distinct.length > 2 ? "Z" : ""}`;
    return (
      distinct.length > 1 && html`<path class="${kind}" d="${outline}">${title && html`<title>${title}</title>`}</path>`
    );
  };
  const edge = (kind: string, line: HalfPlane, title: Content = null, within: readonly Point[] = frame): Content =>
    (line[1] !== 0n || line[2] !== 0n) && shape(kind, clip(within, [line, opposite(line)]), title);
  const move = (ends: readonly Point[]): Content => {
    const [start, ...others] = ends.map((end) => onScreen(box, end));
    const hasRoom = others.some(([x, y]) => Math.hypot(x - start[0], y - start[1]) > ARROW_ROOM);
    return shape(hasRoom ? "path directed" : "path", ends);
  };
  const dot = (kind: string, at: Point, radius: number): Content => {
    if (!contains(sides, at)) return null;
    const [x, y] = onScreen(box, at);
    return html`<circle class="${kind}" cx="${x}" cy="${y}" r="${radius}"/>`;
  };

  const whole = clip(frame, region);
  const left = clip(whole, earlier);
  const feasibleOn = (line: HalfPlane): Content => {
    const ends = clip(whole, [line, opposite(line)]);
    return shape("feasible-line", ends) || (ends.length > 0 && dot("feasible", ends[0], 3.2));
  };
  const integerAxes = ([0, 1] as const).filter((axis) => plane.axes[axis].isInteger);
  // With one integer variable, the feasible points lie on parallel lines.
  const lines = integerAxes.length === 1 ? integerLines(box, integerAxes[0]) : [];
  const lattice = integerAxes.length === 2 ? integerPoints(box, region) : (lines?.map(feasibleOn) ?? null);
  const unused = [[POINTS, LINES], [POINTS], [LINES]][integerAxes.length];
  const key = KEY.filter(([, words]) => !unused.includes(words));
  const notes = [
    html`The point is (${exact(formatRational(point[0]))}, ${exact(formatRational(point[1]))})${!contains(sides, point) && ", outside the picture"}. `,
    whole.length === 0 && `The region is empty${isZoomed ? " here" : ""}. `,
    !lattice && "The integer points are too many to draw; zoom to see them. ",
    since > 0 && `Cuts and points up to cycle ${count(since)} are not drawn. `,
    cuts.some(({ line }) => line === null) &&
      "A cut that treats the two parts of a free variable differently is no line in this plane, and is not drawn.",
  ];
  return html`<svg class="plane" viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="img" aria-label="The region, the cuts and the path of the point">
    <defs><pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M1 0V5"/></pattern>
      <marker id="arrow" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="8" refX="15" refY="4" orient="auto"><path d="M0 0L9 4L0 8Z"/></marker></defs>
    ${axes(
      box,
      plane.axes.map(({ name }) => name),
    )}${region.map((line) => edge("constraint", line))}
    ${shape("region", whole)}${region.map((line) => edge("side", line, null, whole))}
    ${shape("remaining", current ? clip(left, [current]) : left)}
    ${current ? shape("removed", clip(left, [opposite(current)])) : null}
    ${cuts.map(({ text, line, isCurrent }) => line && edge(isCurrent ? "cut" : "earlier", line, text))}${lattice}
    ${path.slice(1).map((to, k) => move(clip([path[k], to], sides)))}
    ${path.slice(0, -1).map((at) => dot("visited", at, 3.5))}${dot("point", point, 6)}</svg>
    <p class="legend">${key.map(([sample, words]) => html`<span><svg class="plane" viewBox="0 0 22 12" aria-hidden="true">${sample}</svg>${words}</span> `)}</p>
    <p class="legend">${notes}</p>`;
}

function halfPlaneOf([limit, a, b]: Line): HalfPlane {
  return [BigInt(limit), BigInt(a), BigInt(b)];
}

function pointOf({ axes: [x, y] }: Plane, tableau: ScaledTableau): Point {
  const part = (j: number | null): Rational => (j === null ? ZERO : entryOf(tableau, j + 1, 0));
  const value = ({ offset, plus, minus }: typeof x): Rational =>
    add(rational(BigInt(offset[0]), BigInt(offset[1])), subtract(part(plus), part(minus)));
  return [value(x), value(y)];
}
