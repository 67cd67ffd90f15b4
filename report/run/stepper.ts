/** The parts of a run's page that its script brings to life. */
import type { Curve, RunData } from "../data.js";
import { count } from "../text/text.js";
import { type Content, html, type Markup } from "../view/markup.js";
import { code, exact } from "../view/parts.js";

export function stepper(data: RunData): Markup {
  const button = (move: string, label: string, key: string, face: string): Markup =>
    html`<button type="button" data-move="${move}" aria-label="${label}" title="${label} (${key})">${face}</button>`;
  const plane =
    data.plane &&
    html`<figure><figcaption>The region and the cuts
      <label class="option"><input type="checkbox" id="zoom"> Zoom to the point</label></figcaption><div id="plane"></div></figure>`;
  return html`<section id="stepper"><h2>The run</h2>
    <noscript><p class="note">Stepping through the cycles needs JavaScript.</p></noscript>${leftOut(data)}
    <nav aria-label="Cycles">
      <span class="buttons">${button("first", "First tableau", "Home", "«")}${button("previous", "Previous cycle", "←", "‹")}${button("next", "Next cycle", "→", "›")}${button("last", "End", "End", "»")}</span>
      <input type="range" id="slider" aria-label="Cycle" min="0" value="0">
      <label>Cycle <input type="number" id="cycle" min="0" max="${data.cycles}"> of ${count(data.cycles)}</label>
      <span class="keys"><kbd>←</kbd> <kbd>→</kbd> step, with <kbd>Shift</kbd> cut to cut</span>
    </nav>
    <div class="stage${plane && " with-plane"}">
      <div class="step"><div id="heading" aria-live="polite"></div>
        <label class="option" hidden><input type="checkbox" id="whole"> Show every row and column</label>
        <div id="tableaux"></div></div>
      ${plane}${data.curve && curveFigure(data.curve)}
    </div></section>`;
}

function leftOut({ segments, cycles, broken }: RunData): Content {
  const starts = [...segments.map(({ from }) => from), broken === null ? cycles : cycles - 1];
  const gaps = starts.flatMap((start, k) => {
    const end = segments[k - 1]?.to ?? 0;
    return end < start ? [`${count(end + 1)} to ${count(start)}`] : [];
  });
  return (
    gaps.length > 0 &&
    html`<p class="note">To keep this file small, cycles ${gaps.join(" and ")} are left out. They were checked like the others, and ${code("--trace")} writes them all.</p>`
  );
}

function curveFigure({ points, scale: { base, exponent }, stride }: Curve): Markup {
  const notes = [
    "a00 is the tableau's top left entry: the objective at the current point, in the standard form, which maximises. It never rises, and no feasible point with Σx ≤ M does better. ",
    base !== "0" && html`Measured from ${exact(base)}. `,
    exponent > 0 && html`In units of 10<sup>${exponent}</sup>. `,
    stride > 1 && `One point for every ${count(stride)} cycles. `,
    points[0].x > 1 && `Before cycle ${count(points[0].x)} it is too high to show on this scale.`,
  ];
  return html`<figure class="curve-figure"><figcaption>The bound on the objective (a00) after each cycle</figcaption>
    <div id="curve" class="chart" role="img" aria-label="A plot of a00 by cycle"></div><p class="legend">${notes}</p></figure>`;
}
