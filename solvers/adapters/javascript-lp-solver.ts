import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../../oracle/answers/numeric.js";
import { type Adapter, findPackage } from "./adapter.js";
import { OBJECTIVE, toColumns } from "./columns.js";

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
    solve: (model) => fromNumeric(model, solve(exported.default ?? exported, toNumeric(model))),
  };
}

/** It gets no time limit, because what it returns at one cannot be told from a final answer. */
function solve(library: Library, model: NumericModel): NumericReply {
  const { variables } = model;
  const flags = (chosen: (lower: number) => boolean): object =>
    Object.fromEntries(variables.flatMap(({ lower }, j) => (chosen(lower) ? [[`x${j}`, 1]] : [])));
  const result = library.Solve({
    ...toColumns(model),
    optimize: OBJECTIVE,
    opType: model.sense,
    ints: flags(() => true),
    unrestricted: flags((lower) => lower < 0),
    tolerance: 0,
  });
  // "Not bounded" speaks of the relaxation.
  if (!result.bounded) return { status: "infeasible-or-unbounded" };
  if (!result.feasible) return { status: "infeasible" };
  return { status: "optimal", objective: result.result, values: variables.map((_, j) => result[`x${j}`] ?? 0) };
}
