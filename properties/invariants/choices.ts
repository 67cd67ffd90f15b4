/**
 * The step that the textbook prescribes for a tableau, worked out afresh. Some faults show in nothing else: a run that
 * never cuts from row 0 gives no wrong answer, it only goes on and on.
 */
import type { Cycle, ScaledRow, ScaledTableau, Stop } from "../../problem/cycle.js";
import { floorDivide } from "../../problem/integer.js";
import { equal, formatRational, type Rational, rational } from "../../problem/rational.js";
import type { AnyVariant } from "../../problem/run.js";
import { rowDifference } from "./arithmetic.js";
import { times } from "./entries.js";
import type { Setting } from "./invariant.js";
import type { Kinds } from "./kinds.js";
import { mixedCutFrom } from "./split.js";

type Rows = ScaledTableau["rows"];
type Step = Pick<Cycle, "kind" | "source" | "lambda" | "pivotRow" | "pivotColumn">;

export function unprescribedCycle(
  setting: Setting,
  variant: AnyVariant,
  before: ScaledTableau,
  cycle: Cycle,
  kinds: Kinds,
): string | null {
  if (cycle.kind === "start" && setting.form.c.every((cost) => cost < 0n)) {
    return "a start cycle, although every column was lexicographically positive";
  }
  const step = cycle.kind === "start" ? startStep(setting, before) : nextStep(setting, variant, before, kinds);
  if ("reason" in step) return `expected ${describeStop(step)}, found another cycle`;
  const differs = (what: string, expected: unknown, found: unknown): string | null =>
    expected === found ? null : `${what}: expected ${expected}, found ${found}`;
  const lambdaOf = ({ lambda }: Step): string => (lambda === null ? "none" : formatRational(lambda));
  const sameLambda = step.lambda && cycle.lambda ? equal(step.lambda, cycle.lambda) : step.lambda === cycle.lambda;
  const cutDiffers = rowDifference(cycle.pivotRow, step.pivotRow);
  const kept = variant === "fractional/keep" && step.kind === "cut" ? 1 : 0;
  return (
    differs("kind of cycle", step.kind, cycle.kind) ??
    differs("source row", step.source, cycle.source) ??
    (sameLambda ? null : differs("λ", lambdaOf(step), lambdaOf(cycle))) ??
    (cutDiffers && `pivot row, ${cutDiffers}`) ??
    differs("pivot column", step.pivotColumn, cycle.pivotColumn) ??
    differs("number of rows", before.rows.length + kept, cycle.tableau.rows.length)
  );
}

export function unprescribedStop(
  setting: Setting,
  variant: AnyVariant,
  last: ScaledTableau,
  stop: Stop,
  kinds: Kinds,
): string | null {
  const step = nextStep(setting, variant, last, kinds);
  const expected = "reason" in step ? describeStop(step) : `a cycle from row ${step.source}`;
  return expected === describeStop(stop) ? null : `expected ${expected}, found ${describeStop(stop)}`;
}

function describeStop(stop: Stop): string {
  if (stop.reason === "stuck-row") return `a stop at row ${stop.row}`;
  return stop.reason === "optimal" ? "a stop at an optimum" : "a stop below L";
}

function startStep({ form }: Setting, { rows, denominator }: ScaledTableau): Step {
  // The least column of the first tableau is the first with the greatest cost.
  const greatest = form.c.reduce((best, cost, j) => (cost > form.c[best] ? j : best), 0);
  const source = rows.length - 1;
  return {
    kind: "start",
    source,
    lambda: null,
    pivotRow: { entries: rows[source], denominator },
    pivotColumn: greatest + 1,
  };
}

export function nextStep(
  { form, algorithm, L }: Setting,
  variant: AnyVariant,
  tableau: ScaledTableau,
  kinds: Kinds,
): Step | Stop {
  const { rows, denominator } = tableau;
  if (L !== null && rows[0][0] < times(L, denominator)) return { reason: "below-bound" };
  const negative = rows.findIndex((row, i) => i > 0 && row[0] < 0n);

  if (algorithm === "all-integer") {
    if (negative === -1) return { reason: "optimal" };
    const a = rows[negative];
    const s = leastColumn(rows, a, () => 1n);
    if (s === 0) return { reason: "stuck-row", row: negative };
    const lambda = lambdaFor(tableau, a, s, variant === "all-integer/smallest");
    const pivotRow = cutFrom({ entries: a, denominator }, lambda);
    return { kind: "cut", source: negative, lambda, pivotRow, pivotColumn: s };
  }

  const source =
    negative !== -1
      ? negative
      : rows.findIndex((row, i) => i <= form.c.length && kinds.isIntegerRow(i) && row[0] % denominator !== 0n);
  if (source === -1) return { reason: "optimal" };
  const row = { entries: rows[source], denominator };
  const cut = (): ScaledRow =>
    algorithm === "mixed" ? (mixedCutFrom(tableau, source, kinds) as ScaledRow) : cutFrom(row, null);
  const pivotRow = negative !== -1 ? row : cut();
  const r = pivotRow.entries;
  const pivotColumn = leastColumn(rows, r, (j) => -r[j]);
  if (pivotColumn === 0) return { reason: "stuck-row", row: source };
  return { kind: negative !== -1 ? "simplex" : "cut", source, lambda: null, pivotRow, pivotColumn };
}

/** The all-integer cut ⌊a_j / λ⌋, or without a λ the fractional cut ⌊a_j⌋ − a_j. */
export function cutFrom({ entries, denominator }: ScaledRow, lambda: Rational | null): ScaledRow {
  if (lambda === null)
    return { entries: entries.map((a) => floorDivide(a, denominator) * denominator - a), denominator };
  const divisor = times(lambda.numerator, denominator);
  return { entries: entries.map((a) => floorDivide(times(a, lambda.denominator), divisor)), denominator: 1n };
}

/** Among the columns with r_j < 0, the one with the least α_j / divisor(j); 0 if there is none. */
function leastColumn(rows: Rows, r: readonly bigint[], divisor: (j: number) => bigint): number {
  let least = 0;
  for (let j = 1; j < r.length; j++) {
    if (r[j] < 0n && (least === 0 || leadingDifference(rows, divisor(least), j, divisor(j), least) < 0n)) least = j;
  }
  return least;
}

/** The first entry of p·α_j − q·α_k that is not zero. */
function leadingDifference(rows: Rows, p: bigint, j: number, q: bigint, k: number): bigint {
  for (const row of rows) {
    const left = times(row[j], p);
    const right = times(row[k], q);
    if (left !== right) return left - right;
  }
  return 0n;
}

function lambdaFor({ rows, denominator }: ScaledTableau, a: readonly bigint[], s: number, smallest: boolean): Rational {
  let top = 1n;
  let bottom = 1n;
  for (let j = 1; j < a.length; j++) {
    if (a[j] >= 0n) continue;
    let mu = 1n;
    if (smallest && j !== s) {
      const leading = rows.find((row) => row[j] !== 0n || row[s] !== 0n);
      if (leading === undefined || leading[s] <= 0n) continue;
      mu = leading[j] / leading[s];
      if (leadingDifference(rows, 1n, j, mu, s) <= 0n) mu--;
    }
    const divisor = mu > 0n ? times(mu, denominator) : denominator;
    if (times(-a[j], bottom) <= times(top, divisor)) continue;
    top = -a[j];
    bottom = divisor;
  }
  return rational(top, bottom);
}
