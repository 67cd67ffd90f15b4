/** Names that are legal, but may be arithmetic or punctuation that was not meant as a name. */
import { InputError } from "../../input-error.js";
import { type Draft, quoted } from "../draft.js";

const BRACKETS = ["()", "[]", "{}"];

export function isUnbalanced(name: string): boolean {
  return BRACKETS.some(([open, close]) => name.split(open).length !== name.split(close).length);
}

export const UNBALANCED = "a name has an unbalanced bracket; a sign or a blank inside brackets splits a name in two";

interface Lookalike {
  /** Its group is the variable that the other reading would have. */
  readonly pattern: RegExp;
  readonly doubt: string;
  /** Tools write such names, so one is in doubt only beside that variable. */
  readonly isCommon?: boolean;
}

const LOOKALIKES: readonly Lookalike[] = [
  { pattern: /^([^/]+)\/[\d.]+$/, doubt: "looks like a division; write that as in 1/2 x" },
  { pattern: /^\/(.+)$/, doubt: "looks like a division by a variable, which is not linear" },
  { pattern: /^(.+);$/, doubt: "ends in a semicolon, as in lp_solve's format; the CPLEX format has none" },
  { pattern: /^\((.*)\)$/, doubt: "looks like a variable in brackets; leave them out", isCommon: true },
];

/** Where the names of a CPLEX LP file that could be something else are met. */
export class Lookalikes {
  private readonly met = new Map<string, { line: number; used?: boolean; declared?: boolean }>();

  note(name: string, line: number, how: "used" | "declared"): void {
    if (/^\(|[/;]/.test(name)) this.met.set(name, { line, ...this.met.get(name), [how]: true });
  }

  /** A name that is both used and declared is a name. Any other is refused if the other reading fits the model. */
  settle(draft: Draft): void {
    for (const [name, { line, used, declared }] of this.met) {
      if (used && declared) continue;
      if (name[0] === "(" && isUnbalanced(name))
        throw new InputError("'(' cannot stand in a sum; write each term as a number and a variable", { line });
      for (const { pattern, doubt, isCommon } of LOOKALIKES) {
        const stem = pattern.exec(name)?.[1];
        if (stem === undefined) continue;
        if (draft.positions.has(stem))
          throw new InputError(`${quoted(name)} ${doubt}. If it is one name, use it and give it a bound`, { line });
        if (!isCommon) draft.warn(`this is read as one name, though it ${doubt}`, name);
      }
    }
  }
}

export function warnOfBrackets(draft: Draft): void {
  for (const { name } of draft.variables) if (isUnbalanced(name)) draft.warn(UNBALANCED, name);
}
