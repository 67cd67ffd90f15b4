import type { Page } from "../page.js";
import { count } from "../text/text.js";
import { type Content, html, type Markup } from "../view/markup.js";
import { badge, code, exact, listing, section, shareBar, verdict } from "../view/parts.js";
import { sceneView } from "../view/scene.js";
import { type Block, type Blocks, columnsOf, type Document, type Phrase, type Table } from "./document.js";

const STYLES = { code, exact, quiet: (text: string) => html`<span class="quiet">${text}</span>` };

export async function documentPage({ command, subject, body, verdict: said }: Document): Promise<Page> {
  const first = body.filter((block) => block && block.kind === "section" && block.isFirst);
  const rest = await blocksHtml([...first, ...body.filter((block) => !first.includes(block))]);
  return { command, subject, outcome: said.tone, body: [verdict(said.tone, said.headline, said.lines), rest] };
}

async function blocksHtml(blocks: Blocks): Promise<Content[]> {
  return (await Promise.all(blocks.map((block) => block && blockHtml(block)))).filter(Boolean);
}

async function blockHtml(block: Block): Promise<Content> {
  switch (block.kind) {
    case "section": {
      const body = await blocksHtml(block.body);
      return body.length > 0 && section(block.title, block.lead ?? null, body);
    }
    case "card":
      return html`<article class="card" id="${anchorOf(block.id)}">
        <h3>${block.title} ${phraseHtml(block.status)}</h3>${await blocksHtml(block.body)}</article>`;
    case "paragraph":
      return html`<p class="remark">${block.text}</p>`;
    case "facts":
      return definitions(
        block.kind,
        block.facts.map(([label, value]) => (value || value === 0 ? definition(label, value) : null)),
      );
    case "figures":
      return definitions(
        block.kind,
        Object.entries(block.figures).map((entry) => html`<div>${definition(...entry)}</div>`),
      );
    case "table":
      return block.rows.length > 0 && tableHtml(block);
    case "listing":
      return listing(block.title, block.text, !block.isFolded);
    case "scene":
      return sceneView(block.scene, block.results);
    case "html":
      return block.load();
  }
}

function definitions(kind: string, entries: Content): Markup {
  return html`<dl class="${kind}">${entries}</dl>`;
}

function definition(label: string, value: Phrase): Markup {
  return html`<dt>${label}</dt><dd>${phraseHtml(value)}</dd>`;
}

export function tableHtml(block: Table): Markup {
  const columns = columnsOf(block);
  const side = (j: number): string => (columns[j].isLeft ? "l" : "r");
  const titles = columns.map(({ title }, j) => html`<th class="${side(j)}" scope="col">${title}</th>`);
  const cell = (value: Phrase, j: number): Markup =>
    html`<td class="${side(j)}${value === 0 && " zero"}">${phraseHtml(value)}</td>`;
  return html`${block.caption !== undefined && html`<h4>${block.caption}</h4>`}<div class="scroll" tabindex="0"><table class="data">
    ${columns.some(({ title }) => title) && html`<thead><tr>${titles}</tr></thead>`}
    <tbody>${block.rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`;
}

function phraseHtml(phrase: Phrase): Content {
  if (typeof phrase !== "object") return typeof phrase === "number" ? count(phrase) : phrase;
  const { text, tone, style, note, link, share } = phrase;
  if (share) return shareBar(...share);
  const styled = tone ? badge(tone, text) : style ? STYLES[style](text) : text;
  const linked = link === undefined ? styled : html`<a href="#${anchorOf(link)}">${styled}</a>`;
  return [linked, note ? html`<small>${note}</small>` : null];
}

function anchorOf(id: string): string {
  return `about-${encodeURIComponent(id.replace(/\p{Surrogate}/gu, "")).replaceAll("%", "_")}`;
}
