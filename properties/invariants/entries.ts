/** Questions about the entries of a tableau that several invariants ask. */
import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import { formatRational, rational } from "../../problem/rational.js";

export function show(numerator: bigint, denominator: bigint): string {
  return formatRational(rational(numerator, denominator));
}

/** Most denominators are 1, and comparing costs a fraction of multiplying. */
export function times(value: bigint, factor: bigint): bigint {
  return factor === 1n ? value : value * factor;
}

export function mismatch(i: number, j: number, expected: string, found: string): string {
  return `row ${i}, column ${j}: expected ${expected}, found ${found}`;
}

export function isIntegerRow({ entries, denominator }: ScaledRow): boolean {
  return denominator === 1n || entries.every((entry) => entry % denominator === 0n);
}

export function fractionalEntry({ rows, denominator }: ScaledTableau): string | null {
  if (denominator === 1n) return null;
  for (const [i, row] of rows.entries()) {
    const j = row.findIndex((entry) => entry % denominator !== 0n);
    if (j !== -1) return `row ${i}, column ${j}: expected an integer, found ${show(row[j], denominator)}`;
  }
  return null;
}

export function columnNotLexPositive({ rows, denominator }: ScaledTableau): string | null {
  for (let j = 1; j < rows[0].length; j++) {
    const i = rows.findIndex((row) => row[j] !== 0n);
    if (i === -1) return `column ${j} is zero`;
    if (rows[i][j] < 0n) return `column ${j} starts with ${show(rows[i][j], denominator)}, in row ${i}`;
  }
  return null;
}
