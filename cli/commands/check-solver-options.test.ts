import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { writeModel } from "../../problem/formats/index.js";
import { KNOWN, lacksSolver, model, openFaulty } from "../../solvers/adapters/solvers.testkit.js";
import { gomory } from "../cli.testkit.js";
import { plantedModule } from "../solvers/planted.testkit.js";

skipUnlessPosix();

const run = (cwd, line, ...more) => gomory([...line.split(" "), ...more, "--json"], { cwd });
const check = (cwd, line, ...more) => run(cwd, `check solver --workers 1 ${line}`, ...more);
const replay = (cwd, failure) => run(cwd, failure.replay.replace("gomory ", "")).json().failures;
const SMALL = writeModel(model("max x; 2x <= 7"), "lp");

/** Its cuts are wrong together with its scaling, unless it is told to be safe. */
const FAULTY = plantedModule(`
  const { cuts, scale, safe } = problem.options;
  answer.nodes = 3;
  if (cuts === "wild" && scale === "on" && safe !== "on" && status === "optimal") answer.status = "infeasible";`);

test("a failure has the fewest options that show it and those that cure it, and its replay has the first", () => {
  const cwd = scratch({ "s.mjs": FAULTY });
  const choices = "cuts=wild cuts=tame scale=on safe=on seed=1 log=on".replaceAll(/\S+/g, "--option $&");
  const { failures, depth } = check(
    cwd,
    `--module s.mjs --family knapsack --runs 80 --seed 1 --vary-options ${choices}`,
  ).json();
  const options = { cuts: "wild", scale: "on" };
  expect(failures).toMatchObject([{ kind: "wrong-status", variables: 1, cures: ["cuts=tame", "safe=on"] }]);
  expect([failures[0].options, depth.branching]).toEqual([options, 80]);
  expect(replay(cwd, failures[0])).toMatchObject([{ kind: "wrong-status", options, problem: failures[0].problem }]);
});

test("reduce drops the options that are not needed, and saves the rest with the model", () => {
  const cwd = scratch({ "s.mjs": FAULTY, "m.lp": SMALL });
  const reduced = run(cwd, "reduce m.lp --module s.mjs --option log=on --option cuts=wild --option scale=on").json();
  expect(readFileSync(join(cwd, "m.reduced.lp"), "utf8")).toContain("\\ Options: cuts=wild scale=on\n");
  expect(replay(cwd, reduced)).toMatchObject([{ kind: "wrong-status" }]);
});

test("a file is tried with each choice, and a baseline does not take that for a step back", () => {
  const fault = 'if (problem.options.b) answer.status = "infeasible";';
  const cwd = scratch({ "s.mjs": plantedModule(fault), "m.lp": SMALL });
  const line = "--module s.mjs m.lp --twins 0 --vary-options --option a=1 --option b=2";
  const { problems, failures } = check(cwd, line).json();
  expect([problems, failures]).toMatchObject([3, [{ replay: expect.stringContaining("--option b=2 m.lp --twins 0") }]]);
  check(cwd, `${line} --baseline known.json --update-baseline`);
  expect(check(cwd, `${line} --baseline known.json`).status).toBe(0);
});

test.each([
  ["--command", `test {options} = 'a=b c;' && echo '{"status": "infeasible"}' # {lp}`],
  ["--command", `grep -q '"options": {"a":"b c;"}' {json} && echo '{"status": "infeasible"}'`],
  [
    "--server",
    `while read -r line; do case $line in *'"options":{"a":"b c;"}'*) echo '{"status": "infeasible"}';; esac; done`,
  ],
])("an option reaches %s %s", (flag, command) => {
  const cwd = scratch({ "m.lp": writeModel(model("max x; 2x = 1"), "lp") });
  expect(check(cwd, "m.lp --twins 0", flag, command, "--option", "a=b c;").json().outcomes.right).toBe(1);
});

test.each([
  ["yalps --option presolve=off", "yalps does not take --option presolve=off: its options are precision,"],
  ["yalps --option precision", "It must be a name, = and a value"],
  ["yalps --option precision=1 --option precision=2", "more than one value"],
  ["--command solve{lp} --vary-options", "give each value to try as --option"],
  ["--command solve{lp} --option a=1", "the command needs {options}"],
])("check solver %s is bad usage", (line, message) => {
  expect(check(scratch(), line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.skipIf(lacksSolver("cbc"))("a fault of cbc's is laid at its preprocessing", async ({ skip }) => {
  await openFaulty("cbc", skip);
  const cwd = scratch({ "m.lp": writeModel(model("max x; 4000001x <= 3999997"), "lp") });
  const { stdout } = gomory("reduce m.lp --solver cbc --vary-options".split(" "), { cwd });
  expect(stdout).toMatch(/Size +row r1 is missed by .*Tolerances +NOT COVERED.*Goes away +with preprocess=off\n/s);
});

test("a failure that its own tolerances cover is shown apart from one that they do not", async ({ skip }) => {
  await openFaulty("glpk.js", skip);
  const cwd = scratch({ "a.lp": writeModel(KNOWN.glpkErrs, "lp"), "b.lp": writeModel(KNOWN.glpkAborts, "lp") });
  const { stdout } = gomory("check solver glpk.js a.lp b.lp --twins 0 --workers 1".split(" "), { cwd });
  expect(stdout).toContain("FAILED: crash, infeasible-point (within its own tolerances).");
});

test.skipIf(lacksSolver("scip"))(
  "scip is judged by a relative tolerance, unless that is turned off",
  async ({ skip }) => {
    await openFaulty("scip", skip);
    const cwd = scratch({ "m.lp": writeModel(model("max x; 6643945x <= 6643944"), "lp") });
    expect(check(cwd, "scip m.lp --twins 0").json()).toMatchObject({ ok: true, tolerated: 1 });
    expect(check(cwd, "scip m.lp --twins 0 --no-relative --time 3").json().failures).toMatchObject([
      { violation: { covered: true }, replay: expect.stringContaining("--no-relative") },
    ]);
  },
);
