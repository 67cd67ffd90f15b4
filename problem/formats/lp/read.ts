/** The CPLEX LP format. */
import { InputError } from "../../input-error.js";
import type { Constraint, Model, Objective } from "../../model.js";
import { ZERO } from "../../rational.js";
import type { Convention } from "../conventions.js";
import { atLineOf, Draft, type DraftVariable, type ParsedModel, quoted, termsIn, unsupported } from "../draft.js";
import { makeBinary, readBound, readVariable } from "./bounds.js";
import { readExpression, readLabel, warnOfExponents } from "./expression.js";
import { type Heading, headingAhead, isReserved, type Reader } from "./keywords.js";
import { isUnbalanced, Lookalikes, UNBALANCED, warnOfBrackets } from "./names.js";
import { readRow } from "./row.js";
import { Tokens } from "./tokens.js";

function enter(reader: Reader, { section, length }: Heading): void {
  reader.section = section;
  reader.indent = reader.tokens.peek().indent ?? reader.indent;
  for (let k = 0; k < length; k++) reader.tokens.take();
}

function atSectionEnd(reader: Reader): boolean {
  return reader.tokens.peek().kind === "end" || headingAhead(reader) !== null;
}

function readSense(reader: Reader): Model["sense"] {
  const heading = headingAhead(reader);
  if (heading?.section !== "min" && heading?.section !== "max") {
    const first = reader.tokens.take();
    if (first.kind === "end") throw new InputError("it holds no model, only comments");
    throw new InputError(
      `an LP file starts with Maximize or Minimize, and an MPS file with NAME or ROWS, not ${quoted(first.text)}`,
    );
  }
  enter(reader, heading);
  return heading.section;
}

function readObjective(reader: Reader): Objective {
  const { tokens } = reader;
  const isEmpty = (): boolean => {
    if (tokens.onSameLine() === null) return atSectionEnd(reader);
    // On the heading's own line a word is a variable, unless it can only be the heading of the rows.
    const heading = headingAhead(reader);
    if (heading?.section !== "rows") return false;
    return heading.length > 1 || (tokens.peek(2).kind === "colon" && !isReserved(tokens.peek(1).text));
  };
  const name = isEmpty() ? "" : readLabel(reader);
  if (isEmpty()) return { name, terms: [], constant: ZERO };
  if (/^multi$/i.test(tokens.peek().text) && /^objectives?$/i.test(tokens.peek(2).text))
    throw unsupported("several objectives");
  const { sum, constant } = readExpression(reader);
  if (!atSectionEnd(reader)) throw tokens.expected("+, - or Subject To");
  return { name, terms: termsIn(sum), constant };
}

function readSections(reader: Reader): Constraint[] {
  const { tokens, draft } = reader;
  const rows: Constraint[] = [];
  const names = new Set<string>();
  const binaries = new Set<DraftVariable>();
  while (tokens.peek().kind !== "end") {
    const heading = reader.section === "end" ? null : headingAhead(reader);
    if (heading !== null) {
      enter(reader, heading);
    } else if (reader.section === "rows") {
      const row = readRow(reader);
      // Otherwise `x <= 3 and y >= 1` would be two rows, with a variable called `and`.
      if (tokens.onSameLine() !== null && tokens.peek(1).kind !== "colon" && !atSectionEnd(reader)) {
        throw tokens.expected("the end of the line after a row");
      }
      draft.count("rows");
      if (row.name !== "" && names.has(row.name)) draft.warn("several rows have one name, and all are kept", row.name);
      rows.push(names.has(row.name) ? { ...row, name: "" } : row);
      names.add(row.name);
    } else if (reader.section === "bounds") {
      readBound(reader);
    } else if (reader.section === "general") {
      readVariable(reader).integer = true;
    } else if (reader.section === "binary") {
      binaries.add(readVariable(reader));
    } else {
      const { text } = tokens.take();
      if (reader.section === "end") throw new InputError(`${quoted(text)} comes after End`);
      if (reader.section === "semi") throw unsupported("semi-continuous variables");
      throw unsupported(
        reader.section === "sos" ? "SOS constraints" : "general constraints, user cuts and piecewise-linear terms",
      );
    }
  }
  for (const variable of binaries) makeBinary(draft, variable);
  return rows;
}

/** A name that a sign has split causes errors that make no sense without it. */
function explained(error: unknown, { variables }: Draft): unknown {
  const split = variables.find(({ name }) => isUnbalanced(name));
  if (!(error instanceof InputError) || split === undefined || !error.reason.startsWith("expected")) return error;
  return new InputError(`${error.reason}. Note that ${UNBALANCED}: ${quoted(split.name)}`, error.place);
}

export function readLp(text: string, convention: Convention): ParsedModel {
  const [tokens, draft, lookalikes] = [new Tokens(text), new Draft(convention), new Lookalikes()];
  const reader: Reader = { tokens, draft, section: null, indent: 0, exponents: new Map(), lookalikes };
  try {
    return atLineOf(tokens, () => {
      const sense = readSense(reader);
      const objective = readObjective(reader);
      const rows = readSections(reader);
      lookalikes.settle(draft);
      warnOfExponents(reader);
      warnOfBrackets(draft);
      const constant = /^\\\* (constant term = \S+) \*\\/m.exec(text)?.[1];
      if (constant !== undefined)
        draft.warn("GLPK wrote the objective's constant as a comment, so it is left out, as in GLPK", constant);
      const parsed = draft.finish({ name: "", sense, objective }, rows);
      if (reader.section !== "end") parsed.warnings.push("there is no End, so check that the file is not cut off");
      return parsed;
    });
  } catch (error) {
    throw explained(error, draft);
  }
}
