/**
 * Makes a segment's tableaux again from its checkpoint and its choices, exactly. The invariants have found each cut to be
 * the prescribed one and each tableau to follow by the pivot, so these are the run's own.
 */
import type { ScaledRow, ScaledTableau } from "../../problem/cycle.js";
import { floorDivide, gcd } from "../../problem/integer.js";
import type { Choice, RunData, Segment } from "../data.js";
import { enteringLabel } from "../run/labels.js";

export interface State {
  readonly tableau: ScaledTableau;
  readonly columns: readonly string[];
  readonly cuts: number;
}

export class Replay {
  readonly segment: Segment;
  readonly #run: Pick<RunData, "labels" | "keepsCuts">;
  readonly #states: State[];

  constructor(run: Pick<RunData, "labels" | "keepsCuts">, segment: Segment) {
    const { rows, denominator, columns, cuts } = segment;
    this.segment = segment;
    this.#run = run;
    const tableau = { rows: rows.map((row) => row.map(BigInt)), denominator: BigInt(denominator) };
    this.#states = [{ tableau, columns, cuts }];
  }

  choice(t: number): Choice | undefined {
    return this.segment.choices[t - 1 - this.segment.from];
  }

  /** After t cycles of the run. */
  state(t: number): State {
    const { from, choices } = this.segment;
    for (let k = this.#states.length - 1; k < t - from; k++) this.#states.push(this.#next(this.#states[k], choices[k]));
    return this.#states[t - from];
  }

  #next({ tableau, columns, cuts }: State, choice: Choice): State {
    const isCut = choice.kind === "cut";
    return {
      tableau: pivot(tableau, pivotRowOf(tableau, choice), choice.column, isCut && this.#run.keepsCuts),
      columns: columns.with(choice.column - 1, enteringLabel(this.#run.labels, choice, cuts)),
      cuts: isCut ? cuts + 1 : cuts,
    };
  }
}

export async function unpack(packed: string): Promise<Segment> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

export function pivotRowOf({ rows, denominator }: ScaledTableau, choice: Choice): ScaledRow {
  const { kind, source, lambda, integerColumns } = choice;
  const row = rows[source];
  if (kind !== "cut") return { entries: row, denominator };
  if (integerColumns !== undefined) return mixedCut(row, denominator, integerColumns);
  if (lambda === null) return { entries: row.map((a) => floorDivide(a, denominator) * denominator - a), denominator };
  const [p, q = 1n] = lambda.split("/").map(BigInt);
  return { entries: row.map((a) => floorDivide(a * q, denominator * p)), denominator: 1n };
}

function mixedCut(row: readonly bigint[], denominator: bigint, integerColumns: readonly number[]): ScaledRow {
  const f = row.map((a) => a - floorDivide(a, denominator) * denominator);
  const entries = row.map((a, j) => {
    const d = j > 0 && !integerColumns.includes(j) ? a : f[j] <= f[0] ? f[j] : f[j] - denominator;
    return d >= 0n ? d * (f[0] - denominator) : d * f[0];
  });
  return { entries, denominator: denominator * (denominator - f[0]) };
}

function pivot(tableau: ScaledTableau, pivotRow: ScaledRow, s: number, keepsRow: boolean): ScaledTableau {
  const sign = pivotRow.entries[s] < 0n ? -1n : 1n;
  const r = pivotRow.entries.map((entry) => entry * sign);
  const denominator = tableau.denominator * r[s];
  let divisor = denominator;
  const rows = tableau.rows.map((a) =>
    a.map((entry, j) => {
      if (entry === 0n && (a[s] === 0n || r[j] === 0n)) return entry;
      const next = j === s ? -entry * sign * pivotRow.denominator : entry * r[s] - a[s] * r[j];
      if (next % divisor !== 0n) divisor = gcd(divisor, next);
      return next;
    }),
  );
  if (keepsRow) rows.push(r.map((_, j) => (j === s ? -denominator : 0n)));
  return { rows: rows.map((a) => a.map((entry) => entry && entry / divisor)), denominator: denominator / divisor };
}
