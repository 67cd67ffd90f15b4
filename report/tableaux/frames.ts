/** A run as a reader sees it: each tableau, with its labels and the pivot that is about to be made in it. */
import { type Cycle, tableauText } from "../../problem/cycle.js";
import type { Setup } from "../../problem/drive.js";
import { type Scene, type Step, stepOf } from "../../problem/scene.js";

export interface Frame {
  /** The number of cycles before it. */
  readonly t: number;
  /** The names of t_1…t_n. */
  readonly columns: readonly string[];
  /** The tableau, and below it the cut if the next cycle makes one. */
  readonly rows: readonly { readonly label: string; readonly entries: readonly string[] }[];
  /** `row` is a position in `rows`. Null in the last frame. */
  readonly pivot: (Pick<Step, "kind" | "source" | "lambda"> & { readonly row: number; readonly column: number }) | null;
}

export function frameOf(
  t: number,
  tableau: Scene["before"],
  labels: readonly string[],
  columns: readonly string[],
  next: Step | null,
  cut: string,
): Frame {
  const rows = tableau.map((entries, i) => ({ label: labels[i], entries }));
  if (next === null) return { t, columns, rows, pivot: null };
  const { kind, source, lambda, pivotRow, pivotColumn: column } = next;
  if (kind !== "cut") return { t, columns, rows, pivot: { kind, source, lambda, row: source, column } };
  return {
    t,
    columns,
    rows: [...rows, { label: cut, entries: pivotRow }],
    pivot: { kind, source, lambda, row: rows.length, column },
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
  readonly #labels: string[];
  #columns: readonly string[];
  #tableau: Scene["before"];
  #t = 0;
  #cuts = 0;

  constructor(setup: Setup) {
    this.#labels = rowLabels(setup);
    this.#columns = this.#labels.slice(1, 1 + setup.standardized.form.c.length);
    this.#tableau = tableauText(setup.first);
  }

  /** The frame in which this cycle pivots. */
  advance(cycle: Cycle): Frame {
    const step = stepOf(cycle);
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
  const variables = standardized.substitutions.flatMap(({ offset, plus, minus }, j) => {
    const { name } = model.variables[j];
    if (plus !== null && minus !== null) return [`${name}+`, `${name}-`];
    if (plus === null) return [`${offset === 0n ? "" : offset}-${name}`];
    return [offset === 0n ? name : `${name}${offset < 0n ? "+" : ""}${-offset}`];
  });
  const slacks = standardized.origins.map((origin) => {
    if (origin.kind === "upper-bound") return `${model.variables[origin.variable].name}.upper`;
    const { name, lower, upper } = model.constraints[origin.constraint];
    return lower === null || upper === null ? name : `${name}.${origin.scale > 0n ? "upper" : "lower"}`;
  });
  return ["z", ...variables, ...slacks, "bound"].slice(0, first.rows.length);
}

/** `name` escapes a label for the format; `lambda` writes "λ = value" in it. */
export function caption(
  { t, rows, pivot }: Frame,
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
  return `Cycle ${t + 1}: ${what[pivot.kind]}${pivot.lambda === null ? "" : `, ${lambda(pivot.lambda)}`}`;
}

export function isPivot({ pivot }: Frame, i: number, j: number): boolean {
  return pivot !== null && pivot.row === i && pivot.column === j;
}
