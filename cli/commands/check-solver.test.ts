import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { expectEnded, lacksProgram } from "../../solvers/adapters/solvers.testkit.js";
import { gomory, MAIN } from "../cli.testkit.js";
import { PYTHON_SOLVER, plantedModule } from "../solvers/planted.testkit.js";

skipUnlessPosix();

const check = (cwd, line, ...more) =>
  gomory(["check", "solver", "--workers", "1", ...line.split(" "), ...more], { cwd });
const KNAPSACK = "max\n obj: 3 x + 2 y\nst\n r: x + y <= 3\nbounds\n x <= 2\n y <= 2\ngenerals\n x y\nend\n";

test("failures are grouped by kind, shrunk, proved, saved and replayed, and shards merge to the same", () => {
  const fault = `
    if (status === "infeasible" && problem.constraints.length > 1) answer.status = "unbounded";
    if (status === "optimal" && point.some((value) => value.numerator > 5n)) answer.objective = "-1/7";`;
  const cwd = scratch({ "my solver.mjs": plantedModule(fault) });
  const campaign = (line) => check(cwd, `--runs 60 --seed 1 --json ${line}`, "--module", "my solver.mjs");
  const run = campaign("--out out --junit junit.xml");
  const { ok, problems, oracle, failures, outcomes } = run.json();
  expect([run.status, ok, problems, oracle.agreed + oracle.wrong]).toEqual([1, false, 60, 60]);
  expect(failures).toMatchObject([
    { kind: "wrong-status", variables: 1, constraints: 2, minimal: true, answer: { status: "infeasible" } },
    { kind: "objective-mismatch", variables: 1, minimal: true, answer: { status: "optimal" } },
  ]);
  expect(readFileSync(join(cwd, "junit.xml"), "utf8")).toContain('failures="2"');

  const [{ file, replay }] = failures;
  expect(readFileSync(join(cwd, file), "utf8")).toContain(
    `\\ Right answer: the model has no integer point\n\\ Replay: ${replay}\n`,
  );
  expect(gomory(["check", "certificate", file.replace(/lp$/, "vipr"), "--problem", file], { cwd }).status).toBe(0);
  const replayed = spawnSync("sh", ["-c", `gomory() { "$0" "$MAIN" "$@"; }; ${replay} --json`, process.execPath], {
    cwd,
    env: { ...process.env, MAIN },
  });
  expect(JSON.parse(`${replayed.stdout}`).outcomes["wrong-status"]).toBe(1);

  for (const shard of ["1/2", "2/2"]) campaign(`--out shards --shard ${shard}`);
  const merged = gomory(["merge", "shards", "--json"], { cwd }).json();
  expect([merged.outcomes, merged.failures.map(({ lp }) => lp)]).toEqual([outcomes, failures.map(({ lp }) => lp)]);
});

test("a baseline lets known failures pass, but not a new crash, nor an old kind on a problem that passed", () => {
  const old = 'if (status === "unbounded") answer.status = "infeasible";';
  const cwd = scratch({ "solver.mjs": plantedModule(old) });
  const campaign = (line) =>
    check(cwd, `--module solver.mjs --family unbounded --runs 20 --baseline known.json --json ${line}`);
  expect(campaign("--seed 1 --update-baseline").status).toBe(0);
  expect(campaign("--seed 2").json()).toMatchObject({ ok: true, failures: [], known: [{ kind: "wrong-status" }] });

  const fresh =
    'if (status === "optimal") answer.status = "infeasible"; if (status === "infeasible") answer.status = "lost";';
  writeFileSync(join(cwd, "solver.mjs"), plantedModule(old + fresh));
  const run = campaign("--seed 1");
  expect([run.status, run.json().failures]).toMatchObject([
    1,
    [{ kind: "wrong-status", regressed: true }, { kind: "crash" }],
  ]);
});

test.skipIf(lacksProgram("python3"))("a Python script with a planted fault is caught", () => {
  const cwd = scratch({ "solver.py": PYTHON_SOLVER, "model.lp": KNAPSACK });
  // A version manager's shim would take ten times as long as Python itself.
  const python = `${spawnSync("python3", ["-c", "import sys; print(sys.executable)"]).stdout}`.trim();
  const run = check(
    cwd,
    "model.lp --twins 0 --lacks unbounded-variables,equations",
    "--command",
    `'${python}' -S solver.py {json}`,
  );
  expect([run.status, run.stderr]).toEqual([1, ""]);
  expect(run.stdout).toMatch(/Failure: suboptimal.*is feasible and gives.*Shrunk to 1 variable and 1 row/s);
});

test("a solver that never answers has not failed, and has not passed", () => {
  const run = check(scratch(), "--runs 3 --json --command", `echo '{"status": "undecided"}' # {lp}`);
  expect([run.status, run.json()]).toMatchObject([3, { ok: false, failures: [], oracle: { noAnswer: 3 } }]);
});

test("nor has one that seldom answers, and its shards do not merge with those of a later version", () => {
  const cwd = scratch({
    "s.mjs": plantedModule('if (globalThis.tired) return { status: "undecided" }; globalThis.tired = true;'),
  });
  const shard = (part) =>
    check(cwd, `--module s.mjs --family knapsack --runs 8 --seed 1 --json --out out --shard ${part}`);
  const run = shard("1/2");
  expect([run.status, run.json()]).toMatchObject([
    3,
    { ok: false, failures: [], outcomes: { right: 1, "no-answer": 3 } },
  ]);
  writeFileSync(join(cwd, "s.mjs"), plantedModule());
  expect(shard("2/2").status).toBe(0);
  expect(gomory(["merge", "out"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("mismatched shard: its code"),
  });
});

test("--update-baseline replaces nothing but a baseline", () => {
  const cwd = scratch({ "config.json": '{"a": 1}' });
  const run = check(cwd, "glpk.js --runs 1 --baseline config.json --update-baseline");
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("config.json")]);
  expect(readFileSync(join(cwd, "config.json"), "utf8")).toBe('{"a": 1}');
});

test.each(["SIGINT", "SIGKILL"])("%s leaves no process and no file of the solver's behind", async (signal) => {
  const cwd = scratch();
  const line = "trap '' INT TERM; sleep 600 & echo {lp} > path; echo $$ $! > ids; mv ids pids; wait";
  const child = spawn(
    process.execPath,
    [MAIN, "check", "solver", "--command", line, "--workers", "1", "--seed", "7", "--timeout", "600"],
    { cwd },
  );
  const output = text(child.stdout);
  await vi.waitFor(() => readFileSync(join(cwd, "pids")), { timeout: 60_000 });
  child.kill(signal);
  const [code] = await once(child, "exit");
  await expectEnded(join(cwd, "pids"));
  await vi.waitFor(() => expect(existsSync(readFileSync(join(cwd, "path"), "utf8").trim())).toBe(false), {
    timeout: 20_000,
  });
  if (signal === "SIGINT") expect([code, await output]).toEqual([130, expect.stringContaining("seed 7, interrupted")]);
});

test.each([
  ["hihgs", "Did you mean 'highs'?"],
  ["cbc --module m.mjs", "only one solver"],
  ["cbc", "apt-get install coinor-cbc"],
])("check solver %s is bad usage", (line, message) => {
  const run = gomory(["check", "solver", ...line.split(" ")], { env: { PATH: "/nowhere" } });
  expect([run.status, run.stdout, run.stderr]).toEqual([2, "", expect.stringContaining(message)]);
});
