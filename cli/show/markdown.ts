import { printable } from "../terminal/text.js";
import { caption, type Frame, isPivot } from "./frames.js";
import { operand } from "./text.js";

export function frameMarkdown(frame: Frame): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const { columns, rows } = frame;
  return [
    `**${caption(frame, escapeMarkdown, (value) => `λ = ${value}`)}**`,
    "",
    line(["", "1", ...columns.map((label) => `−${escapeMarkdown(operand(label))}`)]),
    line([":--", "--:", ...columns.map(() => "--:")]),
    ...rows.map(({ label, entries }, i) =>
      line([
        escapeMarkdown(label),
        ...entries.map((entry, j) => (isPivot(frame, i, j) ? `**[${entry}]**` : entry).replace("-", "−")),
      ]),
    ),
  ].join("\n");
}

export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_{}[\]<>#!|~&$@:]/g, "\\$&")
    .replaceAll("\n", " ");
}
