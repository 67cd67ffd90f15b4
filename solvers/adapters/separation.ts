/** What a user's separator is given, and how its cuts are read. */
import { importModule } from "../../campaign/import.js";
import { toDouble } from "../../oracle/answers/doubles.js";
import { crash } from "../../oracle/answers/reply.js";
import type { Vertex } from "../../oracle/arbiter/vertex.js";
import type { Constraint, Model } from "../../problem/model.js";
import { type Rational, sign } from "../../problem/rational.js";
import type { NoAnswer } from "./attempt.js";
import { declared, describe, type SolverProblem } from "./module.js";
import type { Options } from "./options.js";
import { quote, readNumber, readValues, type Solution, type StatedNumber } from "./stated.js";

export interface Separation {
  readonly model: Model;
  readonly vertex: Vertex;
  readonly options?: Options;
}

export interface SeparatorVertex {
  /** In the order of the problem's variables. */
  readonly values: readonly number[];
  readonly basis: Vertex["basis"];
}

/** lower ≤ coefficients · x ≤ upper. One limit may be left out, null or infinite. */
export interface SeparatorCut {
  readonly coefficients: NonNullable<Solution["values"]>;
  readonly lower?: StatedNumber | null;
  readonly upper?: StatedNumber | null;
}

export type Separate = (
  problem: SolverProblem,
  vertex: SeparatorVertex,
) => readonly SeparatorCut[] | Promise<readonly SeparatorCut[]>;

export interface Cuts {
  readonly status: "cuts";
  readonly cuts: readonly Constraint[];
}

export function inputOf({ model, vertex, options }: Separation): { problem: SolverProblem; vertex: SeparatorVertex } {
  return { problem: describe(model, options), vertex: { values: vertex.values.map(toDouble), basis: vertex.basis } };
}

export async function loadSeparator(path: string): Promise<{
  readonly info: ReturnType<typeof declared>;
  run(separation: Separation): Promise<Cuts | NoAnswer>;
}> {
  const { exports, main } = await importModule(path, "separate");
  return {
    info: declared(exports),
    async run(separation) {
      const { problem, vertex } = inputOf(separation);
      return readCuts(separation.model, await (main as Separate)(problem, vertex));
    },
  };
}

/** An answer that cannot be understood is a crash. */
export function readCuts(model: Model, stated: unknown): Cuts | NoAnswer {
  if (!Array.isArray(stated)) {
    const what = typeof stated === "object" && stated !== null ? "an object" : quote(stated);
    return crash(`its answer is ${what}, not a list of cuts`);
  }
  const cuts: Constraint[] = [];
  try {
    for (const cut of stated) cuts.push(readCut(model, Object(cut)));
    return { status: "cuts", cuts };
  } catch (error) {
    return crash(`its cut ${cuts.length + 1} cannot be read: ${(error as Error).message}`);
  }
}

function readCut(model: Model, { coefficients, lower, upper }: Record<string, unknown>): Constraint {
  const terms = readValues(model, coefficients, "coefficient")
    .map((coefficient, variable) => ({ variable, coefficient }))
    .filter(({ coefficient }) => sign(coefficient) !== 0);
  if (lower === undefined && upper === undefined) throw new Error('it has neither "lower" nor "upper"');
  const limit = (side: string, value: unknown, none: string): Rational | null =>
    value === undefined || value === null || String(value) === none ? null : readNumber(`${side} limit`, value);
  return { name: "cut", terms, lower: limit("lower", lower, "-Infinity"), upper: limit("upper", upper, "Infinity") };
}
