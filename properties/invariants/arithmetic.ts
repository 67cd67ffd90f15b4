/** That each tableau says what the problem says. Every comparison is by cross-multiplication. */
import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import { absolute } from "../../problem/integer.js";
import { mismatch, show, times } from "./entries.js";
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
  lastColumn = c.length,
): string | null {
  const n = c.length;
  /** Row i is constant − Σ coefficients·x, or the negative of that for the objective. Null stands for all ones. */
  const check = (i: number, constant: bigint, coefficients: readonly bigint[] | null): string | null => {
    const sums: (bigint | undefined)[] = new Array(lastColumn + 1);
    for (let k = 0; k < n; k++) {
      const factor = coefficients === null ? 1n : coefficients[k];
      if (factor === 0n) continue;
      const isOne = factor === 1n;
      const variable = rows[k + 1];
      for (let j = 0; j <= lastColumn; j++) {
        if (variable[j] === 0n) continue;
        const sum = sums[j];
        const term = isOne ? variable[j] : factor * variable[j];
        sums[j] = sum === undefined ? term : sum + term;
      }
    }
    for (let j = 0; j <= lastColumn; j++) {
      const sum = sums[j] ?? 0n;
      const expected = i === 0 ? sum : j === 0 ? times(constant, denominator) - sum : -sum;
      if (expected !== rows[i][j]) return mismatch(i, j, show(expected, denominator), show(rows[i][j], denominator));
    }
    return null;
  };
  let fault = check(0, 0n, c);
  for (let i = 0; i < b.length; i++) fault ??= check(n + 1 + i, b[i], A[i]);
  return M === null ? fault : (fault ?? check(n + 1 + b.length, M, null));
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

  // found / D′ = (a_j |r_s| + factor · r_j) / (D |r_s|). Where D′ is |r_s|, as it often is, the two cancel.
  const size = absolute(r[s]);
  const isUnit = size === 1n;
  const cancels = after.denominator === size;

  /** Compares row i of `after` with row `a` pivoted. */
  const differs = (a: readonly bigint[], denominator: bigint, i: number): string | null => {
    const row = after.rows[i];
    const stays = a[s] === 0n;
    const sameScale = denominator === after.denominator;
    const factor = r[s] < 0n ? a[s] : -a[s];
    for (let j = 0; j < a.length; j++) {
      const found = row[j];
      const unmoved = stays || (j !== s && r[j] === 0n);
      if (unmoved && found === a[j] && (sameScale || found === 0n)) continue;
      const expected = j === s ? times(factor, pivotRow.denominator) : (isUnit ? a[j] : a[j] * size) + factor * r[j];
      const holds = cancels
        ? times(found, denominator) === expected
        : found * denominator * size === expected * after.denominator;
      if (!holds) return mismatch(i, j, show(expected, denominator * size), show(found, after.denominator));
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
  const sameScale = found.denominator === expected.denominator;
  const j = found.entries.findIndex((entry, j) =>
    sameScale
      ? entry !== expected.entries[j]
      : entry * expected.denominator !== expected.entries[j] * found.denominator,
  );
  if (j === -1) return null;
  return `column ${j}: expected ${show(expected.entries[j], expected.denominator)}, found ${show(found.entries[j], found.denominator)}`;
}
