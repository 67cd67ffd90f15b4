/** Tableaux for pdflatex, with no package needed. */
import { caption, type Frame, isPivot } from "./frames.js";
import { operand } from "./text.js";

export function frameLatex(frame: Frame): string {
  const { columns, rows, pivot } = frame;
  const line = (cells: readonly string[]): string => `  ${cells.join(" & ")} \\\\`;
  const body = rows.flatMap(({ label, entries }, i) => {
    const cells = entries.map((entry, j) =>
      isPivot(frame, i, j) ? `\\fbox{$${numberLatex(entry)}$}` : numberLatex(entry),
    );
    const isRuled = i <= 1 || (pivot?.kind === "cut" && pivot.row === i);
    return [...(isRuled ? ["  \\hline"] : []), line([nameLatex(label), ...cells])];
  });
  return [
    `\\noindent ${caption(
      frame,
      (label) => `$${nameLatex(label)}$`,
      (value) => `$\\lambda = ${numberLatex(value)}$`,
    )}.`,
    `\\[\\renewcommand{\\arraystretch}{1.25}\\begin{array}{l|r${columns.length > 0 ? "|" : ""}${"r".repeat(columns.length)}}`,
    line(["", "1", ...columns.map((label) => `-${nameLatex(operand(label))}`)]),
    ...body,
    "\\end{array}\\]",
  ].join("\n");
}

export function numberLatex(text: string): string {
  return text.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");
}

/** For mathematics mode. `x1` becomes x with a subscript, and any other name stays text. */
export function nameLatex(name: string): string {
  const symbol = /^([A-Za-z])_?(\d+)?$/.exec(name);
  if (symbol === null || name.endsWith("_")) return `\\mbox{${escapeLatex(name)}}`;
  return symbol[2] === undefined ? symbol[1] : `${symbol[1]}_{${symbol[2]}}`;
}

/** Typewriter fonts hold all of ASCII at its own code. pdflatex has no glyph for most other scripts, which are spelled as U+…. */
function escapeLatex(text: string): string {
  return text.replace(/[^A-Za-z0-9 .,:;()+=/*@]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === "-") return "-{}";
    if (code > 32 && code < 127) return `\\texttt{\\char${code}}`;
    return /[à-ïñ-öø-ýÀ-ÏÑ-ÖØ-Ýß]/.test(character)
      ? character
      : `[U+${code.toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}
