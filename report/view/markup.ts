/** HTML in which whatever is interpolated stays text. Like all of view/, it runs in Node and in the browser alike. */
import { printable } from "../text/text.js";

export class Markup {
  readonly source: string;

  /** Trusts its argument. Everything that a user may have written goes through `html`. */
  constructor(source: string) {
    this.source = source;
  }
}

/** `null` and `false` leave nothing, so that `condition && html…` works. */
export type Content = Markup | string | number | bigint | null | false | readonly Content[];

export function html(literals: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(literals.reduce((source, literal, k) => source + sourceOf(contents[k - 1]) + literal));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === null || content === false) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return printable(`${content}`).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
