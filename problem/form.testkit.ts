import type { StandardForm } from "./standard-form.js";

/** A standard form from costs and rows, each row ending with its right side. */
export function form(c: (number | bigint)[], ...rows: (number | bigint)[][]): StandardForm {
  return {
    c: c.map(BigInt),
    A: rows.map((row) => row.slice(0, -1).map(BigInt)),
    b: rows.map((row) => BigInt(row[row.length - 1])),
  };
}
