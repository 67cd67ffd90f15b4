import { stringify } from "csv-stringify/sync";
import type { RunRow } from "./rows.js";

const COLUMNS: readonly (keyof RunRow)[] = [
  "problem",
  "family",
  "file",
  "variables",
  "constraints",
  "variant",
  "status",
  "objective",
  "cycles",
  "cuts",
  "stall",
  "digits",
  "limit",
];

/** A name that a spreadsheet would take for a formula gets a `'` before it. An objective of −7 is ours, and stays a number. */
export function runsCsv(rows: readonly RunRow[]): string {
  const exact = ({ objective }: RunRow) => (objective === null ? null : { value: objective, escape_formulas: false });
  return stringify(
    rows.map((row) => ({ ...row, objective: exact(row) })),
    {
      header: true,
      columns: [...COLUMNS],
      escape_formulas: true,
      // Spreadsheets also end a line at a return, and in many countries a cell at a semicolon or a tab.
      quoted_match: /[\r;\t]/,
      cast: { object: (field) => field as { value: string } },
    },
  );
}
