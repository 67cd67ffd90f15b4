/** The words and the sums of lp_solve's LP format. */
import { InputError } from "../../input-error.js";
import type { Draft } from "../draft.js";
import { type Expression, emptyExpression, readCoefficient, readFactor, type Side } from "../lp/expression.js";
import { INFINITY } from "../lp/keywords.js";
import { type Lexicon, NAME_LENGTH, OPERATORS, type Tokens } from "../lp/tokens.js";

export const LEXICON: Lexicon = {
  blank: /[^\S\n]+|[\u200b\u2060\cZ]+/y,
  patterns: [
    ...OPERATORS,
    // lp_solve also writes names that it took from MPS and cannot read back, such as `_C1` and `x(1)`.
    ["name", new RegExp(`[\\p{L}_][\\p{L}\\p{M}\\p{N}_[\\]{}/.&#$%~'@^()]${NAME_LENGTH}`, "uy")],
    ["semicolon", /;/y],
    ["comma", /,/y],
  ],
};

/** Every line keeps its number. `a//b` is a name. */
export function withoutComments(text: string): string {
  return text.replace(/\/\*[\s\S]*?(?:\*\/|$)|(?<![A-Za-z_\]/])\/\/.*|\/\/(?=\s).*/g, (comment, at: number) => {
    if (comment[1] === "*" && !/^\/\*.*\*\/$/s.test(comment))
      throw new InputError("this comment is never closed", { line: text.slice(0, at).split("\n").length });
    return comment.replace(/[^\n]+/g, " ");
  });
}

/** Its statements end in semicolons, and it has neither the first heading of the CPLEX format nor the last. */
export function isLpSolve(text: string): boolean {
  const start = text.trimStart();
  if (/^\/[*/]/.test(start)) return true;
  if (/^(\\|(max|min)(imi[sz]e|imum)?\s+[^\s:])/i.test(start) || /^[^\S\n]*end[^\S\n]*$/im.test(text)) return false;
  return text.split("\n").some((line) => /^[^\\;]*;/.test(line) && /;(\s|\/[*/]|$)/.test(line));
}

export interface Reader {
  readonly tokens: Tokens;
  readonly draft: Draft;
  /** Numbers such as `2e1`, by the name that their exponent could also be. */
  readonly exponents: Map<string, string>;
  /** How many times this statement has named a variable. */
  mentions: number;
}

function readTerm(reader: Reader, into: Expression): void {
  const { tokens, draft } = reader;
  const value = readCoefficient(reader, into, () => tokens.peek().kind === "name");
  if (value === null) return;
  if (tokens.peek().kind !== "name") throw tokens.expected("a number or a variable");
  if (tokens.peek(1).kind === "colon") throw tokens.expected("a semicolon");
  const text = readFactor(reader, into, value);
  if (INFINITY.test(text)) draft.warn("this is a variable, as in lp_solve; infinity is +inf, -inf or 1e30", text);
  if (/[/^][\d.]+$/.test(text)) draft.warn("this is one name, as in lp_solve, and no division or power", text);
  reader.mentions++;
}

/** The plus between two terms may be left out. */
export function readSum(reader: Reader): Expression {
  const { tokens, draft } = reader;
  const expression = emptyExpression();
  for (;;) {
    readTerm(reader, expression);
    const { kind, text } = tokens.peek();
    if (kind === "sign") continue;
    if (kind !== "name" && kind !== "number") return expression;
    draft.warn("a term with no sign before it is added, as in lp_solve, and is no factor", text);
  }
}

export function readSide(reader: Reader): Side {
  const { tokens } = reader;
  const isInfinite =
    tokens.peek().kind === "sign" &&
    INFINITY.test(tokens.peek(1).text) &&
    ["relation", "semicolon"].includes(tokens.peek(2).kind);
  if (!isInfinite) return readSum(reader);
  const sign = tokens.take().text as "+" | "-";
  tokens.take();
  return sign;
}

export function endStatement({ tokens }: Reader): void {
  if (tokens.takeIf("semicolon") === null) throw tokens.expected("a semicolon");
}
