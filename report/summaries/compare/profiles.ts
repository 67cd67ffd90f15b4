/** Dolan and Moré's performance profiles, as an SVG that needs no script and no style sheet, so that it can go in a paper. */
import * as shape from "d3-shape";
import stringWidth from "string-width";
import type { Measure } from "../../../properties/compare/settings.js";
import { type Comparison, ratioValue, type Standing } from "../../../properties/compare/summary.js";
import { count, counted, printable } from "../../text/text.js";
import { html, type Markup } from "../../view/markup.js";
import { section } from "../../view/parts.js";
import { leftOutText } from "./tables.js";

const PLOT = { left: 60, top: 12, width: 440, height: 290 };
const [RIGHT, BOTTOM] = [PLOT.left + PLOT.width, PLOT.top + PLOT.height];
const MOST_TICKS = 8;
const MARKS = 5;
const LINE_HEIGHT = 19;

// Colour only helps: the dashes and the marks tell the curves apart without it. The three lengths share no factor.
const COLOURS = ["#000000", "#0072b2", "#d55e00", "#007a59", "#a8508a", "#666666", "#8a6d00"];
const DASHES = ["none", "8 4", "1.5 3", "9 3 1.5 3", "4 3"];
const SYMBOLS = [
  shape.symbolCircle,
  shape.symbolSquare,
  shape.symbolTriangle,
  shape.symbolDiamond,
  shape.symbolCross,
  shape.symbolStar,
];

type Point = [x: number, y: number];
type Profiles = Pick<Comparison, "variants" | "compared">;

export function profileSection(comparison: Comparison, measure: Measure): Markup {
  const { compared, finishedByNone } = comparison;
  const figure = profileFigure(comparison, measure);
  const address = `data:image/svg+xml;base64,${Buffer.from(figure.source).toString("base64")}`;
  const unsolved = finishedByNone > 0 && `, of which no variant finished ${count(finishedByNone)}`;
  return section(
    "Performance profiles",
    `A curve gives the share of problems on which the variant's ${measure} ${measure === "stall" ? "is" : "are"} at most τ times the best variant's. Higher is better.`,
    html`<figure class="card profiles">${figure}
      <figcaption>Over ${counted(compared, "problem")}${unsolved}. An unfinished run has no ratio, so a curve ends at the
      share that its variant finished. Where the best count is 0, 1 is added to each variant's count on that problem.
      ${leftOutText(comparison)} <a download="profiles-${measure}.svg" href="${address}">Save as SVG</a></figcaption></figure>`,
  );
}

export function profileFigure({ variants, compared }: Profiles, measure: Measure): Markup {
  const largest = Math.max(...variants.map(({ profile }) => Math.log2(ratioValue(profile.at(-1)?.ratio ?? "1"))));
  // The axis goes past the last step, so that each curve is seen to end level.
  const reach = Math.max(1, largest * 1.04);
  const step = reach <= 2 ? 0.25 : Math.ceil(reach / MOST_TICKS);
  const end = Math.ceil(reach / step) * step;
  const x = (logarithm: number): number => rounded(PLOT.left + (PLOT.width * logarithm) / end);
  const y = (share: number): number => rounded(BOTTOM - (PLOT.height - 8) * share);
  const curves = variants.map(({ profile }) => stepsOf(profile, x, (problems) => y(problems / Math.max(1, compared))));

  const xTicks = Array.from({ length: end / step + 1 }, (_, k) => k * step).map(
    (tick) =>
      html`<path d="M${x(tick)},${BOTTOM}v5" stroke="#000"/><text x="${x(tick)}" y="${BOTTOM + 19}">${tick}</text>`,
  );
  const yTicks = [0, 0.2, 0.4, 0.6, 0.8, 1].map(
    (tick) => html`<path d="M${PLOT.left},${y(tick)}H${RIGHT}" stroke="#ddd" stroke-width="0.6"/>
      <path d="M${PLOT.left},${y(tick)}h-5" stroke="#000"/><text x="${PLOT.left - 9}" y="${y(tick) + 4}">${tick.toFixed(1)}</text>`,
  );
  const names = variants.map(({ variant }) => variant.replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, "\uFFFD"));
  const legend = legendOf(names, curves);
  const [width, height] = [Math.max(RIGHT, legend.right) + 14, Math.max(BOTTOM + 48, legend.bottom + 6)];
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
  font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#000" role="img">
<title>Performance profiles of ${measure}, over ${counted(compared, "problem")}</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<g text-anchor="end">${yTicks}</g>
<g text-anchor="middle">${xTicks}
<text x="${PLOT.left + PLOT.width / 2}" y="${BOTTOM + 40}">log<tspan dy="3" font-size="9">2</tspan><tspan dy="-3"> τ (τ: ratio of ${measure} to the best)</tspan></text>
<text transform="translate(17 ${PLOT.top + PLOT.height / 2}) rotate(-90)">Share of problems within τ</text></g>
<rect x="${PLOT.left}" y="${PLOT.top}" width="${PLOT.width}" height="${PLOT.height}" fill="none" stroke="#000"/>
${curves.map((points, i) => html`<g class="profile">${drawn(i, points, marksOn(points, (i + 0.5) / curves.length))}</g>`)}
${legend.markup}
</svg>
`;
}

function rounded(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

/** Steps that fall on one spot of the paper are drawn as one, so a figure stays small however many problems it has. */
function stepsOf(
  profile: Standing["profile"],
  x: (logarithm: number) => number,
  y: (problems: number) => number,
): Point[] {
  const heights = new Map([[x(0), y(0)]]);
  for (const { ratio, problems } of profile) heights.set(x(Math.log2(ratioValue(ratio))), y(problems));
  return [...heights, [RIGHT, y(profile.at(-1)?.problems ?? 0)]];
}

function heightAt(points: readonly Point[], x: number): number {
  return (points.findLast(([from]) => from <= x) ?? points[0])[1];
}

/** Each curve has its marks at other places, so that curves which coincide can still be seen. */
function marksOn(points: readonly Point[], offset: number): Point[] {
  const places = Array.from({ length: MARKS }, (_, k) => rounded(PLOT.left + (PLOT.width * (k + offset)) / MARKS));
  return places.map((x) => [x, heightAt(points, x)]);
}

function drawn(i: number, points: readonly Point[], marks: readonly Point[]): Markup {
  const line = shape.line().curve(shape.curveStepAfter)(points);
  const symbol = shape.symbol(SYMBOLS[i % SYMBOLS.length], 36)();
  return html`<g stroke="${COLOURS[i % COLOURS.length]}" stroke-width="1.2" fill="#fff">
<path d="${line}" fill="none" stroke-width="1.6" stroke-dasharray="${DASHES[i % DASHES.length]}"/>
${marks.map(([x, y]) => html`<path d="${symbol}" transform="translate(${x} ${y})"/>`)}</g>`;
}

/** In the lower right corner, as is usual, unless it would hide a curve there. Then it goes under the figure. */
function legendOf(
  names: readonly string[],
  curves: readonly Point[][],
): { markup: Markup; right: number; bottom: number } {
  const width = 64 + Math.ceil(7 * Math.max(...names.map((name) => stringWidth(printable(name)))));
  const height = 10 + LINE_HEIGHT * names.length;
  const corner = [RIGHT - width - 10, BOTTOM - height - 10];
  const fits = corner[0] > PLOT.left && curves.every((points) => heightAt(points, corner[0]) < corner[1] - 6);
  const [left, top] = fits ? corner : [PLOT.left, BOTTOM + 54];
  const entries = names.map((name, i) => {
    const y = top + 5 + LINE_HEIGHT * (i + 0.5);
    const sample = drawn(
      i,
      [
        [left + 8, y],
        [left + 52, y],
      ],
      [[left + 30, y]],
    );
    return html`${sample}<text x="${left + 58}" y="${y + 4}">${name}</text>`;
  });
  const frame = html`<rect x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff" stroke="#000" stroke-width="0.6"/>`;
  return { markup: html`<g class="legend">${frame}${entries}</g>`, right: left + width, bottom: top + height };
}
