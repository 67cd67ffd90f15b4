/** The JavaScript solvers. Each one's input is built beforehand, so that only its solving is timed. */
import { createRequire } from "node:module";
import GLPK from "glpk.js/node";
import { solve as yalps } from "yalps";
import type { NumericModel, NumericTerms } from "../oracle/answers/numeric.js";

/** Takes a maximisation with ≤ rows and 0 ≤ x ≤ upper, and returns what solves it for its objective value. */
type Peer = (model: NumericModel) => () => number;

const require = createRequire(import.meta.url);

export const PEERS: Readonly<Record<string, () => Promise<Peer>>> = {
  async "glpk.js"() {
    const glpk = await GLPK();
    return ({ costs, rows, variables }) => {
      const vars = (terms: NumericTerms): { name: string; coef: number }[] =>
        terms.map(([j, coef]) => ({ name: `x${j}`, coef }));
      const problem = {
        name: "planted",
        objective: { name: "z", direction: glpk.GLP_MAX, vars: vars(costs) },
        subjectTo: rows.map((row, i) => ({
          name: `r${i}`,
          vars: vars(row.terms),
          bnds: { type: glpk.GLP_UP, lb: 0, ub: row.upper },
        })),
        bounds: variables.map(({ upper }, j) => ({ name: `x${j}`, type: glpk.GLP_DB, lb: 0, ub: upper })),
        generals: variables.map((_, j) => `x${j}`),
      };
      return () => glpk.solve(problem, { msglev: glpk.GLP_MSG_OFF }).result.z;
    };
  },
  async highs() {
    const highs = await require("highs")();
    return ({ costs, rows, variables }) => {
      const sum = (terms: NumericTerms): string =>
        terms.map(([j, a]) => `${a < 0 ? "-" : "+"} ${Math.abs(a)} x${j}`).join(" ") || "0 x0";
      const text = [
        `Maximize\n z: ${sum(costs)}\nSubject To`,
        ...rows.map((row, i) => ` r${i}: ${sum(row.terms)} <= ${row.upper}`),
        "Bounds",
        ...variables.map(({ upper }, j) => ` 0 <= x${j} <= ${upper}`),
        `General\n ${variables.map((_, j) => `x${j}`).join(" ")}\nEnd`,
      ].join("\n");
      return () => highs.solve(text, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue;
    };
  },
  yalps: async () => (model) => {
    const problem = { ...byColumns(model), direction: "maximize", objective: "z", integers: true } as const;
    return () => yalps(problem).result;
  },
  "javascript-lp-solver": async () => (model) => {
    const solver = require("javascript-lp-solver");
    const ints = Object.fromEntries(model.variables.map((_, j) => [`x${j}`, 1]));
    const problem = { ...byColumns(model), opType: "max", optimize: "z", ints };
    return () => solver.Solve(problem).result;
  },
};

interface Columns {
  readonly constraints: Record<string, { max: number }>;
  readonly variables: Record<string, Record<string, number>>;
}

/** The shape that yalps and javascript-lp-solver share. Neither has bounds, so those become rows. */
function byColumns({ costs, rows, variables }: NumericModel): Columns {
  const columns: Columns = { constraints: {}, variables: {} };
  for (const [j, { upper }] of variables.entries()) {
    columns.variables[`x${j}`] = { [`u${j}`]: 1 };
    columns.constraints[`u${j}`] = { max: upper };
  }
  for (const [j, cost] of costs) columns.variables[`x${j}`].z = cost;
  for (const [i, { terms, upper }] of rows.entries()) {
    columns.constraints[`r${i}`] = { max: upper };
    for (const [j, a] of terms) columns.variables[`x${j}`][`r${i}`] = a;
  }
  return columns;
}
