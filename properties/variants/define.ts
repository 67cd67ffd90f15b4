/** A researcher's variant: one of the standard ones, with some rules replaced. */
import { pathToFileURL } from "node:url";
import Fraction from "fraction.js";
import { InputError } from "../../problem/input-error.js";
import { packageFile } from "../../problem/package-files.js";
import { ALL_VARIANTS, type AnyVariant } from "../../problem/run.js";
import type { AllIntegerRules } from "../../reference/all-integer.js";
import { PROCEDURES, type Procedure } from "../../reference/engine.js";
import type { FractionalRules } from "../../reference/fractional.js";
import type { MixedRules } from "../../reference/mixed.js";
import type { Row, Tableau } from "../../reference/tableau.js";

export type VariantDefinition =
  | ({ readonly base: "fractional/drop" | "fractional/keep" } & Partial<
      Pick<FractionalRules, "negativeRow" | "sourceRow" | "cut" | "pivotColumn" | "withCut">
    >)
  | ({ readonly base: "all-integer/smallest" | "all-integer/largest" } & Partial<
      Pick<AllIntegerRules, "sourceRow" | "pivotColumn" | "lambda" | "cut">
    >)
  | ({ readonly base: "mixed" } & Partial<
      Pick<MixedRules, "negativeRow" | "sourceRow" | "cut" | "pivotColumn" | "withCut">
    >);

/** Checks the definition and returns it. A module for `verify --rules` exports one as its default. */
export function defineVariant(definition: VariantDefinition): VariantDefinition {
  procedureOf(definition);
  return definition;
}

/** Turns what a rule returned into what the algorithm needs, or throws the words for what it should have been. */
type Reader = (result: unknown, args: readonly unknown[]) => unknown;

const rowNumber: Reader = (result, [tableau]) => position(result, 0, (tableau as Tableau).length - 1, "a row");
const columnNumber: Reader = (result, [tableau]) => position(result, 1, (tableau as Tableau)[0].length - 1, "a column");
const cutRow: Reader = (result, [sourceRow]) => {
  const { length } = sourceRow as Row;
  if (Array.isArray(result) && result.length === length) return result.map(exact);
  throw new Error(`an array of ${length} numbers`);
};
const rows: Reader = (result) => {
  if (Array.isArray(result) && result.every(Array.isArray)) return result;
  throw new Error("an array of rows");
};

const READERS: Record<Procedure["algorithm"], Record<string, Reader>> = {
  fractional: { negativeRow: rowNumber, sourceRow: rowNumber, cut: cutRow, pivotColumn: columnNumber, withCut: rows },
  "all-integer": { sourceRow: rowNumber, pivotColumn: columnNumber, lambda: exact, cut: cutRow },
  mixed: { negativeRow: rowNumber, sourceRow: rowNumber, cut: cutRow, pivotColumn: columnNumber, withCut: rows },
};

/** Wraps each call of a researcher's rule, so that one that never returns can be told from a slow step of ours. */
export type Timed = <T>(work: () => T) => T;

export function procedureOf(
  definition: unknown,
  timed: Timed = (work) => work(),
): Procedure & { readonly base: AnyVariant } {
  const { base: named, ...own } = Object(definition) as Record<string, unknown>;
  const base = ALL_VARIANTS.find((variant) => variant === named);
  if (base === undefined) throw new InputError(`a variant needs a 'base', one of ${ALL_VARIANTS.join(", ")}`);
  const { algorithm, rules } = PROCEDURES[base];
  const readers = READERS[algorithm];
  const replaced = Object.entries(own).map(([name, rule]) => {
    if (!Object.hasOwn(readers, name)) {
      throw new InputError(
        `'${name}' is no rule of the ${algorithm} algorithm, which has ${Object.keys(readers).join(", ")}`,
      );
    }
    if (typeof rule !== "function") throw new InputError(`the rule '${name}' is not a function`);
    return [name, guarded(name, (...args) => timed(() => rule(...args)), readers[name])];
  });
  return { base, algorithm, rules: { ...rules, ...Object.fromEntries(replaced) } };
}

function guarded(name: string, rule: (...args: unknown[]) => unknown, read: Reader): (...args: unknown[]) => unknown {
  return (...args) => {
    let result: unknown;
    try {
      result = rule(...args);
    } catch (error) {
      throw new Error(`the rule ${name} threw ${error}${placeOf(error)}`);
    }
    try {
      return read(result, args);
    } catch (expected) {
      throw new Error(`the rule ${name} returned ${String(result)}, where it needs ${(expected as Error).message}`);
    }
  };
}

const OWN_CODE = pathToFileURL(packageFile("dist/")).href;

/** The innermost line of the stack that is not in a library. */
export function placeOf(error: unknown): string {
  const frames = error instanceof Error ? (error.stack ?? "").split("\n") : [];
  const frame = frames.find(
    (line) => /^\s+at .*file:/.test(line) && !line.includes("/node_modules/") && !line.includes(OWN_CODE),
  );
  const place = /([^/]+:\d+):\d+\)?$/.exec(frame ?? "");
  return place === null ? "" : ` (${place[1]})`;
}

function position(result: unknown, least: number, most: number, what: string): number | null {
  if (result === null || result === undefined) return null;
  if (typeof result === "number" && Number.isInteger(result) && result >= least && result <= most) return result;
  throw new Error(`${what} from ${least} to ${most}, or null`);
}

/** Any copy of fraction.js will do. A double that is no integer has been rounded already. */
function exact(value: unknown): Fraction {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return new Fraction(value as bigint | number);
  const { s, n, d } = Object(value) as Partial<Fraction>;
  if (typeof s === "bigint" && typeof n === "bigint" && typeof d === "bigint") return new Fraction(s * n, d);
  throw new Error("exact numbers: Fractions or integers");
}
