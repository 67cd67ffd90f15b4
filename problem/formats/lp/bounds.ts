import { compare, negate, ONE, type Rational, ZERO } from "../../rational.js";
import type { Draft, DraftVariable, Limits } from "../draft.js";
import { spelledLike } from "../infinity.js";
import { limitsOf, readInfinity, readRelation, requireRange, reversed } from "./expression.js";
import type { Reader } from "./keywords.js";

function readValue(reader: Reader): Rational | "+" | "-" {
  const { tokens, draft } = reader;
  const infinity = readInfinity(reader, false);
  if (infinity !== null) return infinity;
  const negative = tokens.takeIf("sign")?.text === "-";
  if (tokens.peek().kind !== "number") throw tokens.expected("a number as the bound");
  const value = draft.number(tokens.take().text);
  return negative ? spelledLike(negate(value), value) : value;
}

export function readVariable({ tokens, draft, lookalikes }: Reader): DraftVariable {
  if (tokens.peek().kind !== "name") throw tokens.expected("the name of a variable");
  const { text, line } = tokens.take();
  lookalikes?.note(text, line, "declared");
  return draft.declared(text);
}

/** `x <= 4`, `1 <= x`, `1 <= x <= 4`, `x = 2` or `x free`. */
export function readBound(reader: Reader): void {
  const { tokens, draft } = reader;
  const value = tokens.peek().kind === "name" ? readInfinity(reader, true) : readValue(reader);
  const before = value === null ? null : { value, relation: readRelation(reader) };
  const variable = readVariable(reader);
  let limits: Limits = before === null ? {} : limitsOf(reversed(before.relation), before.value);
  if (tokens.peek().kind === "relation") {
    const relation = readRelation(reader);
    if (before !== null) requireRange(before.relation, relation);
    limits = { ...limits, ...limitsOf(relation, readValue(reader)) };
  } else if (before === null) {
    if (tokens.peek().text.toLowerCase() !== "free")
      throw tokens.expected("<=, >=, = or 'free' in a bound on one variable");
    tokens.take();
    limits = { lower: null, upper: null };
  }
  draft.bound(variable, limits);
}

/** As in GLPK, 0 and 1 only stand in for the bounds that the file does not state. */
export function makeBinary(draft: Draft, variable: DraftVariable): void {
  const { name, lower = ZERO, upper = ONE } = variable;
  if (lower === null || upper === null || compare(lower, ZERO) < 0 || compare(upper, ONE) > 0) {
    draft.warn(
      "a binary variable keeps the bounds that Bounds gives it, as in GLPK, though they go past 0 and 1",
      name,
    );
  }
  Object.assign(variable, { lower, upper, integer: true });
}
