import stringWidth from "string-width";

/** To split text into graphemes takes longer than all else in a large table, and plain ASCII has no need of it. */
function widthOf(cell: string): number {
  return /^[ -~]*$/.test(cell) ? cell.length : stringWidth(cell);
}

/** Aligned columns. `alignment` has an `l` or an `r` for each column; its last letter stands for any further ones. */
export function table(rows: readonly (readonly string[])[], alignment = "lr"): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [j, cell] of row.entries()) widths[j] = Math.max(widths[j] ?? 0, widthOf(cell));
  }
  const pad = (cell: string, j: number): string => {
    const padding = " ".repeat(widths[j] - widthOf(cell));
    return (alignment[j] ?? alignment.at(-1)) === "l" ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
