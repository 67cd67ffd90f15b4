import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, vi } from "vitest";
import { isPosix, lacksProgram } from "../../problem/files.testkit.js";
import { parseModel } from "../../problem/formats/index.js";
import { assumeInteger } from "../../problem/model.js";
import { isProgram, openSolver, type Solver } from "./solver.js";

/** An integer model from `max x; x - y <= 3; …`. Parts after a `|` are bounds. */
export function model(text: string) {
  return assumeInteger(mixedModel(text));
}

/** The same, where only the variables named are integer. */
export function mixedModel(text: string, integers = "") {
  const [main, bounds = ""] = text.split("|");
  const [objective, ...rows] = main.split(";");
  const lines = [objective.replace(" ", "\n obj: "), "st", ...rows.map((row, i) => ` r${i + 1}: ${row}`)];
  return parseModel([...lines, "bounds", ...bounds.split(";"), "generals", ` ${integers}`, "end"].join("\n")).model;
}

/** Problems on which solvers are known to fail. */
export const KNOWN = {
  glpkAborts: model("max x - y; -4x - 2y <= 3; -2x + 3y <= -1; 3x - y <= -2; 2y <= -3"),
  glpkHangs: model("max y - z; -x + y <= 0; x - z <= -1; -y + z <= -1"),
  glpkErrs: model("max x; 1000000x - y <= 0; y <= 999999"),
  parity: model("min x + y; 2x - 2y = 1"),
  glpsolHangs: model("min 0x; x - y >= 0.9; x - y <= 0.8"),
  glpsolAborts: model("min 0x; x - 1.0001y >= 0.9; x - y <= 0.8"),
  highsErrs: model("min x + y; x + y <= 1 | x >= 0.5; y >= 0.5"),
  cbcErrs: model("min 9856x + 444y; x + y <= 5; 0.63x + 1.27y <= 1.28; 0.63x + 1.27y >= 0.65"),
};

/** The versions that have those faults. Another may have mended them, so a test that needs one skips it. */
const FAULTY_VERSIONS = {
  "glpk.js": "5.0.0",
  highs: "1.15.4",
  yalps: "0.6.4",
  "javascript-lp-solver": "1.0.3",
  glpsol: "5.0",
  cbc: "2.10.8",
  scip: "10.1.0",
};

export async function openFaulty(name, skip): Promise<Solver> {
  const solver = await open({ kind: "built-in", name });
  skip(solver.version !== FAULTY_VERSIONS[name], `the faults are those of ${name} ${FAULTY_VERSIONS[name]}`);
  return solver;
}

export { lacksProgram };

export function lacksSolver(name): boolean {
  // Even CI has SCIP only where it can be installed.
  if (name === "scip") return !isPosix || spawnSync("sh", ["-c", "command -v scip"]).status !== 0;
  return !isPosix || (isProgram(name) && lacksProgram(name));
}

export async function open(source, megabytes = 2048): Promise<Solver> {
  const solver = await openSolver({ source, capabilities: { exact: false, lacks: [] }, megabytes });
  onTestFinished(() => solver.close());
  return solver;
}

/** A process that has ended but is not yet reaped does not count. */
function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
  } catch {
    return false;
  }
}

/** Waits for the processes whose ids are in the file to end. */
export async function expectEnded(file: string): Promise<void> {
  const pids = readFileSync(file, "utf8").trim().split(/\s+/).map(Number);
  expect(pids[0]).toBeGreaterThan(1);
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), { timeout: 20_000 });
}
