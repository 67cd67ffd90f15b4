/**
 * What a format cannot hold is written in a form that every solver reads, with a note in a comment. Solvers skip the
 * notes; gomory's readers use them to give the model back as it was.
 */
import type { Model } from "../../model.js";
import { add, equal, ONE, sign, ZERO } from "../../rational.js";
import { freshName } from "../draft.js";

export interface Noted {
  readonly model: Model;
  readonly notes: readonly string[];
}

export interface NameRules {
  readonly allows: (name: string) => boolean;
  readonly maxLength: number;
}

const CARRIER = /^gomory: variable (\S+) carries the constant$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a JSON string holds none
const RENAMED = /^gomory: (variable|row) (\S+) stands for ("(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/;

/** Solvers refuse a constant in the objective or differ on its sign, and they need a variable. One fixed at 1 serves. */
export function carryConstant(model: Model): Noted {
  const { objective, variables } = model;
  const { constant } = objective;
  if (sign(constant) === 0 && variables.length > 0) return { model, notes: [] };
  const name = freshName("one", new Set(variables.map((variable) => variable.name)));
  const carried = sign(constant) === 0 ? [] : [{ variable: variables.length, coefficient: constant }];
  return {
    model: {
      ...model,
      objective: { ...objective, terms: [...objective.terms, ...carried], constant: ZERO },
      variables: [...variables, { name, lower: ONE, upper: ONE, integer: variables.every(({ integer }) => integer) }],
    },
    notes: [`gomory: variable ${name} carries the constant`],
  };
}

function literal(name: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(name).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufffd]/gu, escaped);
}

/** Replaces the names that break the rules, and those that repeat, by ones as like them as the rules allow. */
export function rename({ model, notes: earlier }: Noted, { allows, maxLength }: NameRules): Noted {
  const notes = [...earlier];
  const fits = (name: string): boolean => name.length <= maxLength && allows(name);
  const renamed = <T extends { readonly name: string }>(kind: "variable" | "row", items: readonly T[]): T[] => {
    const taken = new Set(items.map(({ name }) => name));
    const seen = new Set<string>();
    return items.map((item, k) => {
      if (fits(item.name) && !seen.has(item.name)) {
        seen.add(item.name);
        return item;
      }
      const letter = kind === "row" ? "r" : "x";
      const plain = item.name.replace(/\W+/g, "_");
      const alike = /[^_]/.test(plain) ? [plain, `${letter}_${plain}`] : [];
      const name = freshName(alike.find((wish) => fits(wish) && !taken.has(wish)) ?? `${letter}${k + 1}`, taken);
      notes.push(`gomory: ${kind} ${name} stands for ${literal(item.name)}`);
      return { ...item, name };
    });
  };
  const variables = renamed("variable", model.variables);
  // The objective is a row to MPS, so it may not share a name with one.
  const rows = renamed<{ readonly name: string }>("row", [...model.constraints, model.objective]);
  const constraints = model.constraints.map((row, i) => ({ ...row, name: rows[i].name }));
  const objective = { ...model.objective, name: rows[constraints.length].name };
  return { model: { ...model, objective, variables, constraints }, notes };
}

/** Only while the variable is as it was written, so that a file which was edited since keeps its meaning. */
function withoutCarrier(model: Model, name: string): Model {
  const last = model.variables.length - 1;
  const carrier = model.variables[last];
  if (carrier?.name !== name || ![carrier.lower, carrier.upper].every((bound) => bound && equal(bound, ONE)))
    return model;
  if (model.constraints.some(({ terms }) => terms.some(({ variable }) => variable === last))) return model;
  const { terms, constant } = model.objective;
  const carried = terms.find(({ variable }) => variable === last);
  const objective = {
    ...model.objective,
    terms: terms.filter((term) => term !== carried),
    constant: add(constant, carried?.coefficient ?? ZERO),
  };
  return { ...model, objective, variables: model.variables.slice(0, last) };
}

/** Undoes what the notes tell of. Any other comment is passed over. */
export function restoreFrom(comments: readonly string[], written: Model): Model {
  const carrier = comments.map((comment) => CARRIER.exec(comment)).find((match) => match !== null);
  const model = carrier === undefined ? written : withoutCarrier(written, carrier[1]);
  const originals = new Map<string, string>();
  for (const match of comments.map((comment) => RENAMED.exec(comment))) {
    if (match !== null) originals.set(`${match[1]} ${match[2]}`, JSON.parse(match[3]));
  }
  const restored = <T extends { readonly name: string }>(kind: string, item: T): T => ({
    ...item,
    name: originals.get(`${kind} ${item.name}`) ?? item.name,
  });
  const variables = model.variables.map((variable) => restored("variable", variable));
  if (new Set(variables.map(({ name }) => name)).size < variables.length) return model;
  const constraints = model.constraints.map((row) => restored("row", row));
  return { ...model, objective: restored("row", model.objective), variables, constraints };
}
