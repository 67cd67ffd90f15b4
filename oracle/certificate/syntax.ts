/**
 * The pieces of a VIPR file. Each reader yields what it expects next and is sent the next token, so one grammar serves
 * text in memory and a file that arrives in its own time. Whatever is malformed throws an InputError.
 */
import { InputError } from "../../problem/input-error.js";
import { parseRational } from "../../problem/number-text.js";
import { type Rational, rational } from "../../problem/rational.js";
import type { Side } from "./bounds.js";
import { type LeftSide, leftSideOf, type Row, type Sparse } from "./rows.js";

export type Reader<T> = Generator<string, T, string>;

/** In a weak step: this row gives the variable this bound. */
export interface ListedBound {
  readonly side: Side;
  readonly variable: number;
  readonly row: number;
  readonly value: Rational;
}

export type Reason =
  | { readonly kind: "asm" | "sol" }
  | { readonly kind: "lin" | "rnd"; readonly weights: Sparse }
  | { readonly kind: "weak"; readonly weights: Sparse; readonly bounds: readonly ListedBound[] }
  | { readonly kind: "uns"; readonly rows: readonly number[] };

/** Weights are quotients of determinants, so they may be far longer than any number in the model. */
const MAX_DIGITS = 200_000;
const SENSES = { G: 1, E: 0, L: -1 } as const;

export function unexpected(expected: string, token: string): InputError {
  return new InputError(`expected ${expected}, found '${token.length > 40 ? `${token.slice(0, 40)}…` : token}'`);
}

export function toNumber(token: string): Rational {
  const value = /^-?\d{1,40}$/.test(token) ? rational(BigInt(token)) : parseRational(token, MAX_DIGITS);
  if (value === null) throw unexpected("a number", token);
  return value;
}

function toCount(token: string, what: string, limit = Number.POSITIVE_INFINITY): number {
  if (!/^\d{1,15}$/.test(token)) throw unexpected(what, token);
  if (Number(token) >= limit) throw unexpected(`${what} below ${limit}`, token);
  return Number(token);
}

export function* readCount(what: string, limit?: number): Reader<number> {
  return toCount(yield what, what, limit);
}

export function* readWord<Word extends string>(...words: Word[]): Reader<Word> {
  const expected = words.join(" or ");
  const token = yield expected;
  if (!words.includes(token as Word)) throw unexpected(expected, token);
  return token as Word;
}

/** `length` is the list's first token. */
export function* readSparse(length: string, index: string, limit?: number): Reader<Sparse> {
  const entries = new Map<number, Rational>();
  for (let left = toCount(length, "the length of a list"); left > 0; left--) {
    const key = toCount(yield index, index, limit);
    if (entries.has(key)) throw new InputError(`index ${key} occurs twice in one list`);
    entries.set(key, toNumber(yield "a number"));
  }
  for (const [key, value] of entries) if (value.numerator === 0n) entries.delete(key);
  return entries;
}

export function* readVector(variables: number): Reader<Sparse> {
  return yield* readSparse(yield "the length of a list", "a variable's index", variables);
}

/** What follows a row's name. */
export function* readRow(variables: number, objective: LeftSide): Reader<Row> {
  const sense = SENSES[yield* readWord("L", "E", "G")];
  const right = toNumber(yield "a right side");
  const length = yield "a left side";
  const left = length === "OBJ" ? objective : leftSideOf(yield* readSparse(length, "a variable's index", variables));
  return { left, sense, right };
}

export function* readReason(step: string, variables: number): Reader<Reason> {
  yield* readWord("{");
  const kind = yield* readWord("lin", "rnd", "asm", "uns", "sol");
  let reason: Reason;
  if (kind === "lin" || kind === "rnd") {
    const next = yield "the length of a list";
    if (next === "incomplete") {
      throw new InputError(
        `step ${step} is marked 'incomplete': it has no weights to check. VIPR's viprcomp can fill them in`,
      );
    }
    reason =
      kind === "lin" && next === "weak"
        ? yield* readWeak(variables)
        : { kind, weights: yield* readSparse(next, "a row's index") };
  } else if (kind === "uns") {
    const rows: number[] = [];
    while (rows.length < 4) rows.push(yield* readCount("a row's index"));
    reason = { kind, rows };
  } else {
    reason = { kind };
  }
  yield* readWord("}");
  return reason;
}

function* readWeak(variables: number): Reader<Reason> {
  yield* readWord("{");
  const bounds: ListedBound[] = [];
  for (let left = yield* readCount("the number of bounds"); left > 0; left--) {
    bounds.push({
      side: (yield* readWord("L", "U")) === "L" ? 1 : -1,
      variable: yield* readCount("a variable's index", variables),
      row: yield* readCount("a row's index"),
      value: toNumber(yield "a number"),
    });
  }
  yield* readWord("}");
  return { kind: "weak", bounds, weights: yield* readSparse(yield "the length of a list", "a row's index") };
}

/** The last row that may cite this one; null if any may. */
export function* readLastUse({ kind }: Reason): Reader<number | null> {
  const expected = "-1 or the index of the row's last use";
  let token = yield expected;
  // The format's own example of a weak step has one brace too many.
  if (kind === "weak" && token === "}") token = yield expected;
  return token === "-1" ? null : toCount(token, expected);
}
