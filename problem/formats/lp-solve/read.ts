/** The linear part of lp_solve's LP format: an objective, then rows, bounds and declarations, each with a semicolon. */
import { InputError } from "../../input-error.js";
import type { Constraint, Model, Term } from "../../model.js";
import { compare, divide, ONE, type Rational, sign, ZERO } from "../../rational.js";
import type { Convention } from "../conventions.js";
import {
  atLineOf,
  Draft,
  type DraftVariable,
  type Limits,
  type ParsedModel,
  quoted,
  termsIn,
  unsupported,
} from "../draft.js";
import { spelledLike } from "../infinity.js";
import {
  against,
  emptyExpression,
  isConstant,
  readLabel,
  readRelation,
  requireRange,
  reversed,
  warnOfExponents,
} from "../lp/expression.js";
import { warnOfBrackets } from "../lp/names.js";
import { Tokens } from "../lp/tokens.js";
import { endStatement, LEXICON, type Reader, readSide, readSum, withoutComments } from "./syntax.js";

const DECLARATION = /^(int|integer|bin|binary|free|sec|sin|sos\d*)$/i;

function readHead(reader: Reader): Pick<Model, "name" | "sense" | "objective"> {
  const { tokens, draft } = reader;
  if (tokens.peek().kind === "end") throw new InputError("it holds no model, only comments");
  const label = readLabel(reader);
  if (label !== "" && !/^(max|min)(imi[sz]e)?$/i.test(label))
    throw new InputError(`in lp_solve's format the objective comes first, after max: or min:, not ${quoted(label)}`);
  if (label === "" && tokens.peek().kind !== "semicolon")
    draft.warn("an objective with no max: or min: is maximised, as in Debian's lp_solve; other builds minimise", "obj");
  const { sum, constant } = tokens.peek().kind === "semicolon" ? emptyExpression() : readSum(reader);
  endStatement(reader);
  return {
    name: "",
    sense: /^min/i.test(label) ? "min" : "max",
    objective: { name: "", terms: termsIn(sum), constant },
  };
}

/** `a <= b` or `a <= b <= c`, with the variables gathered on one side. */
function readRelations(reader: Reader): { terms: Term[]; limits: Limits } {
  const left = readSide(reader);
  const relation = readRelation(reader);
  const middle = readSide(reader);
  if (reader.tokens.peek().kind !== "relation") {
    const isReversed = typeof left === "string" || (isConstant(left) && !isConstant(middle));
    const [body, other] = isReversed ? [middle, left] : [left, middle];
    if (typeof body === "string") throw new InputError("both sides are infinite");
    const limits = against(body, isReversed ? reversed(relation) : relation, other);
    return { terms: termsIn(body.sum), limits };
  }
  const second = readRelation(reader);
  const right = readSide(reader);
  if (typeof middle === "string" || !isConstant(left) || !isConstant(right))
    throw new InputError("the two ends of a range must be numbers; is a semicolon missing?");
  requireRange(relation, second);
  const limits = { ...against(middle, reversed(relation), left), ...against(middle, second, right) };
  return { terms: termsIn(middle.sum), limits };
}

/** Of two bounds on one side, the tighter holds. */
function tighten(draft: Draft, { variable: position, coefficient }: Term, limits: Limits): void {
  const variable = draft.variables[position];
  for (const [stated, limit] of Object.entries(limits) as [keyof Limits, Rational | null][]) {
    const side = (stated === "lower") === sign(coefficient) > 0 ? "lower" : "upper";
    const bound = limit && spelledLike(divide(limit, coefficient), limit);
    const earlier = variable[side];
    if (earlier !== undefined) draft.warn("a bound is given twice, and the tighter one holds", variable.name);
    if (!earlier || (bound && compare(bound, earlier) > 0 === (side === "lower"))) variable[side] = bound;
  }
}

class Rows {
  readonly all: Constraint[] = [];
  private readonly named = new Map<string, number>();

  read(reader: Reader): void {
    const { tokens, draft } = reader;
    const name = readLabel(reader);
    if (name !== "" && tokens.peek().kind === "relation") {
      this.readRange(reader, name);
      return;
    }
    reader.mentions = 0;
    const { terms, limits } = readRelations(reader);
    if (name === "" && reader.mentions === 1 && terms.length === 1) {
      tighten(draft, terms[0], limits);
      return;
    }
    draft.count("rows");
    const isRepeated = this.named.has(name);
    if (isRepeated) draft.warn("several rows have one name, and all are kept", name);
    else if (name !== "") this.named.set(name, this.all.length);
    this.all.push({ name: isRepeated ? "" : name, terms, lower: null, upper: null, ...limits });
  }

  /** `name: <= 6` gives an earlier row its other side. */
  private readRange(reader: Reader, name: string): void {
    const position = this.named.get(name);
    if (position === undefined) throw new InputError(`no earlier row is called ${quoted(name)}`);
    const relation = readRelation(reader);
    const side = readSide(reader);
    if (!isConstant(side)) throw new InputError("the two ends of a range must be numbers");
    const limits = against(emptyExpression(), relation, side);
    const row = this.all[position];
    if (("lower" in limits && row.lower !== null) || ("upper" in limits && row.upper !== null))
      throw new InputError(`row ${quoted(name)} already has a limit on that side`);
    this.all[position] = { ...row, ...limits };
  }
}

/** The variables that are declared binary or free. Those declarations replace any bounds, wherever they stand. */
type Kinds = Map<DraftVariable, "bin" | "free">;

function readDeclaration({ tokens, draft }: Reader, kinds: Kinds): void {
  const word = tokens.take().text.toLowerCase();
  if (word.startsWith("sos")) throw unsupported(`SOS constraints (${word})`);
  if (word === "sec" || word === "sin") throw unsupported(`semi-continuous variables (${word})`);
  while (tokens.peek().kind === "name") {
    const { text, indent } = tokens.peek();
    if (indent !== null && DECLARATION.test(text) && !draft.positions.has(text)) return;
    tokens.take();
    tokens.takeIf("comma");
    const variable = draft.variables[draft.positions.get(text) ?? -1];
    if (variable === undefined) {
      draft.warn("a name is declared before any row or the objective has it, and is left out", text);
      continue;
    }
    if (word !== "free") variable.integer = true;
    if (word.startsWith("int")) continue;
    const kind = word === "free" ? word : "bin";
    if ((kinds.get(variable) ?? kind) !== kind)
      throw new InputError(`${quoted(text)} is declared both binary and free`);
    kinds.set(variable, kind);
  }
}

export function readLpSolve(text: string, convention: Convention): ParsedModel {
  const tokens = new Tokens(withoutComments(text), LEXICON);
  const draft = new Draft(convention);
  const reader: Reader = { tokens, draft, exponents: new Map(), mentions: 0 };
  return atLineOf(tokens, () => {
    const head = readHead(reader);
    const rows = new Rows();
    const kinds: Kinds = new Map();
    while (tokens.peek().kind !== "end") {
      if (DECLARATION.test(tokens.peek().text) && ["name", "semicolon"].includes(tokens.peek(1).kind))
        readDeclaration(reader, kinds);
      else rows.read(reader);
      endStatement(reader);
    }
    for (const [variable, kind] of kinds) {
      if ("lower" in variable || "upper" in variable)
        draft.warn(`'${kind}' replaces the bounds that a variable was given, as in lp_solve`, variable.name);
      Object.assign(variable, kind === "bin" ? { lower: ZERO, upper: ONE } : { lower: null, upper: null });
    }
    warnOfExponents(reader);
    warnOfBrackets(draft);
    return draft.finish(head, rows.all);
  });
}
