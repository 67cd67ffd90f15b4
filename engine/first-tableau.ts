import { toNumber } from "../problem/integer.js";
import type { StandardForm } from "../problem/standard-form.js";
import { BigTableau } from "./big-tableau.js";
import { DoubleTableau } from "./double-tableau.js";
import { claim } from "./doubles/slab.js";
import type { Tableau } from "./tableau.js";

/** A problem is run several times on end, for M and for each variant, and is converted for the first only. */
let latest: { readonly form: StandardForm; readonly limit: number; readonly tableau: Tableau } | undefined;

/** Without a bounding row. It is shared, so nothing may be written to its spare row. */
export function sharedTableau(form: StandardForm, limit: number): Tableau {
  if (latest?.form !== form || latest.limit !== limit) {
    claim(form);
    latest = { form, limit, tableau: inDoubles(form, limit) ?? inBigInt(form, limit) };
  }
  return latest.tableau;
}

function inDoubles({ c, A, b }: StandardForm, limit: number): DoubleTableau | null {
  const width = c.length + 1;
  const tableau = new DoubleTableau(width + b.length, width, 1, 1, limit);
  const { cells, offset } = tableau;
  for (let k = 0; k < width * width; k++) cells[offset + k] = 0;
  // The sum bounds every entry, and takes no branch to find.
  let sum = 1;
  for (let j = 1; j < width; j++) {
    const cost = toNumber(c[j - 1]);
    cells[offset + j] = -cost;
    cells[offset + j * width + j] = -1;
    sum += Math.abs(cost);
  }
  for (let i = 0, row = offset + width * width; i < b.length; i++, row += width) {
    const coefficients = A[i];
    for (let j = 0; j < width; j++) {
      const entry = toNumber(j === 0 ? b[i] : coefficients[j - 1]);
      cells[row + j] = entry;
      sum += Math.abs(entry);
    }
  }
  tableau.bound = sum;
  return sum <= limit ? tableau : null;
}

function inBigInt({ c, A, b }: StandardForm, limit: number): BigTableau {
  const rows = [[0n, ...c.map((cost) => -cost)]];
  for (let i = 1; i <= c.length; i++) rows.push(rows[0].map((_, j) => (i === j ? -1n : 0n)));
  for (let i = 0; i < b.length; i++) rows.push([b[i], ...A[i]]);
  const scaledRows = rows.map((entries) => ({ entries, denominator: 1n }));
  return new BigTableau(scaledRows, 1n, limit);
}
