import { expect, test } from "vitest";
import { sparseModel } from "../guided/guides.testkit.js";
import { programOf } from "../program.js";
import { solveRelaxation } from "./relaxation.js";
import { sparseBasis } from "./sparse.js";

const tick = () => {};

test("it has the determinant and the solutions of the whole inverse", () => {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) {
    const program = programOf(sparseModel(seed, { n: 24, m: 24, mixed: true }));
    const { basis } = solveRelaxation(program, tick);
    if (basis === undefined) continue;
    const sparse = sparseBasis(program, basis.rows, basis.columns, tick);
    const sides = basis.rows.map((f) => BigInt(f - 30));
    const all = (each) => [each.determinant, each.solve(sides), each.solveTransposed(sides)];
    expect(all(sparse)).toEqual(all(basis));
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});

test("of dependent rows it keeps one", () => {
  const program = programOf(sparseModel(1));
  const twice = { ...program, forms: program.forms.with(21, program.forms[20]) };
  const { rows, columns } = sparseBasis(twice, [20, 21], program.forms[20].support, tick);
  expect([rows.length, columns.length]).toEqual([1, 1]);
});
