/** Sums, and the rows that are made of them. */
import { InputError } from "../../input-error.js";
import type { Constraint } from "../../model.js";
import { add, multiply, negate, ONE, type Rational, subtract, ZERO } from "../../rational.js";
import { addTo, type Limits, type Sum, termsIn, unsupported } from "../draft.js";
import { headingAhead, INFINITY, type Reader } from "./keywords.js";

export interface Expression {
  readonly sum: Sum;
  constant: Rational;
}

/** One side of a relation. An infinite one is its sign. */
export type Side = Expression | "+" | "-";

export function readLabel({ tokens }: Reader): string {
  // Some writers number their rows.
  if (!["name", "number"].includes(tokens.peek().kind) || tokens.peek(1).kind !== "colon") return "";
  const { text } = tokens.take();
  tokens.take();
  return text;
}

/** Whether the name after a number is its variable, and not the start of what follows. */
function variableFollows(reader: Reader, withinLine: boolean): boolean {
  const { tokens } = reader;
  if (tokens.peek().kind !== "name" || tokens.peek(1).kind === "colon") return false;
  if (tokens.onSameLine() === null) return !withinLine && headingAhead(reader) === null;
  const heading = withinLine ? headingAhead(reader) : null;
  return heading === null || (heading.section !== "end" && tokens.onSameLine(1) === null);
}

function readTerm(reader: Reader, into: Expression, withinLine: boolean): void {
  const { tokens, draft } = reader;
  let value = ONE;
  while (tokens.peek().kind === "sign") if (tokens.take().text === "-") value = negate(value);
  const number = tokens.takeIf("number");
  if (number !== null) {
    value = multiply(value, draft.number(number.text));
    const name = /e\d*/i.exec(number.text)?.[0];
    if (name !== undefined) reader.exponents.set(name, number.text);
    if (tokens.takeIf("times") === null && !variableFollows(reader, withinLine)) {
      into.constant = add(into.constant, value);
      return;
    }
  }
  const opensLine = tokens.onSameLine() === null;
  if (
    tokens.peek().kind !== "name" ||
    tokens.peek(1).kind === "colon" ||
    (opensLine && headingAhead(reader) !== null)
  ) {
    throw tokens.expected("a number or a variable");
  }
  const { text } = tokens.take();
  if (/^\(|^∞/.test(text))
    throw new InputError(`'${text[0]}' cannot stand in a sum; write each term as a number and a variable`);
  if (tokens.takeIf("times") !== null) {
    if (tokens.peek().kind !== "number") throw unsupported("quadratic terms");
    throw new InputError("a coefficient must come before its variable, and powers are not supported");
  }
  draft.count("coefficients");
  addTo(into.sum, draft.variable(text), value);
}

export function readExpression(reader: Reader, withinLine = false): Expression {
  const { tokens } = reader;
  const expression: Expression = { sum: new Map(), constant: ZERO };
  do readTerm(reader, expression, withinLine);
  while ((withinLine ? tokens.onSameLine() : tokens.peek())?.kind === "sign");
  return expression;
}

/** The numbers that may have been meant as a coefficient and one of the model's variables. */
export function doubtfulExponents({ exponents, draft }: Reader): string[] {
  return [...exponents].filter(([name]) => draft.positions.has(name)).map(([, text]) => text);
}

/** Takes an infinity, if one comes next. On the left, a bare `inf` may be a variable. */
export function readInfinity({ tokens, draft }: Reader, onLeft: boolean): "+" | "-" | null {
  const signed = tokens.peek().kind === "sign";
  const { text } = tokens.peek(Number(signed));
  if (!INFINITY.test(text)) return null;
  if (onLeft && (tokens.peek(Number(signed) + 1).kind !== "relation" || (!signed && draft.positions.has(text))))
    return null;
  const sign = signed && tokens.take().text === "-" ? "-" : "+";
  tokens.take();
  return sign;
}

export function readRelation({ tokens }: Reader): string {
  const relation = tokens.takeIf("relation");
  if (relation === null) throw tokens.expected("+, -, <=, >= or =");
  return relation.text;
}

export function reversed(relation: string): string {
  return relation === "<=" ? ">=" : relation === ">=" ? "<=" : relation;
}

/** What `… relation value` says. */
export function limitsOf(relation: string, value: Rational | "+" | "-"): Limits {
  if (typeof value === "string" && relation !== (value === "+" ? "<=" : ">=")) {
    throw new InputError(`nothing is ${relation} ${value}infinity`);
  }
  const limit = typeof value === "string" ? null : value;
  return relation === "<=" ? { upper: limit } : relation === ">=" ? { lower: limit } : { lower: limit, upper: limit };
}

export function requireRange(first: string, second: string): void {
  if (first !== second || first === "=") throw new InputError("a range needs <= twice or >= twice");
}

function isConstant(side: Side): boolean {
  return typeof side === "string" || side.sum.size === 0;
}

/** Moves the variables of `other` into `body`, and the constant of `body` across. */
function against(body: Expression, relation: string, other: Side): Limits {
  if (typeof other === "string") return limitsOf(relation, other);
  for (const [variable, coefficient] of other.sum) addTo(body.sum, variable, negate(coefficient));
  return limitsOf(relation, subtract(other.constant, body.constant));
}

/** A row's right side ends with its line, since the next row may have no name and start with a sign. */
export function readRow(reader: Reader): Constraint {
  const { tokens, draft } = reader;
  const name = readLabel(reader);
  const first = tokens.peek();
  const left = readInfinity(reader, true) ?? readExpression(reader);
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

  if (typeof left !== "string" && !isConstant(left)) {
    const right = readInfinity(reader, false) ?? readExpression(reader, true);
    reader.rightSideHasVariables = !isConstant(right);
    return row(left, against(left, relation, right));
  }
  const body = readExpression(reader);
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
