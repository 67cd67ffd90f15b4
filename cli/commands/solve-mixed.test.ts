import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasSharedModels, SHARED_MODELS, scratch } from "../../problem/files.testkit.js";
import { gomory } from "../cli.testkit.js";

const ROWS = "max 10y + 7x\nst\n r1: -x + 3y <= 6\n r2: 7x + y <= 35\nbounds\n y >= 0.5";
const FILES = {
  "mixed.lp": `${ROWS}\ngeneral x\nend`,
  "pure.lp": `${ROWS}\ngeneral x y\nend`,
  "linear.lp": `${ROWS}\nend`,
  "empty.lp": "max x\nst\n 2x + y = 1\nbounds\n y <= 0.9\ngeneral x\nend",
  // Cook, Kannan and Schrijver's: a00 = 1/(k+1) after k cuts, and the optimum is 0.
  "endless.lp": "max z\nst\n z - x <= 0\n z - y <= 0\n x + y + z <= 2\ngeneral x y\nend",
};
const solve = (...args) => gomory(["solve", ...args], { cwd: scratch(FILES) });

test.each([
  [["mixed.lp"], { objective: "184/3", values: { x: "4", y: "10/3" }, cuts: 1, method: "mixed" }],
  [["mixed.lp", "--engine", "reference"], { objective: "184/3", method: "mixed" }],
  [["mixed.lp", "--algorithm", "branch-and-bound", "--engine", "fast"], { objective: "184/3" }],
  [["mixed.lp", "--assume-integer"], { objective: "58", method: "fractional/drop" }],
  [["pure.lp", "--algorithm", "mixed"], { objective: "58", method: "mixed" }],
  [["linear.lp"], { objective: "133/2", values: { x: "9/2", y: "7/2" }, cuts: 0, method: "mixed" }],
  [["empty.lp"], { status: "infeasible" }],
  [["endless.lp"], { objective: "0", method: "branch-and-bound", cuts: expect.any(Number) }],
])("solve %j", (args, answer) => {
  const { status, json } = solve(...args, "--json");
  expect([status, json()]).toMatchObject([0, answer]);
});

test("a limit on the run leaves it undecided, with a bound that is not rounded", () => {
  const { status, json } = solve("endless.lp", "--max-digits", "2", "--json");
  expect([status, json()]).toMatchObject([3, { limit: "digits", bound: `1/${json().cuts + 1}` }]);
});

test.each([
  [["mixed.lp", "--engine", "fast"], /no fast engine for the mixed algorithm/],
  [["pure.lp", "--algorithm", "mixed", "--engine", "fast"], /no fast engine for the mixed algorithm/],
  [["mixed.lp", "--algorithm", "all-integer"], /^error: mixed.lp: unlike --algorithm mixed.*continuous: y\./],
  [["mixed.lp", "--algorithm", "branch-and-bound", "--max-digits", "5"], /--max-digits is for the cutting-plane/],
])("solve %j is refused", (args, message) => {
  expect(solve(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("tableaux have the integer variables first, bounds as they are, and say which columns are integer", () => {
  const { stdout } = solve("mixed.lp", "--show", "text");
  expect(stdout).toMatch(/cut from x, with no integer column\n.*\n {2}z .*\n {2}x +9\/2 .*source\n {2}y-1\/2 +3 /);
  expect(solve("pure.lp", "--algorithm", "mixed", "--show", "text").stdout).toContain(
    "z, with the integer column r2\n",
  );
});

test.each(["mixed", "branch-and-bound"])("a certificate from %s is about this model, and no other", (method) => {
  const cwd = scratch(FILES);
  const solved = gomory(["solve", "mixed.lp", "--algorithm", method, "--certificate", "p.vipr", "--json"], { cwd });
  expect(solved.json().certificate).toEqual({ file: "p.vipr", method });
  const check = (model) => gomory(["check", "certificate", "p.vipr", "--problem", model, "--json"], { cwd });
  expect(check("mixed.lp").json()).toMatchObject({ ok: true, objective: "184/3" });
  for (const other of ["pure.lp", "linear.lp"]) expect(check(other).json().reason).toMatch(/integer in only one/);
});

test("a trace passes, and fails if a continuous variable is called integer; a report shows the cut", () => {
  const cwd = scratch(FILES);
  expect(gomory(["solve", "mixed.lp", "--trace", "t.jsonl", "--report", "r.html"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "r.html"), "utf8")).toMatch(/1 cut \(mixed\)\. No invariant broke/);
  const trace = readFileSync(join(cwd, "t.jsonl"), "utf8");
  expect(JSON.parse(trace.split("\n")[0])).toMatchObject({ algorithm: "mixed", integers: 1 });
  const check = () => gomory(["check", "trace", "t.jsonl", "--textbook"], { cwd }).status;
  expect(check()).toBe(0);
  writeFileSync(join(cwd, "t.jsonl"), trace.replace('"integers":1', '"integers":2'));
  expect(check()).toBe(1);
});

test("check cut finds a point that is not integer", () => {
  const check = (model, cut) => gomory(["check", "cut", model, cut, "--json"], { cwd: scratch(FILES) }).json();
  expect(check("pure.lp", "y <= 3").status).toBe("valid");
  expect(check("mixed.lp", "y <= 3.3")).toMatchObject({ status: "invalid", values: { y: "10/3" }, excess: "1/30" });
  expect(check("mixed.lp", "10x + 3y <= 50").status).toBe("valid");
});

const PUBLIC = join(SHARED_MODELS, "../mixed");

test.skipIf(!hasSharedModels || !existsSync(PUBLIC))("gives the known answers of other people's mixed models", () => {
  const rows = readFileSync(join(PUBLIC, "answers.tsv"), "utf8").trim().split("\n").slice(1);
  const exact = rows.map((row) => row.split("\t")).filter(([, , answer]) => !answer.startsWith("about"));
  expect(exact.length).toBeGreaterThanOrEqual(15);
  for (const [file, , answer] of exact) {
    const { status, objective } = gomory(["solve", join(PUBLIC, file), "--json"]).json();
    expect(objective ?? status, file).toBe(answer);
  }
});
