/** How many cycles the runs took, by variant and by family. */
import type { VariantCounts, VerifyCounts } from "../../../properties/verify/counts.js";
import type { Histograms } from "../../data.js";
import { count } from "../../text/text.js";
import { type Content, html, type Markup } from "../../view/markup.js";
import { section, table } from "../../view/parts.js";

type Variants = VerifyCounts["variants"];

/** Null if there was no run. */
export function distribution(variants: Variants, maxCycles: number): { markup: Markup; histograms: Histograms } | null {
  const names = Object.keys(variants).sort();
  if (names.length === 0) return null;
  const families = [...new Set(names.flatMap((name) => Object.keys(variants[name])))].sort();
  const groups = [families, ...families.map((family) => [family])];
  const within = (name: string, group: readonly string[]): VariantCounts[] =>
    group.flatMap((family) => variants[name][family] ?? []);

  const longest = Math.max(
    ...names.flatMap((name) => within(name, families)).flatMap(({ lengths }) => Object.keys(lengths).map(Number)),
  );
  const bins = [0];
  for (let least = 1; least <= longest; least *= 2) bins.push(least);
  const histograms = {
    labels: bins.map(count),
    counts: groups.map((group) =>
      names.map((name) => bins.map((bin) => total(within(name, group), ({ lengths }) => lengths[bin] ?? 0))),
    ),
  };

  const charts = names.map(
    (name, k) => html`<figure class="card"><figcaption>${name} <small>runs by cycles</small></figcaption>
      <div id="histogram-${k}" class="chart" role="img" aria-label="A histogram of the cycles of ${name}"></div></figure>`,
  );
  const rows = groups.map((group, k) => [
    k === 0 ? html`<b>all</b>` : group[0],
    ...names.map((name) => mean(within(name, group))),
  ]);
  const markup = section(
    "Cycles by variant and family",
    `A bar counts the runs with at least its number of cycles, and fewer than the next bar's. An undecided run counts with the cycles that it made, at most ${count(maxCycles)}.`,
    html`<label>Family <select id="family"><option>all</option>${families.map((family) => html`<option>${family}</option>`)}</select></label>
      <div class="histograms">${charts}</div>`,
    table(["Mean cycles a run", ...names], rows),
  );
  return { markup, histograms };
}

function total(parts: readonly VariantCounts[], of: (part: VariantCounts) => number): number {
  return parts.reduce((sum, part) => sum + of(part), 0);
}

function mean(parts: readonly VariantCounts[]): Content {
  const [runs, cycles, undecided] = (["runs", "cycles", "undecided"] as const).map((key) =>
    total(parts, (part) => part[key]),
  );
  if (runs === 0) return "–";
  return html`${undecided > 0 && "≥ "}${(cycles / runs).toFixed(1)}${undecided > 0 && html`<small>${count(undecided)} undecided</small>`}`;
}
