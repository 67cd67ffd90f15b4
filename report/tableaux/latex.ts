/** Tableaux for pdflatex, with no package needed. */
import { caption, type Frame, isPivot } from "./frames.js";
import { operand } from "./text.js";

/** The pivot is boxed, a cut stands below a rule, and an arrow marks the row that it comes from. */
export function frameLatex(frame: Frame): string {
  const { columns, rows, pivot } = frame;
  const isCut = pivot?.kind === "cut";
  const line = (cells: readonly string[]): string => `  ${cells.join(" & ")} \\\\`;
  const rule = `  \\cline{1-${columns.length + 2}}`;
  const body = rows.flatMap(({ label, entries }, i) => {
    const cells = entries.map((entry, j) =>
      isPivot(frame, i, j) ? `{\\fboxsep=1.5pt\\fbox{$${numberLatex(entry)}$}}` : numberLatex(entry),
    );
    const arrow = isCut && pivot.source === i ? ["\\leftarrow"] : [];
    return [...(i <= 1 || (isCut && pivot.row === i) ? [rule] : []), line([nameLatex(label), ...cells, ...arrow])];
  });
  const title = caption(
    frame,
    (label) => `$${nameLatex(label)}$`,
    (value) => `$\\lambda = ${numberLatex(value)}$`,
  );
  const heading = (label: string): string =>
    operand(label) === label ? `-${nameLatex(label)}` : `-(${nameLatex(label)})`;
  const layout = `l|r${columns.length > 0 ? "|" : ""}${"r".repeat(columns.length)}${isCut ? "l" : ""}`;
  return [
    `\\par\\noindent ${title}.`,
    `\\[\\renewcommand{\\arraystretch}{1.4}\\begin{array}{${layout}}`,
    line(["", "1", ...columns.map(heading)]),
    ...body,
    "\\end{array}\\]",
  ].join("\n");
}

export function numberLatex(text: string): string {
  return text.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");
}

/** A letter or `cut` with an index, and what a row's label may add to it: `5-x`, `x-3`, `x+`, `r1.upper`. */
const SYMBOL = /^((?:-?\d+)?-)?([A-Za-z]|cut)(?:_?(\d+))?(?:([-+]\d+)|([-+])|\.(upper|lower))?$/;

/** For mathematics mode. `x1` becomes x with a subscript, and a name that is no such symbol stays text. */
export function nameLatex(name: string): string {
  const symbol = SYMBOL.exec(name);
  if (symbol === null) return `\\mbox{${escapeLatex(name)}}`;
  const [, before = "", stem, index, shift = "", part, side] = symbol;
  const above = side === undefined ? part : `\\mathrm{${side}}`;
  const scripts = `${index === undefined ? "" : `_{${index}}`}${above === undefined ? "" : `^{${above}}`}`;
  return `${before}${stem === "cut" ? "\\mathrm{cut}" : stem}${scripts}${shift}`;
}

/** Typewriter fonts hold all of ASCII at its own code. pdflatex has no glyph for most other scripts, which are spelled as U+…. */
function escapeLatex(text: string): string {
  return text.replace(/[^A-Za-z0-9.,:;()[\]+=/*@]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === " ") return "\\ ";
    if (character === "-") return "-{}";
    if (code > 32 && code < 127) return `\\texttt{\\char${code}}`;
    return /[à-ïñ-öø-ýÀ-ÏÑ-ÖØ-Ýß]/.test(character)
      ? character
      : `[U+${code.toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}
