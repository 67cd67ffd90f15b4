/** The sample Python solver as a server, against the same one started for each problem. */
import { spawnSync } from "node:child_process";
import { packageFile } from "../problem/package-files.js";
import { shellWord } from "../problem/shell-word.js";
import { gomory, SEED } from "./command.js";
import { figure, type Measurement, SKIPPED } from "./measurement.js";

const PROBLEMS = 1000;
const TARGET = 5;

/** A command gets a glpk.js model, from which this makes the fields that the solver reads. */
const ONCE = `
import json, sys
sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
from server import solve
model = json.load(open(sys.argv[2]))
names = model["generals"]
def dense(terms):
    by_name = {term["name"]: term["coef"] for term in terms}
    return [by_name.get(name, 0) for name in names]
def limits(b):
    return {"lower": b["lb"] if b["type"] in (2, 4, 5) else None, "upper": b["ub"] if b["type"] in (3, 4, 5) else None}
bounds = {b["name"]: limits(b) for b in model["bounds"]}
answer = solve({
    "sense": "max" if model["objective"]["direction"] == 2 else "min",
    "variables": [{"cost": cost, **bounds[name]} for name, cost in zip(names, dense(model["objective"]["vars"]))],
    "constraints": [{"coefficients": dense(row["vars"]), **limits(row["bnds"])} for row in model["subjectTo"]],
})
print(json.dumps({**answer, "values": dict(zip(names, answer.get("values", [])))}))`;

export function measure(): Measurement[] {
  const row = { measure: "problems a second with --server, against --command", target: `${TARGET} times` };
  // The interpreter itself, since a version manager's wrapper would make each start slower still.
  const { status, stdout } = spawnSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  if (status !== 0) return [{ ...row, value: `${SKIPPED}: no python3`, met: false }];
  const python = shellWord(stdout.trim());
  const rate = (...solver: string[]): number => {
    const flags = ["--lacks", "unbounded-variables,fractions", "--family", "knapsack,degenerate", "--workers", "1"];
    return (
      PROBLEMS / gomory("check", "solver", ...solver, ...flags, `--runs=${PROBLEMS}`, `--seed=${SEED}`).wallSeconds
    );
  };
  const server = rate("--server", `${python} ${shellWord(packageFile("examples/server.py"))}`);
  const command = rate("--command", `${python} -c ${shellWord(ONCE)} ${shellWord(packageFile("examples"))} {json}`);
  const value = `${figure(server / command)} times: ${figure(server)} against ${figure(command)}`;
  return [{ ...row, value, met: server >= TARGET * command }];
}
