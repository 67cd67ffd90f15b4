/** A model while it is being read. Every reader builds one, so all formats have the same limits and warnings. */
import { InputError } from "../input-error.js";
import { LIMITS } from "../limits.js";
import type { Constraint, Model, Term } from "../model.js";
import { parseRational } from "../number-text.js";
import { add, type Rational, sign, ZERO } from "../rational.js";
import { type Convention, USUAL } from "./conventions.js";
import { noteExponent, openLimits } from "./infinity.js";

export interface ParsedModel {
  readonly model: Model;
  readonly warnings: string[];
}

/** A limit is absent until the file states it. */
export interface Limits {
  lower?: Rational | null;
  upper?: Rational | null;
}

export interface DraftVariable extends Limits {
  readonly name: string;
  integer: boolean;
}

/** Coefficients by variable, in the order of the file. */
export type Sum = Map<number, Rational>;

const NAMES_SHOWN = 5;

/** A user's word in a message, kept short and on one line. */
export function quoted(text: string): string {
  return `'${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replaceAll("\n", "\\n")}'`;
}

export function listed(names: readonly string[]): string {
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  return names.slice(0, NAMES_SHOWN).map(quoted).join(", ") + rest;
}

export function unsupported(what: string): InputError {
  return new InputError(`${what} are not supported: gomory reads linear models only`);
}

/** `wish`, or that with a number after it. The result joins `taken`. */
export function freshName(wish: string, taken: Set<string>): string {
  let name = wish;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wish}_${suffix}`;
  taken.add(name);
  return name;
}

export function addTo(sum: Sum, variable: number, coefficient: Rational): void {
  const earlier = sum.get(variable);
  sum.set(variable, earlier === undefined ? coefficient : add(earlier, coefficient));
}

export function termsIn(sum: Sum): Term[] {
  const terms: Term[] = [];
  for (const [variable, coefficient] of sum) if (sign(coefficient) !== 0) terms.push({ variable, coefficient });
  return terms.sort((a, b) => a.variable - b.variable);
}

export function requireShort(name: string): void {
  if (name.length <= LIMITS.nameCharacters) return;
  throw new InputError(`the name ${quoted(name)} is past the limit of ${LIMITS.nameCharacters} characters`);
}

export function checkedName(name: string): string {
  requireShort(name);
  // Two names that differ only in lost bytes would become one.
  if (!name.includes("\ufffd")) return name;
  throw new InputError(`${quoted(name)} is in an encoding other than UTF-8 or UTF-16; save the file as UTF-8`);
}

export class Draft {
  readonly variables: DraftVariable[] = [];
  readonly positions = new Map<string, number>();
  private readonly doubts = new Map<string, Set<string>>();
  private readonly used = { variables: 0, rows: 0, coefficients: 0, digitsInAll: 0 };

  constructor(readonly convention: Convention = USUAL) {}

  count(what: keyof Draft["used"], amount = 1): void {
    this.used[what] += amount;
    if (this.used[what] <= LIMITS[what]) return;
    const noun = what === "digitsInAll" ? "digits in all" : what;
    throw new InputError(`the number of ${noun} is past the limit of ${LIMITS[what]}`);
  }

  /** The position of the variable, which is added if it is new. */
  variable(name: string): number {
    const known = this.positions.get(name);
    if (known !== undefined) return known;
    this.count("variables");
    this.positions.set(checkedName(name), this.variables.length);
    return this.variables.push({ name, integer: false }) - 1;
  }

  /** The variable that a bound or a declaration names. A new one is most likely misspelt. */
  declared(name: string): DraftVariable {
    if (!this.positions.has(name)) this.warn("a variable is declared, but is in no row and not in the objective", name);
    return this.variables[this.variable(name)];
  }

  number(text: string): Rational {
    if (/^[+-]?\d{1,15}$/.test(text)) return { numerator: BigInt(text), denominator: 1n };
    const value = parseRational(text);
    if (value === null) {
      const advice = /^[+-]?[\d.]*,\d/.test(text)
        ? ": write a decimal point, not a decimal comma, and no commas between thousands"
        : "";
      throw new InputError(`${quoted(text)} is not a number${advice}`);
    }
    const exponent = /[ed]([+-]?\d+)$/i.exec(text)?.[1];
    this.count("digitsInAll", text.length + Math.abs(Number(exponent ?? 0)));
    if (exponent !== undefined) noteExponent(value);
    return value;
  }

  bound(variable: DraftVariable, limits: Limits): void {
    if (("lower" in limits && "lower" in variable) || ("upper" in limits && "upper" in variable)) {
      this.warn("a bound is given twice, and the last one holds", variable.name);
    }
    Object.assign(variable, limits);
  }

  /** Each message is given once, with all the names that it is about. */
  warn(message: string, name: string): void {
    this.doubts.set(message, (this.doubts.get(message) ?? new Set<string>()).add(name));
  }

  /** Rows with an empty name get one from their position. */
  finish(head: Pick<Model, "name" | "sense" | "objective">, rows: readonly Constraint[]): ParsedModel {
    const open = (limits: Required<Limits>, kind: "bound" | "right side", name: string): Required<Limits> =>
      openLimits(limits, kind, this.convention, (message) => this.warn(message, name));
    const variables = this.variables.map(({ name, lower, upper = null, integer }) => {
      if (lower === undefined && upper !== null && sign(upper) < 0) {
        this.warn("a negative upper bound leaves the lower bound at 0, so no value is feasible", name);
      }
      return { name, ...open({ lower: lower === undefined ? ZERO : lower, upper }, "bound", name), integer };
    });
    const taken = new Set(rows.map(({ name }) => checkedName(name)));
    const constraints = rows.map((row, i) => {
      const name = row.name || freshName(`r${i + 1}`, taken);
      return { name, terms: row.terms, ...open(row, "right side", name) };
    });
    const objective = { ...head.objective, name: head.objective.name || freshName("obj", taken) };
    const warnings = [...this.doubts].map(([message, names]) => `${message}: ${listed([...names])}`);
    return { model: { ...head, objective, variables, constraints }, warnings };
  }
}

/** Runs a reader, and gives its errors the line that it had reached. */
export function atLineOf<T>(cursor: { readonly line: number }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { line: error.place.line ?? cursor.line }) : error;
  }
}
