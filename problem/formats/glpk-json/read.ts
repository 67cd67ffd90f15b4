/** The object that glpk.js solves, as JSON. Its numbers are read from their text, never through a float. */

import { InputError } from "../../input-error.js";
import { checkShape, parseJson, parseJsonExactly } from "../../json/parse.js";
import type { Term } from "../../model.js";
import { ONE, type Rational, ZERO } from "../../rational.js";
import type { Convention } from "../conventions.js";
import { addTo, Draft, type Limits, type ParsedModel, quoted, requireShort, type Sum, termsIn } from "../draft.js";
import { restoreFrom } from "../restate/notes.js";
import { GLP } from "./constants.js";
import { type JsonRow, modelSchema, NumberText } from "./schema.js";

function readTerms(draft: Draft, entries: JsonRow["vars"]): Term[] {
  const sum: Sum = new Map();
  for (const { name, coef } of entries) {
    const variable = draft.variable(name);
    if (sum.has(variable)) draft.warn("a variable is listed twice in one sum, and its coefficients are added up", name);
    addTo(sum, variable, draft.number(coef.text));
  }
  return termsIn(sum);
}

function readLimits(draft: Draft, owner: string, bounds: JsonRow["bnds"]): Required<Limits> {
  const { type } = bounds;
  const side = (key: "lb" | "ub"): Rational | null => {
    const value = bounds[key];
    if (value === undefined || (value === null && type === GLP.FX))
      throw new InputError(`${owner} has type ${type}, which needs "${key}"`);
    return value === null ? null : draft.number(value.text);
  };
  const lower = type === GLP.FR || type === GLP.UP ? null : side("lb");
  return { lower, upper: type === GLP.FX ? lower : type === GLP.FR || type === GLP.LO ? null : side("ub") };
}

/** Counts from a quick reading, so that a model past a limit is refused before the exact one, which is slow. */
function requireRoom(text: string): void {
  const field = (owner: unknown, key: string): unknown => (owner as Record<string, unknown> | null)?.[key];
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const data = parseJson(text);
  const draft = new Draft();
  const rows = list(field(data, "subjectTo"));
  draft.count("rows", rows.length);
  for (const owner of [data, field(data, "objective"), ...rows]) {
    const title = field(owner, "name");
    if (typeof title === "string") requireShort(title);
    const entries = list(field(owner, "vars"));
    draft.count("coefficients", entries.length);
    for (const entry of entries) {
      const name = field(entry, "name");
      if (typeof name === "string") draft.variable(name);
    }
  }
}

export function readGlpkJson(text: string, convention: Convention): ParsedModel {
  requireRoom(text);
  const data = checkShape(
    modelSchema(),
    parseJsonExactly(text, (digits) => new NumberText(digits)),
  );
  const draft = new Draft(convention);
  const objective = { name: data.objective.name ?? "", terms: readTerms(draft, data.objective.vars), constant: ZERO };
  const rows = data.subjectTo.map(({ name = "", vars, bnds }, i) => ({
    name,
    terms: readTerms(draft, vars),
    ...readLimits(draft, `subjectTo[${i}].bnds`, bnds),
  }));
  for (const bound of data.bounds ?? []) {
    draft.bound(draft.declared(bound.name), readLimits(draft, `the bound of ${quoted(bound.name)}`, bound));
  }
  for (const name of data.generals ?? []) draft.declared(name).integer = true;
  for (const name of data.binaries ?? []) {
    const variable = draft.declared(name);
    draft.bound(variable, { lower: ZERO, upper: ONE });
    variable.integer = true;
  }
  const sense = data.objective.direction === GLP.MAX ? "max" : "min";
  const { model, warnings } = draft.finish({ name: data.name ?? "", sense, objective }, rows);
  return { model: restoreFrom(data.notes ?? [], model), warnings };
}
