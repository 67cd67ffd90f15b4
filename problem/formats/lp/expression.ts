/** Sums and relations. Both LP dialects use them. */
import { InputError } from "../../input-error.js";
import { add, multiply, negate, ONE, type Rational, subtract, ZERO } from "../../rational.js";
import { addTo, type Limits, type Sum, unsupported } from "../draft.js";
import { spelledLike } from "../infinity.js";
import { headingAhead, INFINITY, type Reader } from "./keywords.js";

export interface Expression {
  readonly sum: Sum;
  constant: Rational;
}

/** One side of a relation. An infinite one is its sign. */
export type Side = Expression | "+" | "-";

export function readLabel({ tokens }: Pick<Reader, "tokens">): string {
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

/**
 * The signs and the number that open a term. If no variable follows, they go to the constant, and null is returned.
 */
export function readCoefficient(
  { tokens, draft, exponents }: Pick<Reader, "tokens" | "draft" | "exponents">,
  into: Expression,
  hasVariable: () => boolean,
): Rational | null {
  let sign = ONE;
  while (tokens.peek().kind === "sign") if (tokens.take().text === "-") sign = negate(sign);
  const number = tokens.takeIf("number");
  if (number === null) return sign;
  const size = draft.number(number.text);
  const value = multiply(sign, size);
  const name = /e\d*/i.exec(number.text)?.[0];
  if (name !== undefined) exponents.set(name, number.text);
  if (tokens.takeIf("times") !== null || hasVariable()) return value;
  into.constant = spelledLike(add(into.constant, value), into.constant, size);
  return null;
}

/** Takes the variable that ends a term, and gives its name. */
export function readFactor(
  { tokens, draft }: Pick<Reader, "tokens" | "draft">,
  into: Expression,
  value: Rational,
): string {
  const { text } = tokens.take();
  if (text === "∞") throw new InputError("'∞' cannot stand in a sum; write each term as a number and a variable");
  if (tokens.takeIf("times") !== null) {
    if (tokens.peek().kind !== "number") throw unsupported("quadratic terms");
    throw new InputError("a coefficient must come before its variable, and powers are not supported");
  }
  draft.count("coefficients");
  addTo(into.sum, draft.variable(text), value);
  return text;
}

function readTerm(reader: Reader, into: Expression, withinLine: boolean): void {
  const { tokens } = reader;
  const value = readCoefficient(reader, into, () => variableFollows(reader, withinLine));
  if (value === null) return;
  const opensLine = tokens.onSameLine() === null;
  if (
    tokens.peek().kind !== "name" ||
    tokens.peek(1).kind === "colon" ||
    (opensLine && headingAhead(reader) !== null)
  ) {
    throw tokens.expected("a number or a variable");
  }
  const name = readFactor(reader, into, value);
  reader.lookalikes?.note(name, tokens.line, "used");
}

export function emptyExpression(): Expression {
  return { sum: new Map(), constant: ZERO };
}

export function readExpression(reader: Reader, withinLine = false): Expression {
  const { tokens } = reader;
  const expression = emptyExpression();
  do readTerm(reader, expression, withinLine);
  while ((withinLine ? tokens.onSameLine() : tokens.peek())?.kind === "sign");
  return expression;
}

/** The numbers that may have been meant as a coefficient and one of the model's variables. */
export function doubtfulExponents({ exponents, draft }: Pick<Reader, "exponents" | "draft">): string[] {
  return [...exponents].filter(([name]) => draft.positions.has(name)).map(([, text]) => text);
}

export function warnOfExponents(reader: Pick<Reader, "exponents" | "draft">): void {
  for (const number of doubtfulExponents(reader)) {
    reader.draft.warn(
      "a number is read with an exponent, though a variable has that name; for the variable, put a blank before the e",
      number,
    );
  }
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

export function readRelation({ tokens }: Pick<Reader, "tokens">): string {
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

export function isConstant(side: Side): boolean {
  return typeof side === "string" || side.sum.size === 0;
}

/** Moves the variables of `other` into `body`, and the constant of `body` across. */
export function against(body: Expression, relation: string, other: Side): Limits {
  if (typeof other === "string") return limitsOf(relation, other);
  for (const [variable, coefficient] of other.sum) addTo(body.sum, variable, negate(coefficient));
  return limitsOf(relation, spelledLike(subtract(other.constant, body.constant), other.constant, body.constant));
}
