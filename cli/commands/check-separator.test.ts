import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { gomory } from "../cli.testkit.js";

skipUnlessPosix();

const SOUND = readFileSync(packageFile("examples/separator.mjs"), "utf8");
/** Its vertex is x = 7/2, y = 0. */
const MODEL = "max\n obj: 2 x + y\nst\n r: 2 x + 2 y <= 7\ngeneral\n x y\nend\n";

const folder = (files = {}) => scratch({ "model.lp": MODEL, ...files });
const check = (cwd, ...words) => gomory(["check", "separator", ...words, "--json"], { cwd });
const onModel = (cwd, ...words) => check(cwd, "model.lp", "--twins", "0", ...words);
const printing = (text) => ["--command", `echo '${text}'`];

test("the sound separator passes, in shards that merge", () => {
  const cwd = folder({ "cuts.mjs": SOUND });
  const campaign = ["--module", "cuts.mjs", "--family", "general,unbounded,tight,mixed", "--runs", "24", "--seed", "1"];
  for (const shard of ["1/2", "2/2"]) check(cwd, ...campaign, "--shard", shard, "--out", "out");
  const merged = gomory(["merge", "out", "--json", "--junit", "cuts.xml", "--report", "cuts.html"], { cwd });
  const { problems, outcomes, cuts } = merged.json();
  expect([merged.status, problems, outcomes.valid + outcomes["no-cut"]]).toEqual([0, 24, 24]);
  expect(cuts.valid + cuts.tolerated).toBe(cuts.returned);
  expect(readFileSync(join(cwd, "cuts.xml"), "utf8")).toContain('name="invalid-cut"');
  expect(readFileSync(join(cwd, "cuts.html"), "utf8")).toContain("PASSED");
});

test("one that truncates where it should floor is caught, shrunk and replayed", () => {
  const cwd = folder({ "cuts.mjs": SOUND.replace("Math.floor", "Math.trunc") });
  const run = check(cwd, "--module", "cuts.mjs", "--runs", "2", "--seed", "1", "--out", "out");
  const [failure] = run.json().failures;
  expect(run.status).toBe(1);
  expect(failure).toMatchObject({ kind: "invalid-cut", variables: 1, constraints: 1, minimal: true });
  const again = check(cwd, ...failure.replay.split(" ").slice(3)).json().failures[0];
  expect([again.cut, again.point]).toEqual([failure.cut, failure.point]);
});

test("a server and a command get the problem and the vertex in one line", () => {
  const cwd = folder();
  const script = `while read -r line; do printf '%s\\n' "$line" >> seen; echo '[log]'; echo '[{"coefficients": [1, 1], "lower": null, "upper": 3}]'; done`;
  for (const way of ["--server", "--command"]) expect(onModel(cwd, way, script, "--option", "rounds=2").status).toBe(0);
  const [first, second] = readFileSync(join(cwd, "seen"), "utf8").trim().split("\n");
  expect(second).toBe(first);
  expect(JSON.parse(first)).toMatchObject({
    problem: { options: { rounds: "2" }, variables: [{ name: "x", integer: true, upper: null }, { name: "y" }] },
    vertex: { values: [3.5, 0], basis: { variables: ["basic", "lower"], constraints: ["upper"] } },
  });
});

test.each([
  ['[{"coefficients": {"y": 1}, "upper": "7/2"}]', 0, { cuts: { returned: 1, valid: 1, keepVertex: 1 } }],
  ['[{"coefficients": [1, 1], "upper": 2.9999999}]', 0, { cuts: { tolerated: 1, keepVertex: 0 } }],
  ['[{"coefficients": [2, 2], "upper": 5.999995}]', 1, { cuts: { invalid: 1 } }],
  ["[]", 3, { doubts: [expect.stringContaining("returned none")] }],
  ['[{"coefficients": [1, 1], "upper": Infinity}]', 3, { cuts: { returned: 0 } }],
  [
    '[{"coefficients": {"x": 1}, "upper": 3}, {"coefficients": {"x": 1}, "upper": 2}]',
    1,
    { cuts: { valid: 1, invalid: 1 } },
  ],
])("the cuts %s give the exit code %i", (text, status, json) => {
  const run = onModel(folder(), ...printing(text));
  expect(run.json()).toMatchObject(json);
  expect(run.status).toBe(status);
});

test.each([
  ["() => [{ coefficients: [1], rhs: 3 }]", "crash", "cut 1 cannot be read"],
  ["() => ({})", "crash", "an object, not a list of cuts"],
  ["() => { for (;;); }", "hang", "no answer in 0.3 s"],
])("%s is a %s", (source, kind, evidence) => {
  const cwd = folder({
    "cuts.mjs": `export const separate = ${source};`,
    "model.lp": "max\n obj: x\nst\n r: 2 x <= 1\ngeneral\n x\nend\n",
  });
  const { failures } = onModel(cwd, "--module", "cuts.mjs", "--timeout", "0.3").json();
  expect(failures).toMatchObject([{ kind, evidence: expect.stringContaining(evidence) }]);
});

test("a model with no fractional vertex checks nothing, and a separator must be named", () => {
  const cwd = folder({ "model.lp": MODEL.replace("7", "6"), "none.mjs": "export const solve = () => [];" });
  expect(onModel(cwd, ...printing("[]")).json().doubts).toEqual([expect.stringContaining("fractional vertex")]);
  expect(onModel(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("one of --module") });
  expect(onModel(cwd, "--module", "none.mjs")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"separate"'),
  });
});

/** Under `cuts=rash`, unless `safe=on`, it loses x = 3. */
const SETTABLE = `export const separate = ({ variables, options: { cuts, safe } }) =>
  [{ coefficients: { [variables[0].name]: 1 }, upper: cuts === "rash" && safe !== "on" ? 2.5 : 1e6 }];`;

test("a failure comes with the options that it needs, and with those that cure it", () => {
  const cwd = folder({ "cuts.mjs": SETTABLE });
  const options = ["rounds=2", "cuts=rash", "safe=on"].flatMap((word) => ["--option", word]);
  const { failures, problems, varied } = onModel(cwd, "--module", "cuts.mjs", "--vary-options", ...options).json();
  expect([problems, varied]).toEqual([4, 3]);
  expect(failures).toMatchObject([{ kind: "invalid-cut", options: { cuts: "rash" }, cures: ["safe=on"] }]);
  expect(failures[0].replay).toBe("gomory check separator --module cuts.mjs --option cuts=rash model.lp --twins 0");
});

test("a baseline lets known failures pass, but none on a problem that had none", () => {
  const cwd = folder({ "other.lp": MODEL.replace("7", "5") });
  const run = (upper, ...words) =>
    onModel(
      cwd,
      "other.lp",
      ...printing(`[{"coefficients": [1, 1], "upper": ${upper}}]`),
      "--baseline",
      "known.json",
      ...words,
    );
  expect(run(1, "--update-baseline")).toMatchObject({ status: 3, stderr: expect.stringContaining("did not write") });
  expect(run(2, "--update-baseline").status).toBe(0);
  expect(run(2).json()).toMatchObject({ ok: true, known: [{ kind: "invalid-cut", count: 1 }] });
  expect(run(1, "--time", "3").json().failures).toMatchObject([{ origin: "other.lp", regressed: true }]);
});

test("--relative allows a share of the cut's limit", () => {
  const words = [...printing('[{"coefficients": [2, 2], "upper": 5.999995}]'), "--relative"];
  expect(onModel(folder(), ...words).json()).toMatchObject({ ok: true, cuts: { tolerated: 1 } });
});
