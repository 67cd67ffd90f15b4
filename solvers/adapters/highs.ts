import type { Highs, InitOptions, ModelData } from "highs";
import { fromNumeric, type NumericModel, type NumericReply, toNumeric } from "../../oracle/answers/numeric.js";
import { type Stage, stageOf } from "../../oracle/answers/reply.js";
import { type Adapter, findPackage } from "./adapter.js";
import { type Options, RefusedOption } from "./options.js";

export async function load(): Promise<Adapter> {
  const { version, require } = findPackage("highs");
  const log: string[] = [];
  const highs = await (require() as (options: InitOptions) => Promise<Highs>)({ print: (line) => log.push(line) });
  if (highs.withModel === undefined)
    throw new Error(`highs ${version} is too old. Update it with: npm install highs@latest`);
  return {
    version,
    capabilities: { exact: false, lacks: [] },
    solve(model, limitMs, options) {
      log.length = 0;
      const reply = fromNumeric(model, solve(highs, toNumeric(model), limitMs, options));
      return { ...reply, stage: stageIn(log.join("\n")) };
    },
  };
}

/** It does not count its cuts, but it counts the iterations that they cost. */
function stageIn(log: string): Stage | undefined {
  const count = (pattern: RegExp): number => Number(pattern.exec(log)?.[1] ?? 0);
  if (log === "") return undefined;
  const nodes = count(/^ *Nodes +(\d+)/m) || Math.min(1, count(/^ *(?:LP|Simplex) +iterations:? +(\d+)/m));
  return stageOf(nodes, count(/(\d+) \(separation\)/));
}

/** With one of these it would rightly answer for another problem. */
const CHANGES = ["objective_bound", "infinite_cost", "infinite_bound", "small_matrix_value", "large_matrix_value"];

function solve(highs: Highs, model: NumericModel, limitMs: number, options: Options): NumericReply {
  const statuses = highs.constants.modelStatus;
  return highs.withModel((instance): NumericReply => {
    instance.options.set({
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      time_limit: limitMs / 1000,
      ...coefficientLimits(model),
    });
    for (const [name, value] of Object.entries(options)) {
      if (!instance.options.names().includes(name)) throw new RefusedOption("it has no option of that name");
      if (CHANGES.includes(name)) throw new RefusedOption("it would change the problem");
      try {
        instance.options.set(name, value);
      } catch {
        const { type, minimum, maximum, default: usual } = instance.options.describe(name);
        const range = minimum === undefined ? "" : ` from ${minimum} to ${maximum}`;
        throw new RefusedOption(`${name} takes a value of type ${type}${range}, and is ${usual} by default`);
      }
    }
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
