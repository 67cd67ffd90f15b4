/** A summary as data. It is built once: text.ts prints it for the terminal, and html.ts as a page. */
import type { Scene } from "../../problem/scene.js";
import type { CheckResult } from "../view/checks.js";
import type { Markup } from "../view/markup.js";
import type { Tone } from "../view/parts.js";

export interface Document {
  /** The command, and what it was run on. */
  readonly command: string;
  readonly subject: string;
  readonly body: Blocks;
  /** Last on the terminal, where it stays on the screen, and first on a page. */
  readonly verdict: { readonly tone: Tone; readonly headline: string; readonly lines: readonly string[] };
}

/** `null` and `false` leave nothing, and neither does a table without rows or a section without content. */
export type Blocks = readonly (Block | null | false)[];

export type Block = { readonly isPageOnly?: boolean } & (
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "facts"; readonly facts: readonly Fact[] }
  | { readonly kind: "scene"; readonly scene: Scene; readonly results?: readonly CheckResult[] }
  | Section
  | Card
  | Table
  | Listing
  // Only a page shows the last two. `load` imports its own code, so that no other output waits for it.
  | { readonly kind: "figures"; readonly figures: Readonly<Record<string, number>> }
  | { readonly kind: "html"; load(): Promise<Markup | null> }
);

/** The terminal prints only its body. A page puts the sections with `isFirst` right after the verdict. */
export interface Section {
  readonly kind: "section";
  readonly title: string;
  readonly lead?: string;
  readonly isFirst?: boolean;
  readonly body: Blocks;
}

/** All about one finding. A phrase links to it by its `id`. */
export interface Card {
  readonly kind: "card";
  readonly id: string;
  readonly title: string;
  readonly status: Phrase;
  readonly body: Blocks;
}

/** It has no header if no column has a title. */
export interface Table {
  readonly kind: "table";
  readonly caption?: string;
  readonly columns: readonly (string | Column)[];
  readonly rows: readonly (readonly Phrase[])[];
}

/** A column that is given by its title alone is set to the right, unless it is the first. */
export interface Column {
  readonly title: string;
  readonly isLeft?: boolean;
  readonly isPageOnly?: boolean;
}

export interface Listing {
  readonly kind: "listing";
  readonly title: string;
  readonly text: string;
  readonly linesOnTerminal?: number;
  readonly isFolded?: boolean;
}

/** One with nothing to say is left out. */
export type Fact = readonly [label: string, value: Phrase | null | undefined | false];

/** A number is a count. Each renderer escapes every string, so users' text goes in as it is. */
export type Phrase = string | number | Styled;

/** The terminal shows the text, in the colour of its tone. The rest is for a page. */
export interface Styled {
  readonly text: string;
  readonly tone?: Tone;
  readonly style?: "code" | "exact" | "quiet";
  readonly note?: string;
  readonly link?: string;
  /** Drawn as a bar, in place of the text. */
  readonly share?: readonly [part: number, whole: number];
}

export function left(title: string): Column {
  return { title, isLeft: true };
}

export function columnsOf({ columns }: Table): Column[] {
  return columns.map((column, j) => (typeof column === "string" ? { title: column, isLeft: j === 0 } : column));
}
