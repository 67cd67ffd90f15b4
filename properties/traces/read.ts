/** The lines of a trace, parsed one at a time. Whether they are true is for check.ts. */
import { z } from "zod";
import { type Cycle, type ScaledTableau, scaleRow, scaleTableau } from "../../problem/cycle.js";
import { InputError } from "../../problem/input-error.js";
import { checkShape, parseJson } from "../../problem/json/parse.js";
import { parseStored } from "../../problem/json/stored.js";
import { parseRational } from "../../problem/number-text.js";
import { isInteger, type Rational, rational } from "../../problem/rational.js";
import { ALL_VARIANTS, type Algorithm, type AnyVariant, algorithmOf } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { TRACE_FORMAT } from "../../problem/trace.js";

export interface Header {
  readonly algorithm: Algorithm;
  /** The one that the header names, or else all of its algorithm. */
  readonly variants: readonly AnyVariant[];
  readonly form: StandardForm;
  readonly M: bigint | null;
  readonly L: bigint | null;
}

export interface Closing {
  readonly status: "optimal" | "infeasible" | "unbounded" | "undecided";
  readonly ray?: readonly Rational[];
}

/** Entries grow in a run, so a trace may hold longer numbers than a model. */
const DIGITS = 100_000;

const exact = z.unknown().transform((value, context): Rational => {
  const parsed =
    typeof value === "string"
      ? parseRational(value, DIGITS)
      : Number.isSafeInteger(value)
        ? rational(BigInt(value as number))
        : null;
  if (parsed !== null) return parsed;
  context.addIssue(`expected an exact number such as "-7" or "35/2", found ${JSON.stringify(value)?.slice(0, 40)}`);
  return z.NEVER;
});
const integer = exact.refine(isInteger, "expected an integer").transform(({ numerator }) => numerator);
const tableau = z.array(z.array(exact)).transform(scaleTableau);

const headerSchema = z.object({
  algorithm: z.enum(["fractional", "all-integer", "mixed"]),
  integers: integer.nullish(),
  variant: z.string().nullish(),
  c: z.array(integer),
  A: z.array(z.array(integer)),
  b: z.array(integer),
  M: integer.nullish(),
  L: integer.nullish(),
});
const firstSchema = z.object({ t: z.literal(0), tableau });
const cycleSchema = z.object({
  t: z.int(),
  kind: z.enum(["start", "simplex", "cut"]),
  source: z.int(),
  lambda: exact.nullish().transform((lambda) => lambda ?? null),
  pivotRow: z.array(exact).transform(scaleRow),
  pivotColumn: z.int(),
  tableau,
});
const closingSchema = z.object({
  status: z.enum(["optimal", "infeasible", "unbounded", "undecided"]),
  ray: z.array(exact).optional(),
});

export function parseHeader(text: string): Header {
  const { algorithm, integers, variant, c, A, b, M, L } = parseStored(text, { ...TRACE_FORMAT, schema: headerSchema });
  if (A.length !== b.length) throw new InputError(`A has ${A.length} rows, and b has ${b.length}`);
  const ragged = A.findIndex((row) => row.length !== c.length);
  if (ragged !== -1) throw new InputError(`A[${ragged}] has ${A[ragged].length} entries, and c has ${c.length}`);
  const form = { c, A, b, ...integersOf(algorithm, integers ?? null, c.length) };
  const own = ALL_VARIANTS.filter((name) => algorithmOf(name) === algorithm);
  // A stranger may name a variant of their own.
  const named = own.filter((name) => name === variant || name === `${algorithm}/${variant}`);
  return { algorithm, variants: named.length > 0 ? named : own, form, M: M ?? null, L: L ?? null };
}

function integersOf(algorithm: Algorithm, p: bigint | null, n: number): Pick<StandardForm, "integers"> {
  if (p === null && algorithm === "mixed")
    throw new InputError('a mixed trace needs "integers": how many variables, from the first on, are integer');
  if (p === null || p === BigInt(n)) return {};
  if (p < 0n || p > n) throw new InputError(`integers: expected 0…${n}, found ${p}`);
  if (algorithm === "mixed") return { integers: Number(p) };
  throw new InputError(`the ${algorithm} algorithm needs every variable to be integer, but integers is ${p} of ${n}`);
}

export function parseFirst(text: string): ScaledTableau {
  return checkShape(firstSchema, parseJson(text)).tableau;
}

export function parseStep(text: string, t: number, algorithm: Algorithm): Cycle | Closing {
  const data = parseJson(text);
  if (Object.hasOwn(Object(data), "status")) return checkShape(closingSchema, data);
  const cycle = checkShape(cycleSchema, data);
  if (cycle.t !== t) throw new InputError(`expected cycle ${t}, found cycle ${cycle.t}`);
  const needsLambda = algorithm === "all-integer" && cycle.kind === "cut";
  if (needsLambda && cycle.lambda === null) throw new InputError("an all-integer cut needs its lambda");
  return needsLambda ? cycle : { ...cycle, lambda: null };
}
