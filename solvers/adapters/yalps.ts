import type * as Yalps from "yalps";
import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../../oracle/answers/numeric.js";
import { type Adapter, findPackage } from "./adapter.js";
import { integerNames, OBJECTIVE, toColumns, unboundedRelaxation } from "./columns.js";
import { type Options, typedOptions } from "./options.js";

const TYPES = {
  precision: "number",
  checkCycles: "switch",
  maxPivots: "number",
  tolerance: "number",
  timeout: "number",
  maxIterations: "number",
  includeZeroVariables: "switch",
} as const;

export function load(): Adapter {
  const { version, require } = findPackage("yalps");
  const yalps = require() as typeof Yalps;
  return {
    version,
    capabilities: { exact: false, lacks: ["negative-variables", "bounds"] },
    solve: (model, limitMs, options) => fromNumeric(model, solve(yalps, toNumeric(model), limitMs, options)),
  };
}

function solve(yalps: typeof Yalps, model: NumericModel, timeout: number, options: Options): NumericReply {
  const direction = model.sense === "max" ? "maximize" : "minimize";
  const { status, result, variables } = yalps.solve(
    { ...toColumns(model), direction, objective: OBJECTIVE, integers: integerNames(model) },
    { tolerance: 0, timeout, ...typedOptions(options, TYPES) },
  );
  if (status === "infeasible") return { status };
  if (status === "unbounded") return unboundedRelaxation(model);
  if (status !== "optimal") return { status: "undecided" };
  const nonzero = new Map(variables);
  return { status, objective: result, values: model.variables.map((_, j) => nonzero.get(`x${j}`) ?? 0) };
}
