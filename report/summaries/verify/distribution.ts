/** How many cycles the runs took, by variant and by family. */
import type { VariantCounts, VerifyCounts } from "../../../properties/verify/counts.js";
import type { Histograms } from "../../data.js";
import type { Phrase } from "../../document/document.js";
import { tableHtml } from "../../document/html.js";
import { count } from "../../text/text.js";
import { html, type Markup } from "../../view/markup.js";
import { section } from "../../view/parts.js";
import { inOrder } from "../campaign.js";

type Variants = VerifyCounts["variants"];

/** Null if there was no run. */
export function distribution(variants: Variants, maxCycles: number): Markup | null {
  const names = inOrder(Object.keys(variants));
  if (names.length === 0) return null;
  const families = inOrder(new Set(names.flatMap((name) => Object.keys(variants[name]))));
  const groups = [families, ...families.map((family) => [family])];
  const within = (name: string, group: readonly string[]): VariantCounts[] =>
    group.flatMap((family) => variants[name][family] ?? []);

  const longest = Math.max(
    ...names.flatMap((name) => within(name, families)).flatMap(({ lengths }) => Object.keys(lengths).map(Number)),
  );
  const bins = [0];
  for (let least = 1; least <= longest; least *= 2) bins.push(least);
  const histograms: Histograms = {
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
    k === 0 ? "all" : group[0],
    ...names.map((name) => mean(within(name, group))),
  ]);
  return section(
    "Cycles by variant and family",
    `A bar counts the runs with at least its number of cycles, and fewer than the next bar's. An undecided run counts with the cycles that it made, at most ${count(maxCycles)}.`,
    html`<label>Family <select id="family"><option>all</option>${families.map((family) => html`<option>${family}</option>`)}</select></label>
      <div class="histograms" id="histograms" data-counts="${JSON.stringify(histograms)}">${charts}</div>`,
    tableHtml({ kind: "table", columns: ["Mean cycles a run", ...names], rows: [...rows.slice(1), rows[0]] }),
  );
}

function total(parts: readonly VariantCounts[], of: (part: VariantCounts) => number): number {
  return parts.reduce((sum, part) => sum + of(part), 0);
}

function mean(parts: readonly VariantCounts[]): Phrase {
  const [runs, cycles, undecided] = (["runs", "cycles", "undecided"] as const).map((key) =>
    total(parts, (part) => part[key]),
  );
  if (runs === 0) return "–";
  const text = (cycles / runs).toFixed(1);
  return undecided > 0 ? { text: `≥ ${text}`, note: `${count(undecided)} undecided` } : text;
}
