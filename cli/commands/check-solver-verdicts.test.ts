/** Who is blamed, and what earns a pass. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { writeModel } from "../../problem/formats/index.js";
import { packageFile } from "../../problem/package-files.js";
import { model, openFaulty } from "../../solvers/adapters/solvers.testkit.js";
import { fingerprint } from "../../solvers/trials/baseline.js";
import { gomory } from "../cli.testkit.js";
import { plantedModule } from "../solvers/planted.testkit.js";

const fault = (name) => packageFile(`fixtures/faults/${name}`);
const check = (cwd, line, module, ...files) =>
  gomory(["check", "solver", "--json", ...line.split(" "), "--module", module, ...files], { cwd });
const lp = (text) => writeModel(model(text), "lp");
const baseline = (known, passed = "") => JSON.stringify({ format: "gomory-baseline/1", known, passed });

test("a long optimum does not excuse a wrong status, and the failure says what the solver got", () => {
  const cwd = scratch();
  const files = ["large-optimum.lp", "no-point.lp"].map(fault);
  const run = check(cwd, "--twins 0 --out out", fault("always-infeasible.mjs"), ...files);
  const [{ kind, statement, file }] = run.json().failures;
  expect([run.status, kind, statement]).toEqual([1, "wrong-status", `${files[0]}, as it stands; shrunk from there`]);
  expect(readFileSync(join(cwd, file), "utf8")).toContain(`\\ Given: ${statement}`);
});

test("a solver with no right answer does not pass under a baseline, and gets none written", () => {
  const cwd = scratch({ "known.json": baseline(["crash: licence file not found"]) });
  for (const line of ["--baseline known.json", "--baseline new.json --update-baseline"]) {
    const run = check(cwd, `--runs 2 --seed 1 --family knapsack ${line}`, fault("always-throws.mjs"));
    expect([run.status, run.json().doubts]).toEqual([3, [expect.stringContaining("not one answer was right")]]);
  }
  expect(existsSync(join(cwd, "new.json"))).toBe(false);
});

test("a status that turns on rounding is no fault and no pass", () => {
  const cwd = scratch({ "m.lp": lp("max x; 0.1x = 0.3") });
  const run = check(cwd, "--twins 0", fault("always-infeasible.mjs"), "m.lp", fault("no-point.lp"));
  expect([run.status, run.json().doubts]).toEqual([3, [expect.stringMatching(/m.lp.*--lacks fractions/)]]);
});

test("our cap on output is no fault and no pass, unless the baseline knows it", () => {
  const cwd = scratch({
    "s.mjs": plantedModule('while (status === "optimal") console.log("x".repeat(1e5));'),
    "known.json": baseline(["crash: it printed more than MB for one problem"]),
  });
  const run = (line) => check(cwd, line, "s.mjs", fault("decimals.lp"), fault("no-point.lp"));
  expect(run("--twins 0").json()).toMatchObject({
    ok: false,
    failures: [],
    doubts: [expect.stringContaining("print less")],
  });
  expect(run("--twins 0 --baseline known.json").status).toBe(0);
});

test("a baseline that knows a file by its scaled statement sees a step back on that statement alone", () => {
  const solver = (wrong) =>
    plantedModule(`if (${wrong}) answer.status = "infeasible";`).replace("exact = true", "exact = false");
  const cwd = scratch({
    "m.lp": lp("max x; 0.1x <= 0.55"),
    "known.json": baseline(["wrong-status"], fingerprint(model("max x; 2x <= 11"))),
    "same.mjs": solver("problem.constraints[0]?.upper === 0.55"),
    "worse.mjs": solver("true"),
  });
  const run = (module) => check(cwd, "--twins 0 --baseline known.json", module, "m.lp", fault("no-point.lp")).json();
  expect([run("same.mjs"), run("worse.mjs")]).toMatchObject([{ ok: true }, { failures: [{ regressed: true }] }]);
});

test("a failure that a new process does not repeat is called erratic", () => {
  const cwd = scratch({
    "s.mjs": plantedModule('if (globalThis.used) answer.status = "infeasible"; globalThis.used = true;'),
    "m.lp": lp("max x; x <= 1"),
  });
  const run = check(cwd, "--twins 0 --workers 1", "s.mjs", fault("no-point.lp"), "m.lp");
  expect(run.json().failures).toMatchObject([{ kind: "wrong-status", erratic: true, shrunk: false }]);
});

test("a shard without a problem is no pass", () => {
  const run = check(scratch(), "--runs 1 --seed 1 --shard 2/2 --out out", fault("always-throws.mjs"));
  expect([run.status, run.json().problems]).toEqual([3, 0]);
});

test("javascript-lp-solver calls a feasible mixed model infeasible", async ({ skip }) => {
  await openFaulty("javascript-lp-solver", skip);
  const run = gomory(["check", "solver", "javascript-lp-solver", fault("report-24.lp"), "--twins", "0", "--json"]);
  expect([run.status, run.json().failures]).toMatchObject([1, [{ kind: "wrong-status", minimal: true }]]);
});

test("a user's solver meets a continuous variable only if it asks", () => {
  const cwd = scratch({
    "s.mjs": plantedModule('if (!problem.variables.every(({ integer }) => integer)) answer.status = "undecided";'),
  });
  const met = (line) => check(cwd, `--runs 40 --seed 1 --workers 1${line}`, "s.mjs").json().outcomes["no-answer"];
  expect([met(""), met(" --family mixed,linear"), met(" --family all") > 0]).toEqual([0, 40, true]);
});
