/** The part of the LP format that GLPK, CBC and HiGHS all read alike. */
import type { Constraint, Model, Term, Variable } from "../../model.js";
import { formatDecimal } from "../../number-text.js";
import { equal, ONE, sign, ZERO } from "../../rational.js";
import { carryConstant, type NameRules, rename } from "../restate/notes.js";
import { inDecimals, isFixed, objectiveInFull, splitRanges, uncrossBounds } from "../restate/steps.js";
import { isReserved } from "./keywords.js";

const LINE_WIDTH = 100;
const NAMES: NameRules = {
  allows: (name) => /^[a-z_][\w.,#$%&@(){}~!?']*$/i.test(name) && !name.endsWith(",") && !isReserved(name),
  maxLength: 100,
};

function wrapped(pieces: readonly string[]): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + piece.length < LINE_WIDTH) lines[last] += ` ${piece}`;
    else lines.push(last < 0 ? ` ${piece}` : `   ${piece}`);
  }
  return lines;
}

/** An empty sum is written as 0 times the first variable. */
function sumPieces({ variables }: Model, terms: readonly Term[]): string[] {
  if (terms.length === 0) return [`0 ${variables[0].name}`];
  return terms.map(({ variable, coefficient }, k) => {
    const size = formatDecimal(coefficient).replace("-", "");
    const lead = sign(coefficient) < 0 ? "- " : k === 0 ? "" : "+ ";
    return `${lead}${size === "1" ? "" : `${size} `}${variables[variable].name}`;
  });
}

/** Zeros are written only if the variables would otherwise be met in another order, or not at all. */
function objectiveTerms(model: Model): readonly Term[] {
  const sums = [model.objective, ...model.constraints];
  const met = [
    ...new Set(sums.flatMap(({ terms }) => (terms.length === 0 ? [0] : terms.map(({ variable }) => variable)))),
  ];
  const inOrder = met.length === model.variables.length && met.every((variable, k) => variable === k);
  return inOrder ? model.objective.terms : objectiveInFull(model);
}

function rowLines(model: Model, row: Constraint): string[] {
  const relation = isFixed(row) ? "=" : row.lower === null ? "<=" : ">=";
  return wrapped([
    `${row.name}:`,
    ...sumPieces(model, row.terms),
    `${relation} ${formatDecimal(row.lower ?? row.upper ?? ZERO)}`,
  ]);
}

function isBinary({ lower, upper, integer }: Variable): boolean {
  return integer && lower !== null && upper !== null && sign(lower) === 0 && equal(upper, ONE);
}

function boundLines(variable: Variable): string[] {
  const { name, lower, upper } = variable;
  const low = lower === null ? "-inf" : formatDecimal(lower);
  if (upper === null) return lower === null ? [` ${name} free`] : sign(lower) === 0 ? [] : [` ${name} >= ${low}`];
  if (isFixed(variable)) return [` ${name} = ${low}`];
  return isBinary(variable) ? [] : [` ${low} <= ${name} <= ${formatDecimal(upper)}`];
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [heading, ...lines];
}

export function writeLp(original: Model): string {
  const { model, notes } = rename(carryConstant(splitRanges(uncrossBounds(inDecimals(original)))), NAMES);
  const { objective, variables, constraints } = model;
  const names = (picked: (variable: Variable) => boolean): string[] =>
    wrapped(variables.filter(picked).map(({ name }) => name));
  // GLPK insists on a row.
  const rows = constraints.length > 0 ? constraints : [{ name: "always", terms: [], lower: ZERO, upper: null }];
  const lines = [
    model.sense === "max" ? "Maximize" : "Minimize",
    ...wrapped([`${objective.name}:`, ...sumPieces(model, objectiveTerms(model))]),
    "Subject To",
    ...rows.flatMap((row) => rowLines(model, row)),
    ...section("Bounds", variables.flatMap(boundLines)),
    ...section(
      "Generals",
      names((variable) => variable.integer && !isBinary(variable)),
    ),
    ...section("Binaries", names(isBinary)),
    "End",
    ...notes.map((note) => `\\ ${note}`),
  ];
  return `${lines.join("\n")}\n`;
}
