/** The sections ROWS, COLUMNS, RHS and RANGES. */
import { InputError } from "../../input-error.js";
import type { Constraint } from "../../model.js";
import { add, negate, type Rational, sign, subtract, ZERO } from "../../rational.js";
import {
  addTo,
  checkedName,
  type Draft,
  type DraftVariable,
  quoted,
  type Sum,
  termsIn,
  unsupported,
} from "../draft.js";
import { spelledLike } from "../infinity.js";
import type { Fields } from "./records.js";

export interface Row {
  readonly name: string;
  readonly type: string;
  readonly sum: Sum;
  RHS?: Rational;
  RANGES?: Rational;
}

export class Matrix {
  readonly rows = new Map<string, Row>();
  /** The columns between INTORG and INTEND. */
  readonly marked = new Set<DraftVariable>();
  private inMarkers = false;
  private column = "";

  constructor(private readonly draft: Draft) {}

  readRow([code, name, extra]: Fields): void {
    const type = code.toUpperCase();
    if (!/^[NLGE]$/.test(type)) throw new InputError(`the type of a row is N, L, G or E, not ${quoted(code)}`);
    if (name === "" || extra !== "") throw new InputError("a line of ROWS holds a type and one name");
    if (this.rows.has(name)) throw new InputError(`there are two rows called ${quoted(name)}`);
    // The objective is no row of the model.
    if (this.rows.size > 0) this.draft.count("rows");
    this.rows.set(checkedName(name), { name, type, sum: new Map() });
  }

  readColumn(fields: Fields): void {
    const { draft } = this;
    const words = fields
      .slice(2)
      .map((field) => field.toUpperCase())
      .filter((field) => field !== "");
    if (words.includes("'MARKER'") || (words[0] === "MARKER" && /^INT(ORG|END)$/.test(words[1]))) {
      const marker = words[words.length - 1].replaceAll("'", "");
      if (marker.startsWith("SOS")) throw unsupported("SOS constraints");
      if (marker !== "INTORG" && marker !== "INTEND") throw new InputError("a marker is 'INTORG' or 'INTEND'");
      this.inMarkers = marker === "INTORG";
      return;
    }
    this.column = fields[1] || this.column;
    if (this.column === "") throw new InputError("the name of the column is missing");
    const position = draft.variable(this.column);
    if (this.inMarkers) {
      draft.variables[position].integer = true;
      this.marked.add(draft.variables[position]);
    }
    for (const [row, value] of this.entries(fields)) {
      if (row.sum.has(position)) draft.warn("a column has two entries in one row, and they are added up", this.column);
      draft.count("coefficients");
      addTo(row.sum, position, value);
    }
  }

  readVector(section: "RHS" | "RANGES", fields: Fields): void {
    for (const [row, value] of this.entries(fields)) {
      if (row[section] !== undefined) throw new InputError(`row ${quoted(row.name)} is given twice in ${section}`);
      row[section] = value;
    }
  }

  private entries(fields: Fields): [Row, Rational][] {
    if (fields[0] !== "") throw new InputError(`${quoted(fields[0])} stands before the first name`);
    return (fields[4] + fields[5] === "" ? [2] : [2, 4]).map((k) => {
      const row = this.rows.get(fields[k]);
      if (fields[k + 1] === "") throw new InputError("expected the name of a row and a number");
      if (row === undefined) throw new InputError(`there is no row ${quoted(fields[k])} in ROWS`);
      return [row, this.draft.number(fields[k + 1])];
    });
  }
}

export function constraintOf({ name, type, sum, RHS: side = ZERO, RANGES: range }: Row): Constraint {
  const terms = termsIn(sum);
  if (range === undefined) return { name, terms, lower: type === "L" ? null : side, upper: type === "G" ? null : side };
  const width = sign(range) < 0 ? negate(range) : range;
  const downwards = type === "L" || (type === "E" && sign(range) < 0);
  const end = spelledLike(downwards ? subtract(side, width) : add(side, width), range);
  return { name, terms, lower: downwards ? end : side, upper: downwards ? side : end };
}
