import { expect, test } from "vitest";
import { matrixOf } from "../guided/doubles.js";
import { sparseModel } from "../guided/guides.testkit.js";
import { solveRelaxation } from "../linear/relaxation.js";
import { programOf } from "../program.js";
import { Simplex } from "./simplex.js";

// A wrong guide costs only time, so no test of answers would notice one.
test("it reaches the exact optimum: from nothing, after a trial, and from a stored basis", () => {
  const seen = { optimum: 0, refutation: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const stated = programOf(sparseModel(seed, { n: 50, m: 50, mixed: true }));
    const program = { ...stated, upper: stated.upper.map((limit, f) => limit ?? (f < stated.n ? 50n : null)) };
    const exact = solveRelaxation(program, () => {});
    if (exact.kind === "ray") continue;
    seen[exact.kind]++;
    const matrix = matrixOf(program);
    const simplex = new Simplex(matrix, () => {});
    const expectSolved = (pivots) => {
      expect(simplex.solve(matrix, -Infinity, pivots)).toBe(exact.kind === "optimum" ? "optimal" : "infeasible");
      if (exact.kind !== "optimum") return;
      expect(simplex.objective()).toBeCloseTo(
        Number((1000n * exact.values[program.objective]) / exact.basis.determinant) / 1000,
        1,
      );
    };
    expectSolved(500);
    if (exact.kind !== "optimum") continue;
    const basis = simplex.basis();
    const halved = { lower: matrix.lower, upper: matrix.upper.map((limit) => limit / 2) };
    simplex.mark();
    simplex.solve(halved, -Infinity, 15);
    simplex.rewind();
    expectSolved(1);
    simplex.solve(halved, -Infinity, 500);
    simplex.load(basis);
    expectSolved(1);
  }
  expect(Math.min(seen.optimum, seen.refutation)).toBeGreaterThan(3);
});
