/** What every page is made of. */
import { firstLines } from "../text/text.js";
import { type Content, html, type Markup } from "./markup.js";

export type Tone = "passed" | "failed" | "undecided";

/** Each tone has a sign of its own, so that colour is never the only signal. */
export const SIGNS: Readonly<Record<Tone, string>> = { passed: "✓", failed: "✗", undecided: "?" };

const DIGITS_SHOWN = 20;
const LINES_SHOWN = 400;
const LINES_UNFOLDED = 24;

export function badge(tone: Tone, text: Content): Markup {
  return html`<span class="badge ${tone}"><b role="img" aria-label="${tone}">${SIGNS[tone]}</b> ${text}</span>`;
}

export function verdict(tone: Tone, headline: Content, lines: readonly Content[]): Markup {
  return html`<section class="verdict ${tone}"><span class="sign" aria-hidden="true">${SIGNS[tone]}</span>
    <div><h1>${headline}</h1>${lines.filter(Boolean).map((line) => html`<p>${line}</p>`)}</div></section>`;
}

export function section(title: Content, lead: Content, ...body: readonly Content[]): Markup {
  return html`<section><h2>${title}</h2>${lead && html`<p class="lead">${lead}</p>`}${body}</section>`;
}

export function code(text: string): Markup {
  return html`<code>${text}</code>`;
}

export function listing(title: Content, text: string, isUnfolded = true): Markup {
  const isOpen = isUnfolded && text.trimEnd().split("\n").length <= LINES_UNFOLDED;
  return html`<details ${isOpen && "open"}><summary>${title}</summary><pre>${firstLines(text, LINES_SHOWN)}</pre></details>`;
}

/** An integer or a fraction. */
export function exact(text: string): Markup {
  return abridged(text.replaceAll("-", "−"));
}

/** A long number in the text shows its ends and its length, and all of itself once it has the focus. */
export function abridged(whole: string): Markup {
  const short = whole.replace(/\d+/g, (digits) =>
    digits.length <= DIGITS_SHOWN ? digits : `${digits.slice(0, 4)}…${digits.slice(-4)} (${digits.length} digits)`,
  );
  if (short === whole) return html`${whole}`;
  return html`<span class="long" tabindex="0" title="Select to see every digit"><span>${short}</span><span>${whole}</span></span>`;
}

function percent(part: number, whole: number): string {
  if (part === 0) return "0%";
  if (part === whole) return "100%";
  const share = (100 * part) / whole;
  // Neither "none" nor "all" may come from rounding.
  return share < 0.1 ? "< 0.1%" : share > 99.9 ? "> 99.9%" : `${share.toFixed(1)}%`;
}

export function shareBar(part: number, whole: number): Markup {
  const width = whole === 0 ? 0 : (100 * part) / whole;
  return html`<span class="share"><span><i style="width:${width.toFixed(1)}%"></i></span>${percent(part, whole)}</span>`;
}
