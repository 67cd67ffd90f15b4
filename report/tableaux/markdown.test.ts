import { marked } from "marked";
import { expect, test } from "vitest";
import { gomory } from "../../cli/cli.testkit.js";
import { escapeMarkdown } from "./markdown.js";
import { AWKWARD_NAMES, modelNamed } from "./names.testkit.js";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };
const textOf = (html) =>
  html.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => (code ? String.fromCharCode(code) : ENTITIES[name]));

test.each([...AWKWARD_NAMES, "1) x", "+", "# x", "    x", "a\nb"])("%j stays text at the start of a line", (name) => {
  const [, inner] = /^<p>([^<]*)<\/p>\n$/.exec(marked.parse(`${escapeMarkdown(name)} = 1`));
  expect(textOf(inner)).toBe(`${name} = 1`);
});

test("leaves ordinary labels readable", () => {
  const labels = ["x-3", "r1.upper", "x(1,2)", "y+"];
  expect(labels.map(escapeMarkdown)).toEqual(labels);
});

test("a whole run is tables in which each name is a cell, and each cut is marked", () => {
  const { stdout } = gomory(["solve", "-", "--show", "markdown"], { input: modelNamed(AWKWARD_NAMES) });
  const html = marked.parse(stdout);
  const tags = new Set([...html.matchAll(/<([^\s>/]+)/g)].map(([, tag]) => tag));
  expect([...tags].sort()).toEqual(["p", "strong", "table", "tbody", "td", "th", "thead", "tr"]);
  const cells = [...html.matchAll(/<td align="left">([^<]*)</g)].map(([, cell]) => textOf(cell));
  expect(cells).toEqual(expect.arrayContaining(AWKWARD_NAMES));

  const [, cycles, cuts] = /(\d+) cycles, (\d+) cuts/.exec(stdout).map(Number);
  expect(html.match(/<table>/g)).toHaveLength(cycles + 1);
  expect(html.match(/<strong>\[/g)).toHaveLength(cycles);
  expect(cells.filter((cell) => cell === "← source")).toHaveLength(cuts);
  expect(cells.filter((cell) => cell === "← cut")).toHaveLength(cuts);
});
