import { InputError } from "../../input-error.js";
import type { Constraint, Model } from "../../model.js";
import { Draft, listed, quoted } from "../draft.js";
import { doubtfulExponents } from "./expression.js";
import type { Reader } from "./keywords.js";
import { readRow } from "./row.js";
import { Tokens } from "./tokens.js";

/** One row in LP notation, such as `x + y <= 3`, over the model's variables. It may be an equation or a range. */
export function parseInequality(text: string, model: Model): Constraint {
  const names = model.variables.map(({ name }) => name);
  const tokens = new Tokens(text.replace(/[\r\n]/g, " "));
  const draft = new Draft();
  for (const name of names) draft.variable(name);
  try {
    // In a file `<` means `<=`. Here that would pass a strict inequality that is false.
    if (/(?<!=)[<>](?!=)/.test(text))
      throw new InputError("a strict inequality cannot be checked; write it with <= or >=");
    const reader: Reader = { tokens, draft, section: "rows", indent: -1, exponents: new Map() };
    const row = readRow(reader);
    const [doubtful] = doubtfulExponents(reader);
    if (doubtful !== undefined) {
      throw new InputError(
        `${quoted(doubtful)} may be one number, or hold a variable; write the number out, or put a blank before the e`,
      );
    }
    if (tokens.peek().kind !== "end") throw tokens.expected("the end of the inequality");
    const unknown = draft.variables.slice(names.length).map(({ name }) => name);
    if (unknown.length > 0)
      throw new InputError(`the model has no variable ${listed(unknown)}; it has ${listed(names)}`);
    return { ...row, name: row.name || "cut" };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${quoted(text)}: ${error.reason}`) : error;
  }
}
