import type { Highs, ModelData } from "highs";
import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../../oracle/answers/numeric.js";
import { type Adapter, findPackage } from "./adapter.js";

export async function load(): Promise<Adapter> {
  const { version, require } = findPackage("highs");
  const highs = await (require() as () => Promise<Highs>)();
  if (highs.withModel === undefined)
    throw new Error(`highs ${version} is too old. Update it with: npm install highs@latest`);
  return {
    version,
    capabilities: { exact: false, lacks: [] },
    solve: (model, limitMs) => fromNumeric(model, solve(highs, toNumeric(model), limitMs)),
  };
}

function solve(highs: Highs, model: NumericModel, limitMs: number): NumericReply {
  const statuses = highs.constants.modelStatus;
  return highs.withModel((instance): NumericReply => {
    instance.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      time_limit: limitMs / 1000,
      ...coefficientLimits(model),
    });
    // It applies those limits while it loads a model.
    instance.passModel(translate(highs, model));
    const { modelStatus } = instance.run();
    if (modelStatus === statuses.infeasible) return { status: "infeasible" };
    if (modelStatus === statuses.unbounded) return { status: "unbounded" };
    if (modelStatus === statuses.unboundedOrInfeasible) return { status: "infeasible-or-unbounded" };
    if (modelStatus !== statuses.optimal) return { status: "undecided" };
    return { status: "optimal", objective: instance.getObjectiveValue(), values: [...instance.getSolution().colValue] };
  });
}

/**
 * By default it refuses a coefficient from 10^15 up, and drops one from 10^-9 down. These limits steer its search too, so
 * each is moved only for a model that needs it.
 */
function coefficientLimits({ rows }: NumericModel): Record<string, number> {
  const sizes = rows.flatMap(({ terms }) => terms.map(([, value]) => Math.abs(value)));
  return {
    ...(sizes.some((size) => size >= 1e15) && { large_matrix_value: 1e20 }),
    ...(sizes.some((size) => size <= 1e-9) && { small_matrix_value: 1e-12 }),
  };
}

function translate({ constants }: Highs, { sense, costs, variables, rows }: NumericModel): ModelData {
  const colCost = variables.map(() => 0);
  for (const [j, cost] of costs) colCost[j] = cost;
  const starts = [0];
  for (const [i, { terms }] of rows.entries()) starts.push(starts[i] + terms.length);
  const entries = rows.flatMap(({ terms }) => terms);
  const size = { numCols: variables.length, numRows: rows.length };
  return {
    ...size,
    sense: sense === "max" ? constants.objectiveSense.maximize : constants.objectiveSense.minimize,
    colCost,
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: entries.map(([j]) => j),
      values: entries.map(([, value]) => value),
    },
    integrality: variables.map(({ integer }) => constants.variableType[integer ? "integer" : "continuous"]),
  };
}
