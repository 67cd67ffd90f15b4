/** A user's own solver, as a JavaScript or TypeScript module. */
import { type Exports, importModule } from "../../campaign/import.js";
import { type NumericTerms, toNumeric } from "../../oracle/answers/numeric.js";
// Not through the formats' index, whose readers would triple the time that it takes to replace a process.
import { writeGlpkJson } from "../../problem/formats/glpk-json/write.js";
import { writeLp } from "../../problem/formats/lp/write.js";
import { writeMps } from "../../problem/formats/mps/write.js";
import type { Model } from "../../problem/model.js";
import type { Adapter } from "./adapter.js";
import { FEATURES } from "./capabilities.js";
import type { Options } from "./options.js";
import { present, restore } from "./presented.js";
import { readSolution, type Solution } from "./stated.js";

/** A missing limit is ±Infinity. */
export interface SolverProblem {
  readonly sense: "min" | "max";
  readonly variables: readonly {
    readonly name: string;
    readonly cost: number;
    readonly lower: number;
    readonly upper: number;
    /** False only in the families and files that have continuous variables. */
    readonly integer: boolean;
  }[];
  /** lower ≤ coefficients · x ≤ upper, with a coefficient for each variable. */
  readonly constraints: readonly {
    readonly name: string;
    readonly coefficients: readonly number[];
    readonly lower: number;
    readonly upper: number;
  }[];
  /** The same problem in exact numbers, which a solver that declares itself exact must read instead. */
  readonly model: Model;
  readonly lp: string;
  readonly mps: string;
  /** The text of a glpk.js model. */
  readonly json: string;
  /** From `--option NAME=VALUE`. Each value is text. */
  readonly options: Options;
}

export type Solve = (problem: SolverProblem) => Solution | Promise<Solution>;

export async function loadModule(path: string): Promise<Adapter> {
  const { exports, main } = await importModule(path, "solve");
  const solve = main as Solve;
  return {
    ...declared(exports),
    async solve(model, _, options) {
      const presented = present(model);
      return restore(presented, readSolution(presented.model, await solve(describe(presented.model, options))));
    },
  };
}

export function declared({ version, exact = false, lacks = [] }: Exports): Pick<Adapter, "version" | "capabilities"> {
  if (typeof exact !== "boolean") throw new Error('its export "exact" must be true or false');
  if (Array.isArray(lacks) && lacks.every((feature) => FEATURES.includes(feature)))
    return { version: typeof version === "string" ? version : null, capabilities: { exact, lacks } };
  throw new Error(`its export "lacks" must be a list of some of ${FEATURES.join(", ")}`);
}

export function describe(model: Model, options: Options = {}): SolverProblem {
  const { sense, costs, variables, rows } = toNumeric(model);
  const dense = (terms: NumericTerms): number[] => {
    const row = variables.map(() => 0);
    for (const [j, coefficient] of terms) row[j] = coefficient;
    return row;
  };
  const cost = dense(costs);
  return {
    sense,
    variables: variables.map((variable, j) => ({ name: model.variables[j].name, cost: cost[j], ...variable })),
    constraints: rows.map(({ terms, lower, upper }, i) => ({
      name: model.constraints[i].name,
      coefficients: dense(terms),
      lower,
      upper,
    })),
    options,
    // A copy, because the answer is read against the model afterwards.
    get model() {
      return structuredClone(model);
    },
    get lp() {
      return writeLp(model);
    },
    get mps() {
      return writeMps(model, false);
    },
    get json() {
      return writeGlpkJson(model);
    },
  };
}
