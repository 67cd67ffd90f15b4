/** What the pages of `verify`, `check solver` and `claims` share. Their wording is the terminal's. */
import { stripVTControlCharacters } from "node:util";
import { type Content, html, type Markup } from "../view/markup.js";
import { badge, code, facts, section, shareBar, type Tone, table, verdict } from "../view/parts.js";

/** `text` is the terminal's verdict, whose first line is its headline. */
export function campaignVerdict(tone: Tone, text: string, failures: readonly { readonly kind: string }[]): Markup {
  const [headline, ...lines] = stripVTControlCharacters(text).split("\n");
  const links = failures.map(({ kind }, k) => html`${k > 0 && ", "}<a href="#${anchorOf(kind)}">${kind}</a>`);
  return verdict(tone, headline, [...lines, links.length > 0 && html`Go to the counterexample for ${links}.`]);
}

export function anchorOf(name: string): string {
  return `about-${encodeURIComponent(name.replace(/\p{Surrogate}/gu, "")).replaceAll("%", "_")}`;
}

export function card(name: string, tone: Tone, label: string, ...body: readonly Content[]): Markup {
  return html`<article class="card" id="${anchorOf(name)}"><h3>${name} ${badge(tone, label)}</h3>${body}</article>`;
}

/** A command is set as code. */
export function failureFacts(entries: readonly (readonly string[])[]): Markup {
  return facts(entries.map(([label, text]) => [label, label === "Replay" ? code(text) : text]));
}

export function counterexamples(cards: readonly Markup[]): Content {
  return cards.length > 0 && section("Counterexamples", "One for each kind of failure.", cards);
}

/** Outcomes that add up to the number of problems. */
export function outcomeTable(outcomes: readonly (readonly [name: Content, count: number, note: string])[]): Markup {
  const total = outcomes.reduce((sum, [, count]) => sum + count, 0);
  const rows = outcomes.map(([name, count, note]) => [
    html`${name}<small>${note}</small>`,
    count,
    shareBar(count, total),
  ]);
  return table(["Outcome", "Problems", "Share"], rows);
}

/** A row for each name and a column for each key of `columns`; nothing if there is no name. */
export function countTable<Key extends string>(
  title: string,
  byName: Readonly<Record<string, Readonly<Record<Key, number>>>>,
  columns: Readonly<Partial<Record<Key, string>>>,
): Content {
  const keys = Object.keys(columns) as Key[];
  const rows = Object.keys(byName)
    .sort()
    .map((name) => [name, ...keys.map((key) => byName[name][key] ?? 0)]);
  return rows.length > 0 && table([title, ...keys.map((key) => columns[key] ?? key)], rows);
}
