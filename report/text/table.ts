import stringWidth from "string-width";

/** Aligned columns. `alignment` has an `l` or an `r` for each column; its last letter stands for any further ones. */
export function table(rows: readonly (readonly string[])[], alignment = "lr"): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [j, cell] of row.entries()) widths[j] = Math.max(widths[j] ?? 0, stringWidth(cell));
  }
  const pad = (cell: string, j: number): string => {
    const padding = " ".repeat(widths[j] - stringWidth(cell));
    return (alignment[j] ?? alignment.at(-1)) === "l" ? cell + padding : padding + cell;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
