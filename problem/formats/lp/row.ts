import { InputError } from "../../input-error.js";
import type { Constraint } from "../../model.js";
import { type Limits, termsIn } from "../draft.js";
import {
  against,
  type Expression,
  emptyExpression,
  isConstant,
  readExpression,
  readInfinity,
  readLabel,
  readRelation,
  requireRange,
  reversed,
} from "./expression.js";
import type { Reader } from "./keywords.js";

/** A row's right side ends with its line, since the next row may have no name and start with a sign. */
export function readRow(reader: Reader): Constraint {
  const { tokens, draft } = reader;
  const name = readLabel(reader);
  const first = tokens.peek();
  // Without a name, a relation here would continue the row before.
  const isEmpty = name !== "" && first.kind === "relation";
  const left = isEmpty ? emptyExpression() : (readInfinity(reader, true) ?? readExpression(reader));
  const relation = readRelation(reader);
  if (reader.rightSideHasVariables && name === "" && first.kind === "sign" && first.line !== tokens.line) {
    throw new InputError(
      `line ${first.line} may continue the right side above it, or begin this row; keep each right side on one line, and name this row`,
    );
  }
  reader.rightSideHasVariables = false;
  const { line } = tokens.peek();
  const row = ({ sum }: Expression, limits: Limits): Constraint => ({
    name,
    terms: termsIn(sum),
    lower: null,
    upper: null,
    ...limits,
  });

  if (typeof left !== "string" && (isEmpty || !isConstant(left))) {
    const right = readInfinity(reader, false) ?? readExpression(reader, true);
    reader.rightSideHasVariables = !isConstant(right);
    return row(left, against(left, relation, right));
  }
  const body = tokens.onSameLine()?.kind === "relation" && name !== "" ? emptyExpression() : readExpression(reader);
  if (isConstant(body) && typeof left !== "string" && tokens.peek().kind !== "relation") {
    return row(left, against(left, relation, body));
  }
  const limits = against(body, reversed(relation), left);
  if (tokens.peek().kind !== "relation") return row(body, limits);
  if (tokens.line !== line) {
    if (name === "") throw new InputError("this may be one range over several lines, or two rows; give the rows names");
    draft.warn("a row with two relations on different lines is read as one range", name);
  }
  requireRange(relation, readRelation(reader));
  const right = readInfinity(reader, false) ?? readExpression(reader, true);
  if (!isConstant(right)) throw new InputError("the two ends of a range must be numbers");
  return row(body, { ...limits, ...against(body, relation, right) });
}
