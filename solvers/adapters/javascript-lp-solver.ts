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
    solve: (model, limitMs, options) =>
      fromNumeric(model, solve(exported.default ?? exported, toNumeric(model), limitMs, options)),
  };
}

/** With fewer, a search that outlasts the timeout is one without end. With more, it may only be slow. */
const MANY_VARIABLES = 10;

function solve(library: Library, model: NumericModel, limitMs: number, options: Options): NumericReply {
  const { variables } = model;
  const flags = (names: readonly string[]): object => Object.fromEntries(names.map((name) => [name, 1]));
  const [isLimited, started] = [variables.length >= MANY_VARIABLES, Date.now()];
  const result = library.Solve({
    ...toColumns(model),
    optimize: OBJECTIVE,
    opType: model.sense,
    ints: flags(integerNames(model)),
    unrestricted: flags(variables.flatMap(({ lower }, j) => (lower < 0 ? [`x${j}`] : []))),
    tolerance: 0,
    ...(isLimited && { timeout: Math.ceil(limitMs) }),
    options: typedOptions(options, TYPES),
  });
  // What it returns at its time limit looks like a final answer.
  if (isLimited && Date.now() - started >= limitMs) return { status: "undecided" };
  if (!result.bounded) return unboundedRelaxation(model);
  if (!result.feasible) return { status: "infeasible" };
  return { status: "optimal", objective: result.result, values: variables.map((_, j) => result[`x${j}`] ?? 0) };
}
