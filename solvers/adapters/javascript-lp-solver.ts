import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../../oracle/answers/numeric.js";
import { type Adapter, findPackage } from "./adapter.js";
import { integerNames, OBJECTIVE, toColumns, unboundedRelaxation } from "./columns.js";
import { type Options, typedOptions } from "./options.js";

const TYPES = {
  presolve: "switch",
  useMIRCuts: "switch",
  useIncremental: "switch",
  exitOnCycles: "switch",
  nodeSelection: ["best-first", "depth-first", "hybrid"],
  branching: ["most-fractional", "pseudocost", "strong"],
  tolerance: "number",
} as const;

/** The values that are not zero stand beside the status, each under its variable's name. */
type Result = { readonly feasible: boolean; readonly bounded: boolean; readonly result: number } & {
  readonly [variable: `x${number}`]: number | undefined;
};

interface Library {
  Solve(model: object): Result;
}

export function load(): Adapter {
  const { version, require } = findPackage("javascript-lp-solver");
  const exported = require() as Library & { readonly default?: Library };
  return {
    version,
    capabilities: { exact: false, lacks: ["bounds"] },
    solve: (model, _, options) => fromNumeric(model, solve(exported.default ?? exported, toNumeric(model), options)),
  };
}

/** It gets no time limit, because what it returns at one cannot be told from a final answer. */
function solve(library: Library, model: NumericModel, options: Options): NumericReply {
  const { variables } = model;
  const flags = (names: readonly string[]): object => Object.fromEntries(names.map((name) => [name, 1]));
  const result = library.Solve({
    ...toColumns(model),
    optimize: OBJECTIVE,
    opType: model.sense,
    ints: flags(integerNames(model)),
    unrestricted: flags(variables.flatMap(({ lower }, j) => (lower < 0 ? [`x${j}`] : []))),
    tolerance: 0,
    options: typedOptions(options, TYPES),
  });
  if (!result.bounded) return unboundedRelaxation(model);
  if (!result.feasible) return { status: "infeasible" };
  return { status: "optimal", objective: result.result, values: variables.map((_, j) => result[`x${j}`] ?? 0) };
}
