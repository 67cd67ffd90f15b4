/** Tableaux as GitHub's and pandoc's pipe tables. */
import { printable } from "../text/text.js";
import { caption, type Frame, isPivot } from "./frames.js";
import { operand } from "./text.js";

/** The pivot is bold and in brackets, and a last column names a cut and the row that it comes from. */
export function frameMarkdown(frame: Frame): string {
  const { columns, rows, pivot } = frame;
  const line = (cells: readonly string[], note: string): string =>
    `| ${[...cells, ...(pivot?.kind === "cut" ? [note] : [])].join(" | ")} |`;
  return [
    `**${caption(frame, escapeMarkdown, (value) => `λ = ${value}`)}**`,
    "",
    line(["", "1", ...columns.map((label) => `−${operand(escapeMarkdown(label))}`)], ""),
    line([":--", "--:", ...columns.map(() => "--:")], ":--"),
    ...rows.map(({ label, entries }, i) =>
      line(
        [
          escapeMarkdown(label),
          ...entries.map((entry, j) => (isPivot(frame, i, j) ? `**[${entry}]**` : entry).replace("-", "−")),
        ],
        i === pivot?.source ? "← source" : i === pivot?.row ? "← cut" : "",
      ),
    ),
  ].join("\n");
}

/** Leaves `x-3`, `r1.upper` and `x(1,2)` as they are, so that the source reads well too. */
export function escapeMarkdown(text: string): string {
  const always = /[\\`*_{}[\]<>#!|~&$@:^%="']/g;
  // These could start a list or a link, or be joined into a dash.
  const byPlace = /(?<![\p{L}\p{N}])[-+.]|(?<=^\d+)[.)]|(?<=www)\./giu;
  return printable(text)
    .replace(always, "\\$&")
    .replace(byPlace, "\\$&")
    .replace(/^\s|\s$|\n/g, (space) => `&#${space.charCodeAt(0)};`);
}
