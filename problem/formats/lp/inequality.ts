import { InputError } from "../../input-error.js";
import type { Constraint, Model } from "../../model.js";
import { Draft, listed, quoted } from "../draft.js";
import { readRow } from "./expression.js";
import { Tokens } from "./tokens.js";

/** One row in LP notation, such as `x + y <= 3`, over the model's variables. It may be an equation or a range. */
export function parseInequality(text: string, model: Model): Constraint {
  const names = model.variables.map(({ name }) => name);
  const tokens = new Tokens(text.replace(/[\r\n]/g, " "));
  const draft = new Draft();
  for (const name of names) draft.variable(name);
  try {
    const row = readRow({ tokens, draft, section: "rows", indent: -1 });
    if (tokens.peek().kind !== "end") throw tokens.expected("the end of the inequality");
    const unknown = draft.variables.slice(names.length).map(({ name }) => name);
    if (unknown.length > 0)
      throw new InputError(`the model has no variable ${listed(unknown)}; it has ${listed(names)}`);
    return { ...row, name: row.name || "cut" };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in ${quoted(text)}: ${error.reason}`) : error;
  }
}
