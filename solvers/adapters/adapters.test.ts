/** The built-in adapters, against the real solvers. */

import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { solve as yalps } from "yalps";
import { DEFAULT_TOLERANCE, judgeReply } from "../../oracle/answers/judge.js";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { rational } from "../../problem/rational.js";
import { marketSplit } from "../trials/models.testkit.js";
import { findPackage } from "./adapter.js";
import { fit } from "./capabilities.js";
import { SOLVER_NAMES } from "./solver.js";
import { KNOWN, lacksProgram, lacksSolver, model, open, openFaulty } from "./solvers.testkit.js";

skipUnlessPosix();

async function verdict(solver, original, timeoutMs = 60_000) {
  const fitted = fit(original, solver.capabilities);
  if (fitted === null) return "skipped";
  const judgement = judgeReply(fitted, await solver.ask(fitted, { timeoutMs }), arbitrate(fitted), DEFAULT_TOLERANCE);
  return judgement.kind ?? judgement.verdict;
}

/** The solver, the problem, its verdict, and a timeout if it is to be reached. */
const FAULTS = [
  ["glpk.js", KNOWN.glpkAborts, "crash"],
  ["glpk.js", KNOWN.glpkErrs, "infeasible-point"],
  ["glpk.js", KNOWN.glpkHangs, "hang", 200],
  ["highs", KNOWN.highsErrs, "wrong-status"],
  ["yalps", KNOWN.parity, "no-answer"],
  ["yalps", model("max x; x <= 3 | x free"), "skipped"],
  ["javascript-lp-solver", KNOWN.parity, "hang", 200],
  ["glpsol", KNOWN.glpsolAborts, "crash"],
  ["glpsol", KNOWN.glpsolHangs, "hang", 200],
  ["cbc", KNOWN.cbcErrs, "suboptimal"],
  ["scip", model("max x; 6643945x <= 6643944"), "infeasible-point"],
];

describe.each(SOLVER_NAMES)("%s", (name) => {
  const absent = lacksSolver(name);

  test.skipIf(absent)("is given every shape of model, and is read rightly", async () => {
    const solver = await open({ kind: "built-in", name });
    expect(solver.version).toMatch(/^\d+\.\d/);
    const sound = [
      "max 7x + 10y - 100; -x + 3y <= 6; 7x + y <= 35",
      "min 0.1x + 3y + 0z; x + y = 4; 1 <= x - y <= 2.5 | 1 <= y <= 7",
      "max x + y; 3x + 3y <= 370370367 | y = 2",
      "max x; 2x = 1 | x <= 4",
      "max x; x >= 2; x <= 1",
      "max 0x; -5x - 3y = -7",
    ];
    for (const text of sound) expect(await verdict(solver, model(text)), text).toBe("right");
    expect(await verdict(solver, model("max x; x - y <= 1"))).toMatch(/right|no-answer/);
    if (name !== "yalps") expect(await verdict(solver, model("min x; 2x >= -7 | x free"))).toBe("right");
  });

  test.skipIf(absent)("shows the faults that it is known to have", async ({ skip }) => {
    const solver = await openFaulty(name, skip);
    for (const [, problem, expected, timeoutMs] of FAULTS.filter(([owner]) => owner === name)) {
      expect(await verdict(solver, problem, timeoutMs)).toBe(expected);
    }
  });
});

test.skipIf(lacksProgram("cbc"))("cbc gives 19712 where the optimum is 444", async ({ skip }) => {
  const solver = await openFaulty("cbc", skip);
  expect((await solver.ask(KNOWN.cbcErrs, { timeoutMs: 60_000 })).objective).toEqual(rational(19712n));
});

test.skipIf(lacksProgram("glpsol"))("glpsol rejects OBJSENSE", async ({ skip }) => {
  await openFaulty("glpsol", skip);
  const solver = await open({ kind: "command", command: "glpsol --freemps {mps}" });
  expect((await solver.ask(model("max x; x <= 1"), { timeoutMs: 60_000 })).message).toMatch(
    /code 1: MPS file processing error/,
  );
});

test('cbc\'s "Integer infeasible" is no answer once our time limit has passed', async () => {
  // It takes as long as it is told to for a maximum, and answers at once for a minimum.
  const script = `#!/bin/sh
    [ "$1" = -quit ] && exit
    grep -q Maximize "$1" && sleep "$9"
    echo "Integer infeasible - objective value 0" > "\${12}"`;
  const folder = scratch({ cbc: script });
  chmodSync(join(folder, "cbc"), 0o755);
  vi.stubEnv("PATH", `${folder}:${process.env.PATH}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const solver = await open({ kind: "built-in", name: "cbc" });
  expect(await solver.ask(model("max x; x <= 1"), { timeoutMs: 2400 })).toEqual({ status: "undecided" });
  expect(await solver.ask(model("min x; x <= 1"), { timeoutMs: 60_000 })).toEqual({ status: "infeasible" });
});

test("highs gets its limits on coefficients before it gets the model", async () => {
  const solver = await open({ kind: "built-in", name: "highs" });
  for (const text of [
    "max x; 2000000000000000x <= 4000000000000000",
    "max x; 0.0000000005x <= 0.00000100025 | x <= 9000",
  ]) {
    expect(await verdict(solver, model(text)), text).toBe("right");
  }
});

test("highs has a gap by default, and may not tell infeasible from unbounded", async () => {
  const highs = await findPackage("highs").require()();
  expect(highs.withModel((instance) => instance.options.get("mip_rel_gap"))).toBe(1e-4);
  const { Status } = highs.solve("Maximize\n x\nSubject To\n x - y <= 1\nGenerals\n x y\nEnd", { output_flag: false });
  expect(Status).toBe("Primal infeasible or unbounded");
});

test("yalps leaves out zeros, and can time out or cycle", () => {
  const problem = {
    direction: "maximize",
    objective: "z",
    constraints: { r: { max: 3 } },
    variables: { x: { z: 1, r: 2 }, y: { r: 1, z: -1 } },
    integers: true,
  };
  expect(yalps(problem).variables).toEqual([["x", 1]]);
  expect([{ maxIterations: 0 }, { maxPivots: 0 }].map((options) => yalps(problem, options).status)).toEqual([
    "timedout",
    "cycled",
  ]);
});

test("javascript-lp-solver puts the values beside the status", () => {
  const library = findPackage("javascript-lp-solver").require();
  const problem = { optimize: "z", opType: "max", constraints: { r: { max: 4 } }, variables: { x: { z: 3, r: 2 } } };
  expect((library.default ?? library).Solve(problem)).toEqual({ feasible: true, bounded: true, result: 6, x: 2 });
});

test("a missing package is named, with the way to install it", () => {
  expect(() => findPackage("highs", ["/index.js"])).toThrow("npm install --save-dev highs");
});

test("javascript-lp-solver is not blamed for being slow on a hard model", async () => {
  const solver = await open({ kind: "built-in", name: "javascript-lp-solver" });
  const hard = fit(marketSplit(30, 4).model, solver.capabilities);
  expect(await solver.ask(hard, { timeoutMs: 2400 })).toEqual({ status: "undecided" });
});
