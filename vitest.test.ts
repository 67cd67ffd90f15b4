import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { assertSolver } from "./cli/solvers/assert.js";
import { scratch, skipUnlessPosix } from "./problem/files.testkit.js";
import { packageFile } from "./problem/package-files.js";
import { testSolver } from "./vitest.js";

skipUnlessPosix();

testSolver("yalps solves small knapsacks", {
  solver: "yalps",
  family: ["knapsack"],
  runs: 3,
  workers: 1,
  lacks: [],
  exact: false,
});

test("a TypeScript solver that is wrong fails the test, with the shrunk model", async () => {
  const folder = scratch({ "solver.ts": 'export const solve = (): { status: string } => ({ status: "infeasible" });' });
  symlinkSync(packageFile("node_modules"), join(folder, "node_modules"));
  const failure = assertSolver({ module: pathToFileURL(join(folder, "solver.ts")), runs: 5, workers: 1 });
  await expect(failure).rejects.toThrow(/wrong-status.*is.*Shrunk to 1 variable.*seed 1/s);
});

test("options reach the command", async () => {
  const failure = assertSolver({ solver: "yalps", relative: false, options: { checkCycles: true, maxPivots: "many" } });
  await expect(failure).rejects.toThrow("yalps does not take --option maxPivots=many");
});
