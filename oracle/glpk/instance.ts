/** One instance of glpk.js. It can abort and it can hang, so only a worker or a child process imports this file. */
import GLPK, { type LP } from "glpk.js/node";
import type { Interval, NumericModel, NumericReply, NumericTerms } from "../answers/numeric.js";

type Glpk = Awaited<ReturnType<typeof GLPK>>;

export interface Instance {
  /** Throws GLPK's own message if it aborts. After that, or after an interruption, the instance is lost. */
  solve(model: NumericModel, limitMs?: number, chosen?: object): NumericReply;
}

export async function loadInstance(): Promise<Instance> {
  const printed: string[] = [];
  const { log, error } = console;
  // It binds these two as it loads, and takes no other place to print.
  console.log = console.error = (line: string): void => void (printed.length < 2 && printed.push(line));
  const glpk = await GLPK().finally(() => Object.assign(console, { log, error }));
  return {
    solve(model, limitMs, chosen) {
      printed.length = 0;
      try {
        return solve(glpk, model, limitMs, chosen);
      } catch (cause) {
        throw printed.length > 0 ? new Error(printed.join("; ")) : cause;
      }
    },
  };
}

function solve(glpk: Glpk, model: NumericModel, limitMs?: number, chosen?: object): NumericReply {
  const problem = translate(glpk, model);
  const options = { msglev: glpk.GLP_MSG_OFF, mipgap: 0, tmlim: limitMs && limitMs / 1000, ...chosen };
  const { status, z, vars } = glpk.solve(problem, options).result;
  if (status === glpk.GLP_OPT) {
    return { status: "optimal", objective: z, values: model.variables.map((_, j) => vars[`x${j}`]) };
  }
  if (status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  // "Undefined" covers both the time limit and an unbounded relaxation. Only the simplex without presolve tells which.
  const relaxed = glpk.solve({ ...problem, generals: [] }, { ...options, presol: false }).result.status;
  if (relaxed === glpk.GLP_NOFEAS) return { status: "infeasible" };
  return { status: relaxed === glpk.GLP_UNBND ? "infeasible-or-unbounded" : "undecided" };
}

function translate(glpk: Glpk, { sense, costs, variables, rows }: NumericModel): LP {
  const vars = (terms: NumericTerms): LP["objective"]["vars"] => terms.map(([j, coef]) => ({ name: `x${j}`, coef }));
  const subjectTo: LP["subjectTo"] = [];
  // GLPK gives up on limits that cross, so the upper one of such a pair becomes a row of its own.
  const uncross = (terms: NumericTerms, { lower, upper }: Interval): ReturnType<typeof limits> => {
    if (lower <= upper) return limits(glpk, lower, upper);
    addRow(terms, limits(glpk, -Infinity, upper));
    return limits(glpk, lower, Infinity);
  };
  const addRow = (terms: NumericTerms, bnds: ReturnType<typeof limits>): void =>
    void subjectTo.push({ name: `r${subjectTo.length}`, vars: vars(terms), bnds });
  for (const row of rows) addRow(row.terms, uncross(row.terms, row));
  const bounds = variables.map(({ lower, upper, integer }, j) => ({
    name: `x${j}`,
    // It gives up on a fractional bound of an integer variable too.
    ...uncross([[j, 1]], integer ? { lower: Math.ceil(lower), upper: Math.floor(upper) } : { lower, upper }),
  }));
  return {
    name: "model",
    objective: { name: "z", direction: sense === "max" ? glpk.GLP_MAX : glpk.GLP_MIN, vars: vars(costs) },
    subjectTo,
    // And it aborts on a problem without a column.
    bounds: bounds.length > 0 ? bounds : [{ name: "none", ...limits(glpk, 0, 0) }],
    generals: variables.flatMap(({ integer }, j) => (integer ? [`x${j}`] : [])),
  };
}

function limits(glpk: Glpk, lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === -Infinity) return ub === Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_UP, lb: 0, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
  return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
}
