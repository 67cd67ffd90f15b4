import { type Content, html } from "../view/markup.js";

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function fill(id: string, content: Content): void {
  byId(id).innerHTML = html`${content}`.source;
}
