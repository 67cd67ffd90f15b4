/** That each tableau says what the problem says. Every comparison is by cross-multiplication. */
import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import { mismatch, show } from "./entries.js";
import type { Moment, Setting } from "./invariant.js";

/** The objective, variable, slack and bounding rows, which are never deleted. */
export function permanentRows({ form, M }: Setting): number {
  return 1 + form.c.length + form.b.length + (M === null ? 0 : 1);
}

export function isFirstTableau(setting: Setting, first: ScaledTableau): string | null {
  const n = setting.form.c.length;
  const height = permanentRows(setting);
  if (first.rows.length !== height) return `expected ${height} rows, found ${first.rows.length}`;
  const ragged = first.rows.findIndex((row) => row.length !== n + 1);
  if (ragged !== -1) return `row ${ragged}: expected ${n + 1} entries, found ${first.rows[ragged].length}`;
  for (let i = 1; i <= n; i++) {
    const j = first.rows[i].findIndex((entry, j) => entry !== (i === j ? -first.denominator : 0n));
    if (j !== -1) return mismatch(i, j, i === j ? "-1" : "0", show(first.rows[i][j], first.denominator));
  }
  return statesEquations(setting, first);
}

/** z = c·x, each slack is b_i − A_i·x, and the bounding row's is M − Σx, whatever the nonbasic variables are. */
export function statesEquations(
  { form: { c, A, b }, M }: Setting,
  { rows, denominator }: ScaledTableau,
): string | null {
  const n = c.length;
  const check = (i: number, constant: bigint, coefficients: readonly bigint[], sign: bigint): string | null => {
    const expected = new Array<bigint>(n + 1).fill(0n);
    expected[0] = constant * denominator;
    for (let k = 0; k < n; k++) {
      if (coefficients[k] === 0n) continue;
      const factor = sign * coefficients[k];
      for (let j = 0; j <= n; j++) if (rows[k + 1][j] !== 0n) expected[j] += factor * rows[k + 1][j];
    }
    const j = expected.findIndex((entry, j) => entry !== rows[i][j]);
    return j === -1 ? null : mismatch(i, j, show(expected[j], denominator), show(rows[i][j], denominator));
  };
  let fault = check(0, 0n, c, 1n);
  for (let i = 0; i < b.length; i++) fault ??= check(n + 1 + i, b[i], A[i], -1n);
  return M === null ? fault : (fault ?? check(n + 1 + b.length, M, new Array<bigint>(n).fill(1n), -1n));
}

/** Cut rows may be appended and deleted, but keep their order. */
export function pivotArithmetic({ setting, before, cycle }: Moment): string | null {
  const { pivotRow, pivotColumn: s, tableau: after } = cycle;
  if (cycle.kind !== "cut") {
    const differs = rowDifference(pivotRow, { entries: before.rows[cycle.source], denominator: before.denominator });
    if (differs !== null) return `the pivot row is not row ${cycle.source}: ${differs}`;
  }
  const r = pivotRow.entries;
  if (r[s] === 0n) return "the pivot element is 0";

  /** Compares row i of `after` with row `a` pivoted. */
  const differs = (a: readonly bigint[], denominator: bigint, i: number): string | null => {
    const scale = denominator * r[s];
    for (let j = 0; j < a.length; j++) {
      const found = after.rows[i][j];
      if (found === 0n && a[j] === 0n && (a[s] === 0n || r[j] === 0n)) continue;
      const expected = j === s ? -a[s] * pivotRow.denominator : a[j] * r[s] - a[s] * r[j];
      if (found * scale !== expected * after.denominator) {
        return mismatch(i, j, show(expected, scale), show(found, after.denominator));
      }
    }
    return null;
  };

  const permanent = permanentRows(setting);
  const candidates = before.rows.length + (cycle.kind === "cut" ? 1 : 0);
  let next = 0;
  for (let i = 0; i < after.rows.length; i++) {
    let firstFault: string | null = null;
    for (; ; next++) {
      if (next === candidates) return firstFault ?? `row ${i} comes from no row of the tableau before`;
      const fault =
        next < before.rows.length
          ? differs(before.rows[next], before.denominator, i)
          : differs(r, pivotRow.denominator, i);
      if (fault === null) break;
      if (i < permanent) return fault;
      firstFault ??= fault;
    }
    next++;
  }
  return null;
}

export function rowDifference(found: ScaledRow, expected: ScaledRow): string | null {
  const j = found.entries.findIndex(
    (entry, j) => entry * expected.denominator !== expected.entries[j] * found.denominator,
  );
  if (j === -1) return null;
  return `column ${j}: expected ${show(expected.entries[j], expected.denominator)}, found ${show(found.entries[j], found.denominator)}`;
}
