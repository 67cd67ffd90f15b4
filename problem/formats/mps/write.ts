/** MPS that leaves nothing to the defaults on which readers differ. */
import { InputError } from "../../input-error.js";
import type { Constraint, Model, Variable } from "../../model.js";
import { formatDecimal } from "../../number-text.js";
import { type Rational, sign, subtract, ZERO } from "../../rational.js";
import { carryConstant, rename } from "../restate/notes.js";
import { inDecimals, isCrossed, isFixed, splitRanges, uncrossBounds } from "../restate/steps.js";
import { FIXED_FIELDS } from "./records.js";

type Entry = readonly [code: string, name: string, other?: string, value?: Rational | "'INTORG'" | "'INTEND'"];

const [, [, NAME_WIDTH], , [, NUMBER_WIDTH]] = FIXED_FIELDS;
const RESERVED =
  /^(NAME|OBJSEN[SC]E?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|MARKER|RNG|BND|S[123]|SOS|Q(SECTION|C?MATRIX|UADOBJ)|CSECTION)$/i;

/** Free files keep to the columns too wherever their fields fit, so that most can be read either way. */
function line([code, name, other = "", value]: Entry, fixed: boolean): string {
  const number = typeof value === "object" ? formatDecimal(value, fixed ? NUMBER_WIDTH : undefined) : "";
  if (fixed && number.length > NUMBER_WIDTH) {
    throw new InputError(
      `fixed MPS has ${NUMBER_WIDTH} characters for a number, too few for ${number}; write free MPS`,
    );
  }
  const fields = [code, name, other, number, typeof value === "string" ? value : ""];
  return fields.reduce((text, field, k) => `${text} `.padEnd(FIXED_FIELDS[k][0]) + field, "").trimEnd();
}

function rowType(row: Constraint): string {
  return isFixed(row) ? "E" : row.lower === null ? "L" : "G";
}

function columnEntries({ objective, constraints, variables }: Model): Entry[] {
  const columns = variables.map((): Entry[] => []);
  for (const { name, terms } of [objective, ...constraints]) {
    for (const { variable, coefficient } of terms)
      columns[variable].push(["", variables[variable].name, name, coefficient]);
  }
  return variables.flatMap(({ name, integer }, j): Entry[] => {
    const entries: Entry[] = columns[j].length > 0 ? columns[j] : [["", name, objective.name, ZERO]];
    if (integer && !variables[j - 1]?.integer) entries.unshift(["", "MARKER", "'MARKER'", "'INTORG'"]);
    if (integer && !variables[j + 1]?.integer) entries.push(["", "MARKER", "'MARKER'", "'INTEND'"]);
    return entries;
  });
}

function boundEntries(variable: Variable): Entry[] {
  const { name, lower, upper, integer } = variable;
  if (lower === null && upper === null) return [["FR", "BND", name]];
  if (lower !== null && isFixed(variable)) return [["FX", "BND", name, lower]];
  const below: Entry[] = lower === null ? [["MI", "BND", name]] : sign(lower) === 0 ? [] : [["LO", "BND", name, lower]];
  const above: Entry[] = upper !== null ? [["UP", "BND", name, upper]] : integer ? [["PL", "BND", name]] : [];
  return [...below, ...above];
}

export function writeMps(original: Model, fixed: boolean): string {
  const pattern = fixed ? /^[a-z\d_][!-~]*$/i : /^[\p{L}\d_][\p{L}\p{M}\p{N}!-~]*$/u;
  const rules = {
    allows: (name: string) => pattern.test(name) && !RESERVED.test(name),
    maxLength: fixed ? NAME_WIDTH : 64,
  };
  const { model, notes } = rename(carryConstant(splitRanges(uncrossBounds(inDecimals(original)), isCrossed)), rules);
  const { constraints } = model;
  const section = (heading: string, entries: readonly Entry[]): string[] => [
    heading,
    ...entries.map((entry) => line(entry, fixed)),
  ];
  const sides = constraints.map(({ name, lower, upper }): Entry => ["", "RHS", name, lower ?? upper ?? ZERO]);
  const ranges = constraints.flatMap((row): Entry[] =>
    row.lower === null || row.upper === null || isFixed(row)
      ? []
      : [["", "RNG", row.name, subtract(row.upper, row.lower)]],
  );
  const bounds = model.variables.flatMap(boundEntries);
  const title = model.name.replace(/[^\w.-]+/g, "_").slice(0, rules.maxLength) || "MODEL";
  const lines = [
    ...notes.map((note) => `* ${note}`),
    // Without the word FREE, CBC guesses the layout line by line.
    `NAME          ${title}${fixed ? "" : " FREE"}`,
    ...(model.sense === "max" ? ["OBJSENSE", "    MAX"] : []),
    ...section("ROWS", [["N", model.objective.name], ...constraints.map((row): Entry => [rowType(row), row.name])]),
    ...section("COLUMNS", columnEntries(model)),
    ...section("RHS", sides),
    ...(ranges.length > 0 ? section("RANGES", ranges) : []),
    ...(bounds.length > 0 ? section("BOUNDS", bounds) : []),
    "ENDATA",
  ];
  return `${lines.join("\n")}\n`;
}
