import { InputError } from "../../input-error.js";
import { ONE, type Rational, ZERO } from "../../rational.js";
import { type Draft, type DraftVariable, type Limits, quoted, unsupported } from "../draft.js";
import { BOUNDS_WITHOUT_VALUE, type Fields } from "./records.js";

const LIMITS_BY_TYPE = new Map<string, (value: Rational | null) => Limits>([
  ["LO", (lower) => ({ lower })],
  ["LI", (lower) => ({ lower })],
  ["UP", (upper) => ({ upper })],
  ["UI", (upper) => ({ upper })],
  ["FX", (value) => ({ lower: value, upper: value })],
  ["FR", () => ({ lower: null, upper: null })],
  ["MI", () => ({ lower: null })],
  ["PL", () => ({ upper: null })],
  ["BV", () => ({ lower: ZERO, upper: ONE })],
]);

export function readBound(draft: Draft, marked: Set<DraftVariable>, [code, , column, text, extra]: Fields): void {
  const type = code.toUpperCase();
  if (type === "SC" || type === "SI") throw unsupported("semi-continuous variables");
  if (type === "S1" || type === "S2") throw unsupported("SOS constraints");
  const limits = LIMITS_BY_TYPE.get(type);
  if (limits === undefined) throw new InputError(`${quoted(code)} is not a type of bound`);
  const position = draft.positions.get(column);
  if (position === undefined) throw new InputError(`there is no column ${quoted(column)} in COLUMNS`);
  if (extra !== "") throw new InputError(`${quoted(extra)} comes after the bound`);
  const infinity = type[0] === "L" ? /^-inf(inity)?$/i : type[0] === "U" ? /^\+?inf(inity)?$/i : null;
  const valueless = BOUNDS_WITHOUT_VALUE.includes(type) || infinity?.test(text);
  if (!valueless && text === "") throw new InputError(`the ${type} bound of ${quoted(column)} has no value`);
  const variable = draft.variables[position];
  draft.bound(variable, limits(valueless ? null : draft.number(text)));
  if (["LI", "UI", "BV"].includes(type)) variable.integer = true;
  // Even in GLPK, LI lifts the upper bound that a marker implies.
  if (type === "LI") marked.delete(variable);
}
