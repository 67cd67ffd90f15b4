import { sceneText } from "../tableaux/text.js";
import { table } from "../text/table.js";
import { colour, count, firstLines, indent, printable } from "../text/text.js";
import { type Block, type Blocks, columnsOf, type Document, type Fact, type Phrase, type Table } from "./document.js";

const COLOURS = { passed: colour.green, failed: colour.red, undecided: colour.yellow };

export function documentText({ body, verdict: { tone, headline, lines } }: Document): string {
  const verdict = [colour.bold(phraseText({ text: headline, tone })), ...lines.map(printable)].join("\n");
  return [blocksText(body), verdict].filter(Boolean).join("\n\n");
}

export function blocksText(blocks: Blocks): string {
  const texts = blocks.map((block) => block && !block.isPageOnly && blockText(block));
  return texts.filter(Boolean).join("\n\n");
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "section":
      return blocksText(block.body);
    case "card":
      return titled(colour.bold(`${printable(block.title)}: ${phraseText(block.status)}`), blocksText(block.body));
    case "paragraph":
      return printable(block.text);
    case "facts":
      return table(block.facts.flatMap(factRows), "l");
    case "table":
      return block.rows.length > 0 ? tableText(block) : "";
    case "listing":
      return titled(printable(block.title), printable(firstLines(block.text, block.linesOnTerminal)));
    case "scene":
      return sceneText(block.scene);
    case "figures":
    case "html":
      return "";
  }
}

function titled(title: string, text: string): string {
  return `${title}\n${indent(text)}`;
}

function factRows([label, value]: Fact): string[][] {
  const lines = value || value === 0 ? phraseText(value).trimEnd().split("\n") : [];
  return lines.map((line, k) => [k === 0 ? printable(label) : "", line]);
}

function tableText(block: Table): string {
  const all = columnsOf(block);
  const shown = <Cell>(row: readonly Cell[]): Cell[] => row.filter((_, j) => !all[j].isPageOnly);
  const columns = shown(all);
  const header = columns.some(({ title }) => title) ? [columns.map(({ title }) => colour.bold(printable(title)))] : [];
  const rows = block.rows.map((row) => shown(row).map(phraseText));
  const text = table([...header, ...rows], columns.map(({ isLeft }) => (isLeft ? "l" : "r")).join(""));
  return block.caption === undefined ? text : titled(colour.bold(printable(block.caption)), text);
}

function phraseText(phrase: Phrase): string {
  if (typeof phrase !== "object") return typeof phrase === "number" ? count(phrase) : printable(phrase);
  return phrase.tone ? COLOURS[phrase.tone](printable(phrase.text)) : printable(phrase.text);
}
