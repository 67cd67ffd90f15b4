/** `gomory/vitest`: `gomory check solver` as a test in your own suite. */
import { test } from "vitest";
import { assertSolver, type SolverTestOptions } from "./cli/solvers/assert.js";

export type { SolverTestOptions } from "./cli/solvers/assert.js";
export type { Solve, SolverProblem } from "./solvers/adapters/module.js";
export type { Separate } from "./solvers/adapters/separation.js";
export type { Solution } from "./solvers/adapters/stated.js";

/** Adds a test that fails, with the shrunk model and its evidence, unless the solver passes. */
export function testSolver(name: string, options: SolverTestOptions): void {
  // The campaign has limits of its own, on each answer and on the whole.
  test(name, { timeout: 0 }, async ({ expect, signal }) => {
    expect(await assertSolver(options, signal)).toMatch("PASSED");
  });
}
