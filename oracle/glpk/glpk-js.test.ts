/** The ways of glpk.js that instance.ts works around. Its aborts and hangs are in oracle.test.ts. */
import GLPK from "glpk.js/node";
import { expect, test } from "vitest";

const glpk = await GLPK();

/** max x, with x − y = side as the one row. */
function solve({
  bounds = [],
  integer = true,
  side = 0,
  factor = 1,
  type = glpk.GLP_FX,
  direction = glpk.GLP_MAX,
  ...options
}) {
  const vars = [
    { name: "x", coef: factor },
    { name: "y", coef: -factor },
  ];
  const problem = {
    name: "",
    objective: { direction, name: "z", vars: [{ name: "x", coef: 1 }] },
    subjectTo: [{ name: "r", vars, bnds: { type, lb: side, ub: side } }],
    bounds,
    generals: integer ? ["x", "y"] : [],
  };
  return glpk.solve(problem, { msglev: glpk.GLP_MSG_OFF, ...options }).result;
}

const between = (lb, ub) => [{ name: "x", type: glpk.GLP_DB, lb, ub }];

test("its statuses are numbered from 1", () => {
  const { GLP_UNDEF, GLP_FEAS, GLP_INFEAS, GLP_NOFEAS, GLP_OPT, GLP_UNBND } = glpk;
  expect([GLP_UNDEF, GLP_FEAS, GLP_INFEAS, GLP_NOFEAS, GLP_OPT, GLP_UNBND]).toEqual([1, 2, 3, 4, 5, 6]);
});

test("it solves synchronously", () => {
  expect(solve({ bounds: between(0, 3) })).toMatchObject({ status: 5, z: 3 });
});

test("at its time limit, which is in seconds, the status is undefined and z is 0", () => {
  expect(solve({ factor: 2, side: 1, direction: glpk.GLP_MIN, tmlim: 0.02 })).toMatchObject({ status: 1, z: 0 });
});

test.each([
  ["an unbounded integer problem", {}],
  ["a fractional bound on an integer", { bounds: between(0, 2.5) }],
  ["a row with a double bound whose ends are equal", { bounds: between(0, 3), type: glpk.GLP_DB }],
  ["an integer problem without presolve", { bounds: between(0, 3), presol: false }],
])("the status is undefined for %s", (_, options) => {
  expect(solve(options).status).toBe(1);
});

test("a linear program is called infeasible or unbounded only without presolve", () => {
  const statuses = (presol) => [
    solve({ integer: false, side: 5, bounds: between(0, 1), presol }).status,
    solve({ integer: false, presol }).status,
  ];
  expect(statuses(true)).toEqual([1, 1]);
  expect(statuses(false)).toEqual([4, 6]);
});
