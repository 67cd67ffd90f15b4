import type { StandardForm } from "../problem/standard-form.js";
import { BigTableau } from "./big/tableau.js";
import { DoubleTableau } from "./doubles/tableau.js";
import type { Tableau } from "./tableau.js";

/** With the bounding row Σx ≤ M, unless M is null. */
export function firstTableau(form: StandardForm, M: bigint | null, limit: number): Tableau {
  return inDoubles(form, M, limit) ?? inBigInt(form, M, limit);
}

/** A problem is run several times on end, for M and for each variant, and is converted for the first only. */
let latest: { readonly form: StandardForm; readonly limit: number; readonly tableau: DoubleTableau | null } | undefined;

function inDoubles(form: StandardForm, M: bigint | null, limit: number): DoubleTableau | null {
  if (latest?.form !== form || latest.limit !== limit) latest = { form, limit, tableau: convert(form, limit) };
  const bound = M === null ? 0 : Number(M);
  if (latest.tableau === null || Math.abs(bound) > limit) return null;

  const { cells, offset, height, width } = latest.tableau;
  const copy = new DoubleTableau(M === null ? height : height + 1, width, 1, limit);
  const { cells: target, offset: out } = copy;
  const count = height * width;
  for (let k = 0; k < count; k++) target[out + k] = cells[offset + k];
  if (M !== null) for (let j = 0; j < width; j++) target[out + count + j] = j === 0 ? bound : 1;
  return copy;
}

function convert({ c, A, b }: StandardForm, limit: number): DoubleTableau | null {
  const width = c.length + 1;
  const tableau = new DoubleTableau(width + b.length, width, 1, limit);
  const { cells, offset } = tableau;
  for (let j = 1; j < width; j++) {
    cells[offset + j] = -Number(c[j - 1]);
    cells[offset + j * width + j] = -1;
  }
  let cell = offset + width * width;
  for (let i = 0; i < b.length; i++) {
    cells[cell++] = Number(b[i]);
    for (const a of A[i]) cells[cell++] = a === 0n ? 0 : Number(a);
  }
  while (cell > offset) if (Math.abs(cells[--cell]) > limit) return null;
  return tableau;
}

function inBigInt({ c, A, b }: StandardForm, M: bigint | null, limit: number): BigTableau {
  const rows = [[0n, ...c.map((cost) => -cost)]];
  for (let j = 1; j <= c.length; j++) rows.push(new Array<bigint>(c.length + 1).fill(0n).with(j, -1n));
  for (let i = 0; i < b.length; i++) rows.push([b[i], ...A[i]]);
  if (M !== null) rows.push([M, ...c.map(() => 1n)]);
  const scaledRows = rows.map((entries) => ({ entries, denominator: 1n }));
  return new BigTableau(scaledRows, 1n, limit);
}
