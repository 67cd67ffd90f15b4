/** A run as a reader sees it: each tableau, with its labels and the pivot that is about to be made in it. */
import { type Cycle, tableauText } from "../../problem/cycle.js";
import type { Setup } from "../../problem/drive.js";
import { formatRational, negate, sign } from "../../problem/rational.js";
import { algorithmOf } from "../../problem/run.js";
import { type Scene, type Step, stepOf } from "../../problem/scene.js";
import { offsetOf } from "../../problem/substitution.js";
import { firstKinds, type Kinds } from "../../properties/invariants/kinds.js";

export interface Frame {
  /** The number of cycles before it. */
  readonly t: number;
  /** The names of t_1…t_n. */
  readonly columns: readonly string[];
  /** The tableau, and below it the cut if the next cycle makes one. */
  readonly rows: readonly { readonly label: string; readonly entries: readonly string[] }[];
  /** `row` is a position in `rows`. Null in the last frame. */
  readonly pivot: (Omit<Move, "pivotRow" | "pivotColumn"> & { readonly row: number; readonly column: number }) | null;
}

/** A mixed cut also depends on the columns whose t_j is integer. */
type Move = Omit<Step, "after"> & { readonly integerColumns?: readonly number[] };

/** Undefined unless the cycle makes a mixed cut. `kinds` are those before it. */
export function integerColumnsOf(
  { variant, standardized }: Setup,
  kinds: Kinds,
  { kind }: Cycle,
): number[] | undefined {
  if (variant !== "mixed" || kind !== "cut") return undefined;
  return standardized.form.c.map((_, k) => k + 1).filter(kinds.isIntegerColumn);
}

export function frameOf(
  t: number,
  tableau: Scene["before"],
  labels: readonly string[],
  columns: readonly string[],
  next: Move | null,
  cut: string,
): Frame {
  const rows = tableau.map((entries, i) => ({ label: labels[i], entries }));
  if (next === null) return { t, columns, rows, pivot: null };
  const { kind, source, lambda, pivotRow, pivotColumn: column, integerColumns } = next;
  if (kind !== "cut") return { t, columns, rows, pivot: { kind, source, lambda, row: source, column } };
  return {
    t,
    columns,
    rows: [...rows, { label: cut, entries: pivotRow }],
    pivot: { kind, source, lambda, row: rows.length, column, integerColumns },
  };
}

/** The tableau before and after one cycle, with rows and columns numbered as the invariants' messages number them. */
export function plainFrames({ cycle, before, step }: Scene): Frame[] {
  const labels = (tableau: Scene["before"]): string[] => tableau.map((_, i) => `row ${i}`);
  const columns = (before[0] ?? []).slice(1).map((_, j) => `t${j + 1}`);
  if (step === null) return [frameOf(cycle, before, labels(before), columns, null, "")];
  return [
    frameOf(cycle - 1, before, labels(before), columns, step, "cut"),
    frameOf(cycle, step.after, labels(step.after), columns, null, ""),
  ];
}

/** Follows a run, and names rows and columns after the user's variables and constraints. */
export class Frames {
  readonly #setup: Setup;
  readonly #labels: string[];
  #kinds: Kinds;
  #columns: readonly string[];
  #tableau: Scene["before"];
  #t = 0;
  #cuts = 0;

  constructor(setup: Setup) {
    const { form } = setup.standardized;
    this.#setup = setup;
    this.#labels = rowLabels(setup);
    this.#kinds = firstKinds(form, algorithmOf(setup.variant), this.#labels.length > 1 + form.c.length + form.b.length);
    this.#columns = this.#labels.slice(1, 1 + form.c.length);
    this.#tableau = tableauText(setup.first);
  }

  /** The frame in which this cycle pivots. */
  advance(cycle: Cycle): Frame {
    const step = { ...stepOf(cycle), integerColumns: integerColumnsOf(this.#setup, this.#kinds, cycle) };
    this.#kinds = this.#kinds.after(cycle);
    const entering = step.kind === "cut" ? `cut${++this.#cuts}` : this.#labels[step.source];
    const frame = frameOf(this.#t++, this.#tableau, this.#labels, this.#columns, step, entering);
    if (step.after.length > this.#tableau.length) this.#labels.push(entering);
    this.#columns = this.#columns.with(step.pivotColumn - 1, entering);
    this.#tableau = step.after;
    return frame;
  }

  last(): Frame {
    return frameOf(this.#t, this.#tableau, this.#labels, this.#columns, null, "");
  }
}

/** A label says what its row stands for: `x-3` for a shifted variable, `x+` and `x-` for the parts of a free one. */
export function rowLabels({ model, standardized, first }: Setup): string[] {
  const variables: string[] = [];
  for (const [j, substitution] of standardized.substitutions.entries()) {
    const { name } = model.variables[j];
    const { plus, minus } = substitution;
    const offset = offsetOf(substitution);
    const before = sign(offset) === 0 ? "" : formatRational(offset);
    const after = before && `${sign(offset) < 0 ? "+" : ""}${formatRational(negate(offset))}`;
    if (plus !== null) variables[plus] = minus === null ? name + after : `${name}+`;
    if (minus !== null) variables[minus] = plus === null ? `${before}-${name}` : `${name}-`;
  }
  const slacks = standardized.origins.map((origin) => {
    if (origin.kind === "upper-bound") return `${model.variables[origin.variable].name}.upper`;
    const { name, lower, upper } = model.constraints[origin.constraint];
    return lower === null || upper === null ? name : `${name}.${origin.scale > 0n ? "upper" : "lower"}`;
  });
  return ["z", ...variables, ...slacks, "bound"].slice(0, first.rows.length);
}

/** `name` escapes a label for the format; `lambda` writes "λ = value" in it. */
export function caption(
  { t, rows, columns, pivot }: Frame,
  name: (label: string) => string,
  lambda: (value: string) => string,
): string {
  if (pivot === null) return `After ${t} cycle${t === 1 ? "" : "s"}`;
  const source = name(rows[pivot.source]?.label ?? `row ${pivot.source}`);
  const what = {
    start: "start, on the bounding row",
    simplex: `dual simplex step on ${source}`,
    cut: `cut from ${source}`,
  };
  const integers = pivot.integerColumns?.map((j) => name(columns[j - 1]));
  const detail = pivot.lambda === null ? integers && integersText(integers) : lambda(pivot.lambda);
  return `Cycle ${t + 1}: ${what[pivot.kind]}${detail === undefined ? "" : `, ${detail}`}`;
}

function integersText(labels: readonly string[]): string {
  if (labels.length === 0) return "with no integer column";
  return `with the integer column${labels.length === 1 ? "" : "s"} ${labels.join(", ")}`;
}

export function isPivot({ pivot }: Frame, i: number, j: number): boolean {
  return pivot !== null && pivot.row === i && pivot.column === j;
}
