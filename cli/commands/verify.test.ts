import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert } from "xmlbuilder2";
import { hasSharedModels, SHARED_MODELS, scratch } from "../../problem/files.testkit.js";
import { parseModel } from "../../problem/formats/index.js";
import { packageFile } from "../../problem/package-files.js";
import { junitXml } from "../../report/junit.js";
import { gomory } from "../cli.testkit.js";

const sum = (counts) => Object.values(counts).reduce((total, count) => total + count, 0);
const FAULTS = packageFile("fixtures/faults");
const EXAMPLE = "Maximize\n 7 x + 10 y\nSubject To\n -x + 3 y <= 6\n 7 x + y <= 35\nGenerals\n x y\nEnd\n";

describe("a random campaign", () => {
  test("passes, exercises every invariant, and accounts for every problem", () => {
    const { status, stderr, json } = gomory(["verify", "--runs", "220", "--seed", "1", "--json"]);
    const result = json();
    expect([status, stderr]).toEqual([0, ""]);
    expect(result).toMatchObject({ ok: true, seed: 1, problems: 220, runs: 880, failures: [] });
    expect(sum(result.oracle)).toBe(220);
    expect(result.oracle.agreed).toBeGreaterThan(170);
    const rare = Object.keys(result.checks).filter((id) => result.checks[id] < 220);
    expect(rare, "those of the mixed algorithm alone").toEqual(["cuts-hold-on-both-sides", "source-is-integer"]);
  });

  test.each([
    [["--runs", "40", "--max-cycles", "2"], "which is over 5%"],
    [["--runs", "2", "--max-cycles", "1"], "never exercised: "],
    [["--runs", "200", "--max-cycles", "18"], "runs of all-integer/largest are undecided"],
    [["--runs", "2", "--shard", "3/3"], "no problem was checked; use fewer shards"],
  ])("is undecided with %j", (args, doubt) => {
    const { status, json } = gomory(["verify", "--seed", "1", "--json", "--oracle-rate", "0", ...args]);
    expect(json().doubts.join()).toContain(doubt);
    expect([status, json().ok]).toEqual([3, false]);
  });

  test("asks glpk.js about the given share", () => {
    const args = [
      "--seed",
      "1",
      "--runs",
      "200",
      "--family",
      "knapsack",
      "--algorithm",
      "fractional",
      "--oracle-rate",
      "0.25",
    ];
    const { oracle, runs } = gomory(["verify", "--json", ...args]).json();
    expect(runs).toBe(400);
    expect(oracle.skipped).toBeGreaterThan(125);
    expect(oracle.skipped).toBeLessThan(175);
  });
});

describe("files", () => {
  test("glpk.js's wrong optimum is a finding about glpk.js, and no failure", () => {
    const cwd = scratch({
      "a.lp": "Maximize\n x\nSubject To\n 1000000 x - y <= 0\n y <= 999999\nGenerals\n x y\nEnd\n",
    });
    const { status, json } = gomory(["verify", "a.lp", "--json"], { cwd });
    expect(json()).toMatchObject({ ok: true, oracle: { wrong: 1 }, oracleFindings: [{ kind: "wrong" }] });
    expect(json().files[0].runs.map(({ objective }) => objective)).toEqual(["0", "0", "0", "0"]);
    expect(status).toBe(0);
  });

  test("one variant's answer is enough, and none is undecided", () => {
    const cwd = scratch({ "a.lp": EXAMPLE });
    const enough = gomory(["verify", "a.lp", "--max-cycles", "5", "--json"], { cwd });
    expect(enough.json().undecided).toBeGreaterThan(0);
    expect(enough.status).toBe(0);
    const none = gomory(["verify", "a.lp", "--max-cycles", "1"], { cwd });
    expect(none.stdout).toContain("no variant decided a.lp");
    expect(none.status).toBe(3);
  });

  test("--time ends the runs on a file", () => {
    const cwd = scratch({
      "a.lp": "Maximize\n x\nSubject To\n x - 1e12 y <= 0\n x + 1e12 y <= 1e12\nGenerals\n x y\nEnd\n",
    });
    const args = ["--algorithm", "fractional/drop", "--max-cycles", "1e15", "--time", "1.5", "--json"];
    const { status, json } = gomory(["verify", "a.lp", ...args], { cwd });
    expect([status, json().failures, json().doubts]).toEqual([3, [], [expect.stringContaining("raise --time")]]);
  });

  test.skipIf(!hasSharedModels)("stein9 passes", () => {
    const { files, ok } = gomory(["verify", join(SHARED_MODELS, "public/stein9.mps"), "--json"]).json();
    expect([ok, ...files[0].runs.map(({ objective }) => objective)]).toEqual([true, "5", "5", "5", "5"]);
  });
});

describe("--rules", () => {
  const withRules = (rules, ...args) => {
    const cwd = scratch({ "my rules.mjs": rules });
    return {
      cwd,
      ...gomory(["verify", "--rules", "my rules.mjs", "--seed", "1", "--runs", "60", "--oracle-rate", "0", ...args], {
        cwd,
      }),
    };
  };

  test("a wrong variant is shown shrunk, at its cycle, with a command that replays it", () => {
    const rules = 'export default { base: "all-integer/smallest", lambda() { console.log("noise"); return 1; } };';
    const { cwd, status, json } = withRules(rules, "--json", "--out", "out", "--junit", "junit.xml");
    const failure = json().failures.find(({ kind }) => kind === "pivot-is-minus-one");
    expect(status).toBe(1);
    expect(failure).toMatchObject({ variables: 1, constraints: 1, message: "pivot element: expected -1, found -2" });
    expect(failure.replay).toBe(`gomory verify --seed 1 --problem ${failure.problem} --rules 'my rules.mjs'`);

    const replayed = gomory(["verify", "--seed", "1", "--problem", `${failure.problem}`, "--rules", "my rules.mjs"], {
      cwd,
    });
    expect(replayed.stdout).toContain(failure.lp.trimEnd().replace(/^/gm, "    "));
    expect(replayed.stdout).toMatch(/Cycle \d: cut from row \d, λ = 1[\s\S]*\[-2\][\s\S]*After \d cycle/);

    const saved = readdirSync(join(cwd, "out")).find((name) => name.startsWith("pivot-is-minus-one"));
    expect(parseModel(readFileSync(join(cwd, "out", saved), "utf8")).model).toEqual(parseModel(failure.lp).model);
    expect(readFileSync(join(cwd, "junit.xml"), "utf8")).toContain(
      '<failure message="pivot element: expected -1, found -2">',
    );
  });

  test("a variant that does not finish a file does not pass on the textbook's run", () => {
    const args = ["three-binaries.lp", "--rules", "dantzig.mjs", "--max-cycles", "100"];
    const { status, json } = gomory(["verify", ...args, "--oracle-rate", "0", "--json"], { cwd: FAULTS });
    expect([status, json().doubts]).toEqual([
      3,
      [expect.stringContaining("your variant did not decide three-binaries")],
    ]);
    expect(json().unfinished).toMatchObject([{ variant: "your variant", replay: `gomory verify ${args.join(" ")}` }]);
  });

  test("the smallest unfinished runs are named, and none is a tie or goes unsaid in the comparison", () => {
    const args = ["--seed", "1", "--runs", "40", "--family", "tight", "--max-cycles", "6", "--oracle-rate", "0"];
    const { json } = gomory(["verify", "--rules", "deepest.mjs", ...args, "--json"], { cwd: FAULTS });
    const { unfinished, comparison, variants } = json();
    const { fewer, same, more, neither, ownUnfinished } = comparison.tight;
    expect([fewer + same + more + neither, neither > 0]).toEqual([40, true]);
    expect(ownUnfinished).toBe(variants["your variant"].tight.undecided);
    expect(unfinished.map(({ variant }) => variant).slice(2, 4)).toEqual(["your variant", "fractional/drop"]);
    expect(unfinished[0]).toMatchObject({ endless: false, variables: 2, lp: expect.stringMatching(/^Maximize/) });
    expect(gomory(unfinished[0].replay.split(" ").slice(1), { cwd: FAULTS }).status).toBe(3);
  });

  test("the textbook's own rules tie with it on every problem", () => {
    const { status, json } = withRules('export default { base: "fractional/keep" };', "--json");
    expect(sum(Object.values(json().comparison).map(({ same }) => same))).toBe(60);
    expect(status).toBe(0);
  });

  test.each([
    [
      'export default { base: "fractional/drop",\n cut() { throw new Error("oops"); } };',
      1,
      "the rule cut threw Error: oops (my%20rules.mjs:2)",
    ],
    [
      'export default { base: "all-integer/largest", lambda: () => 2.5 };',
      1,
      "returned 2.5, where it needs exact numbers",
    ],
    ['export default { base: "fractional/drop", cut() { for (;;); } };', 1, "a rule did not return on this problem"],
    ["for (;;);", 2, "my rules.mjs: the module did not load: no progress"],
    ["export default {", 2, "my rules.mjs: the module did not load: SyntaxError"],
    ['export default { base: "fractional/drop", lambda() {} };', 2, "'lambda' is no rule of the fractional algorithm"],
  ])("%j gets a clear report", (rules, status, message) => {
    const outcome = withRules(rules, "--workers", "1", "--timeout", rules.includes("for (;;)") ? "1" : "60");
    expect(outcome.stdout + outcome.stderr).toContain(message);
    expect(outcome.stdout + outcome.stderr).not.toMatch(/\n\s+at /);
    expect(outcome.status).toBe(status);
  });
});

test.each([
  [["--family", "knapsak"], "Did you mean 'knapsack'?"],
  [["--rnus", "5"], "Did you mean --runs?"],
  [["--runs", "1.5"], "whole number"],
  [["--shard", "0/2", "--seed", "1"], "I from 1 to N"],
  [["--shard", "1/2"], "--shard needs --seed"],
  [["--runs", "1e9", "--junit", "no/such/folder.xml"], "no/such/folder.xml"],
  [["absent.lp"], "absent.lp"],
])("verify %j is refused in one message", (args, message) => {
  const { status, stdout, stderr } = gomory(["verify", ...args], { cwd: scratch() });
  expect(stderr).toContain(message);
  expect(stderr.trimEnd().split("\n").length).toBeLessThanOrEqual(2);
  expect([status, stdout]).toEqual([2, ""]);
});

test("GOMORY_WORKERS stands for --workers, which overrides it", () => {
  const env = { ...process.env, GOMORY_WORKERS: "many" };
  expect(gomory(["verify"], { env })).toMatchObject({ status: 2, stderr: expect.stringContaining("GOMORY_WORKERS") });
  const args = ["--workers", "1", "--seed", "1", "--runs", "1", "--family", "knapsack", "--oracle-rate", "0"];
  expect(gomory(["verify", ...args], { env }).status).toBe(0);
});

test("names stay text in JUnit XML", () => {
  const name = `</failure><a b="&lt;&#65;">]]>&`;
  const xml = junitXml("suite", 1, [{ name, outcome: "failure", message: `${name}\u0001`, details: name }]);
  const escaped = "&lt;/failure&gt;&lt;a b=&quot;&amp;lt;&amp;#65;&quot;&gt;]]&gt;&amp;";
  expect(xml).toContain(`name="${escaped}"`);
  expect(xml).toContain(`message="${escaped}\\u{1}">${escaped.replaceAll("&quot;", '"')}</failure>`);
  expect(Object.keys(convert(xml, { format: "object" }).testsuites.testsuite.testcase)).toEqual([
    "@classname",
    "@name",
    "failure",
  ]);
});

// Node aborts if a thread is ended in the middle of such a call, as a worker that is still loading may be.
test.skipIf(!process.allowedNodeEnvironmentFlags.has("--trace-require-module"))(
  "no worker requires an ES module",
  () => {
    const env = { ...process.env, NODE_OPTIONS: "--trace-require-module=all" };
    const args = ["verify", "--seed", "1", "--runs", "1", "--family", "knapsack"];
    expect(gomory(args, { env })).toMatchObject({ status: 0, stderr: "" });
  },
);
