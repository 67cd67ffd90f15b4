import { InputError } from "../../input-error.js";
import { LIMITS } from "../../limits.js";
import { checkedName, quoted, unsupported } from "../draft.js";

export interface Token {
  readonly kind: "name" | "number" | "sign" | "relation" | "colon" | "times" | "semicolon" | "comma" | "end";
  /** Signs are `+` or `-`, and relations `<=`, `>=` or `=`, however they were written. */
  readonly text: string;
  readonly line: number;
  /** The blanks before it, if it opens its line. */
  readonly indent: number | null;
}

type Patterns = readonly (readonly [Token["kind"], RegExp])[];

/** The words of one dialect. The first pattern that matches makes the token. */
export interface Lexicon {
  readonly blank: RegExp;
  readonly patterns: Patterns;
}

/** One more than a name may have, with its first character. */
export const NAME_LENGTH = `{0,${LIMITS.nameCharacters}}`;

/** All but the names, which the dialects spell differently. */
export const OPERATORS: Patterns = [
  ["sign", /[+−–](?!>)|-(?!>)/y],
  // A comma is taken in, so that a decimal comma is refused as one.
  ["number", /\d+\/\d+(?![.\d])|[.,]?\d[\d.,]*(?:[eE][+\-−]?\d+)?/y],
  ["relation", /<(?!-+>)=?|>=?|=[<>=]?|[≤≥≦≧⩽⩾]/y],
  ["colon", /:(?!:)/y],
  ["times", /[*×·⋅]/y],
];

const SYMBOLS = "!\"#$%&()?@_`'{}|~";
const NAME_START = `[\\p{L}\\p{So}${SYMBOLS}]|[/;](?=[\\p{L}_])`;
const NAME_REST = `[\\p{L}\\p{M}\\p{N}\\p{So}${SYMBOLS}.,;/[\\]′’]`;
const CPLEX: Lexicon = {
  blank: /[^\S\n]+|[\u200b\u2060\cZ]+|\\[^\n]*/y,
  patterns: [["name", new RegExp(`∞|(?:${NAME_START})${NAME_REST}${NAME_LENGTH}`, "uy")], ...OPERATORS],
};

function spelling(kind: Token["kind"], text: string): string {
  if (kind === "sign") return text === "+" ? "+" : "-";
  if (kind === "relation") return /[<≤≦⩽]/.test(text) ? "<=" : /[>≥≧⩾]/.test(text) ? ">=" : "=";
  if (kind === "number") return text.replace("−", "-");
  if (kind !== "name") return text;
  if (/[²³]$/.test(text)) throw unsupported("quadratic terms");
  if (text.endsWith(",")) throw new InputError(`${quoted(text)} ends in a comma; blanks separate names, not commas`);
  return checkedName(text);
}

function refusal(rest: string): InputError {
  if (/^(;|\/\*|\/\/)/.test(rest)) {
    return new InputError(
      "this file mixes two formats: lp_solve's has semicolons and /* comments */, and starts with max: or min:; " +
        "CPLEX's has headings such as Subject To and End",
    );
  }
  if (/^[[^]/.test(rest)) return unsupported("quadratic terms");
  if (/^<?-+>/.test(rest)) return unsupported("indicator constraints");
  if (rest.startsWith("::")) return unsupported("SOS constraints");
  const [character] = rest;
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return new InputError(`the character ${quoted(character)} (U+${code}) has no meaning here`);
}

/** The tokens of a text, made on demand, so that a model past a limit is refused before the rest is looked at. */
export class Tokens {
  /** The line of the token last taken. */
  line = 1;
  private readonly ahead: Token[] = [];
  private at = 0;
  private scanLine = 1;
  private lineStart: number | null = 0;

  constructor(
    private readonly text: string,
    private readonly lexicon = CPLEX,
  ) {}

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }

  take(): Token {
    const token = this.ahead.shift() ?? this.scan();
    if (token.kind !== "end") this.line = token.line;
    return token;
  }

  takeIf(kind: Token["kind"]): Token | null {
    return this.peek().kind === kind ? this.take() : null;
  }

  /** The token at that distance, if no line break comes just before it. */
  onSameLine(distance = 0): Token | null {
    const token = this.peek(distance);
    return token.indent === null && token.kind !== "end" ? token : null;
  }

  expected(what: string): InputError {
    const { kind, text, line } = this.peek();
    if (kind === "end") return new InputError(`expected ${what}, but the text ends; it may be cut off`);
    if (line === this.line) return new InputError(`expected ${what}, but found ${quoted(text)}`);
    return new InputError(`expected ${what}, but line ${line} goes on with ${quoted(text)}`);
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private scan(): Token {
    while (this.text[this.at] === "\n" || this.match(this.lexicon.blank)) {
      if (this.text[this.at] !== "\n") continue;
      this.lineStart = ++this.at;
      this.scanLine++;
    }
    const { at, scanLine: line } = this;
    const indent = this.lineStart === null ? null : at - this.lineStart;
    this.lineStart = null;
    if (at === this.text.length) return { kind: "end", text: "", line, indent };
    try {
      for (const [kind, pattern] of this.lexicon.patterns) {
        if (this.match(pattern)) return { kind, text: spelling(kind, this.text.slice(at, this.at)), line, indent };
      }
      throw refusal(this.text.slice(at, at + 4));
    } catch (error) {
      this.line = line;
      throw error;
    }
  }
}
