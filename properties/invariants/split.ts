import { judgeCut } from "../../oracle/arbiter/cut.js";
import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import { valueAt } from "../../problem/evaluate.js";
import { floorDivide } from "../../problem/integer.js";
import type { Constraint } from "../../problem/model.js";
import { divide, formatPoint, rational, subtract } from "../../problem/rational.js";
import { modelOf, termsOf } from "../../problem/standard-form.js";
import type { Moment, Objection } from "./invariant.js";
import type { Kinds } from "./kinds.js";

/** Σ coefficients_j t_j ≥ least, with least > 0. Entry j − 1 is that of t_j. */
interface Side {
  readonly name: "lower" | "upper";
  readonly coefficients: readonly bigint[];
  readonly least: bigint;
}

/** Null if the row need not be an integer, or its constant is one. */
function sidesOf({ rows, denominator }: ScaledTableau, source: number, kinds: Kinds): [Side, Side] | null {
  const [f0, ...f] = rows[source].map((a) => a - floorDivide(a, denominator) * denominator);
  if (f0 === 0n || !kinds.isIntegerRow(source)) return null;
  const d = f.map((fj, k) => (kinds.isIntegerColumn(k + 1) ? (fj <= f0 ? fj : fj - denominator) : rows[source][k + 1]));
  return [
    { name: "lower", coefficients: d, least: f0 },
    { name: "upper", coefficients: d.map((dj) => -dj), least: denominator - f0 },
  ];
}

/** The prescribed cut: with both sides scaled to the right side f_0, each t_j takes the greater of its two coefficients. */
export function mixedCutFrom(tableau: ScaledTableau, source: number, kinds: Kinds): ScaledRow | null {
  const sides = sidesOf(tableau, source, kinds);
  if (sides === null) return null;
  const [lower, upper] = sides;
  const g = lower.coefficients.map((dj) => (dj >= 0n ? dj * upper.least : -dj * lower.least));
  const entries = [lower.least * upper.least, ...g].map((entry) => -entry);
  return { entries, denominator: tableau.denominator * upper.least };
}

export function sourceIsInteger({ cycle: { source }, kinds }: Moment): Objection {
  return kinds.isIntegerRow(source) ? null : `row ${source} need not be an integer at a feasible point`;
}

/** A multiple of the side has the cut's right side, and no greater coefficient. That solves the dual of the side's LP. */
function implies({ coefficients, least }: Side, { entries: r }: ScaledRow): boolean {
  return r[0] <= 0n && coefficients.every((d, k) => -r[0] * d <= -r[k + 1] * least);
}

export function followsFromSplit({ before, cycle, kinds }: Moment): boolean {
  return sidesOf(before, cycle.source, kinds)?.every((side) => implies(side, cycle.pivotRow)) ?? false;
}

/** Where no multiple of a side proves the cut, the side's linear program decides, over every row of the tableau. */
export function holdsOnBothSides({ setting, before, cycle, kinds }: Moment): Objection {
  const sides = sidesOf(before, cycle.source, kinds);
  if (sides === null) return `row ${cycle.source} gives no split`;
  const rows = before.rows.slice(1);
  for (const { name, coefficients, least } of sides.filter((side) => !implies(side, cycle.pivotRow))) {
    const A = [...rows.map((row) => row.slice(1)), coefficients.map((d) => -d)];
    const b = [...rows.map((row) => row[0]), -least];
    const verdict = judgeCut(modelOf({ c: coefficients, A, b, integers: 0 }), constraintOf(cycle.pivotRow));
    if (verdict.status === "undecided") return { unproved: `the ${name} side of the cut's split could not be decided` };
    if (verdict.status === "valid") continue;
    const x = rows
      .slice(0, setting.form.c.length)
      .map(([constant, ...entries]) => subtract(rational(constant), valueAt(termsOf(entries), verdict.point)))
      .map((value) => divide(value, rational(before.denominator)));
    return `the cut removes ${formatPoint(x)}, which is on the ${name} side of its split`;
  }
  return null;
}

/** That the row is not negative, as a constraint on the variables that it is written in. */
export function constraintOf({ entries: [constant, ...coefficients] }: ScaledRow): Constraint {
  return { name: "cut", terms: termsOf(coefficients), lower: null, upper: rational(constant) };
}
