/** The MPS format, fixed and free. */
import { InputError } from "../../input-error.js";
import type { Model } from "../../model.js";
import type { Convention } from "../conventions.js";
import { atLineOf, Draft, type ParsedModel, quoted, termsIn, unsupported } from "../draft.js";
import { readBound } from "./bounds.js";
import { objectiveConstant, senseFromComments, settleMarked, settleNegativeUpper } from "./disputes.js";
import { constraintOf, Matrix } from "./matrix.js";
import { type Fields, fixedFields, freeFields } from "./records.js";

const HEADING = /^\s*(ROWS|LAZYCONS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|OBJSEN[SC]E?|OBJNAME|NAME)\s*(?:\s[$*].*)?$/i;
const HEADING_WITH_VALUE = /^\s*(NAME|OBJSEN[SC]E?|OBJNAME)\s+(.*)$/i;
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION)(\s+\S+)?\s*$/i, "quadratic terms"],
  [/^(SOS|SETS)\s*$/i, "SOS constraints"],
  [/^INDICATORS\s*$/i, "indicator constraints"],
  [/^(GENCONS|USERCUTS|PWLOBJ)\s*$/i, "general constraints, user cuts and piecewise-linear terms"],
];

class Reading {
  line = 0;
  private section = "";
  private name = "";
  private sense?: Model["sense"];
  private objectiveName?: string;
  private readonly sets = new Map<string, string>();
  private readonly matrix: Matrix;

  constructor(
    private readonly fixed: boolean,
    private readonly draft: Draft,
  ) {
    this.matrix = new Matrix(draft);
  }

  read(text: string): ParsedModel {
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = text.indexOf("\n", start);
      if (end === -1) end = text.length;
      const line = text.slice(start, end).trimEnd();
      this.line++;
      if (line === "" || line[0] === "*" || line === "\x1a") continue;
      const refused = REFUSED.find(([heading]) => heading.test(line));
      if (refused !== undefined) throw unsupported(refused[1]);
      if (this.section === "ENDATA") {
        // Reading goes on, because some writers put a quadratic part after ENDATA.
        this.draft.warn("what comes after ENDATA is left out, as in GLPK", line.trim());
      } else if (end === text.length && !/ENDATA/i.test(line)) break;
      else this.readLine(line);
    }
    if (this.section !== "ENDATA") throw new InputError("there is no ENDATA, so the file is cut off");
    return this.finish(this.sense ?? senseFromComments(this.draft, text));
  }

  private readLine(line: string): void {
    const beforeRows = this.matrix.rows.size === 0;
    const heading =
      HEADING.exec(line) ?? (beforeRows || /^OBJSENSE\s+\S+$/.test(line) ? HEADING_WITH_VALUE.exec(line) : null);
    if (heading !== null) {
      this.section = heading[1]
        .toUpperCase()
        .replace(/^OBJS.*/, "OBJSENSE")
        .replace("LAZYCONS", "ROWS");
      if (heading[2] !== undefined) this.readValue(heading[2]);
    } else if (["", "NAME", "OBJSENSE", "OBJNAME"].includes(this.section)) {
      if (this.section === "" || this.section === "NAME")
        throw new InputError(`expected ROWS, but found ${quoted(line.trim())}`);
      this.readValue(line.trim());
    } else if (/^\S+$/.test(line)) {
      throw new InputError(`${quoted(line)} is not a section of an MPS file`);
    } else if (!/^\s*[$*](\s|$)/.test(line)) {
      this.readRecord(this.fields(line));
    }
  }

  private readValue(value: string): void {
    if (this.section === "NAME") this.name = value.replace(/\s+FREE$/, "");
    else if (this.section === "OBJNAME") this.objectiveName = value;
    else if (/^(MAX|MIN)(IMI[SZ]E)?(\s+[$*].*)?$/i.test(value)) this.sense = /^MAX/i.test(value) ? "max" : "min";
    else throw new InputError(`OBJSENSE is MAX or MIN, not ${quoted(value)}`);
  }

  private fields(line: string): Fields {
    const names = this.section === "BOUNDS" ? this.draft.positions : this.matrix.rows;
    const fields = this.fixed ? fixedFields(line) : freeFields(line, this.section, (word) => names.has(word));
    if (fields === null) throw new InputError("this line does not keep to the columns of fixed MPS, as those above do");
    return fields;
  }

  private readRecord(fields: Fields): void {
    const { section, matrix } = this;
    if (section === "ROWS") matrix.readRow(fields);
    else if (section === "COLUMNS") matrix.readColumn(fields);
    else {
      if (section === "RHS" || section === "RANGES") matrix.readVector(section, fields);
      else readBound(this.draft, matrix.marked, fields);
      const set = this.sets.get(section) || fields[1];
      if (fields[1] !== "" && fields[1] !== set) {
        throw new InputError(`${section} holds two sets, ${quoted(set)} and ${quoted(fields[1])}; keep one`);
      }
      this.sets.set(section, set);
    }
  }

  private finish(sense: Model["sense"]): ParsedModel {
    const { draft, matrix, objectiveName } = this;
    const rows = [...matrix.rows.values()];
    if (rows.length === 0) throw new InputError("there are no ROWS");
    const goal = rows.find(({ type, name }) => type === "N" && name === (objectiveName ?? name));
    if (goal === undefined && objectiveName !== undefined)
      throw new InputError(`OBJNAME names no N row: ${quoted(objectiveName)}`);
    for (const row of rows) {
      if (row.type === "N" && row !== goal)
        draft.warn("an N row that is not the objective limits nothing, and is left out", row.name);
    }
    for (const variable of matrix.marked) settleMarked(draft, variable);
    for (const variable of draft.variables) settleNegativeUpper(draft, variable);
    const constant = objectiveConstant(draft, goal, sense);
    const objective = { name: goal?.name ?? "", terms: termsIn(goal?.sum ?? new Map()), constant };
    const constraints = rows.filter(({ type }) => type !== "N").map(constraintOf);
    return draft.finish({ name: this.name, sense, objective }, constraints);
  }
}

/** Nothing in a file says which layout it has. If neither fits, the reading that got further names the fault. */
export function readMps(text: string, convention: Convention): ParsedModel {
  const errors: InputError[] = [];
  for (const fixed of [true, false]) {
    const reading = new Reading(fixed, new Draft(convention));
    try {
      return atLineOf(reading, () => reading.read(text));
    } catch (error) {
      if (!(error instanceof InputError) || error.reason.includes("past the limit")) throw error;
      errors.push(error);
    }
  }
  const [fixed, free] = errors;
  throw (fixed.place.line ?? 0) > (free.place.line ?? 0) ? fixed : free;
}
