// The first release wrote every file in this folder. None of them is ever to be written again.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCorpus } from "../corpus/read.js";
import { posixTest, scratch } from "../problem/files.testkit.js";
import { packageFile } from "../problem/package-files.js";
import { gomory } from "./cli.testkit.js";

const cwd = packageFile("fixtures/first-release");
const run = (...words) => gomory([...words, "--json"], { cwd });
const stored = (file) => JSON.parse(readFileSync(join(cwd, file), "utf8"));

test.each([
  ["fractional.jsonl", 7],
  ["all-integer.jsonl", 3],
])("its trace %s is accepted", (file, cycles) => {
  expect(run("check", "trace", file, "--textbook").json()).toEqual({
    ok: true,
    failures: [],
    cycles,
    status: "optimal",
  });
});

test.each([
  ["verify", 0],
  ["mutant", 1],
  ["solver", 1],
])("its shards of %s merge to all that it merged them to", (name, status) => {
  const merged = run("merge", `shards/${name}`, "--report", join(scratch(), "page.html"));
  expect(merged).toMatchObject({ status, stderr: "" });
  expect(merged.json()).toMatchObject(stored(`shards/${name}.merged.json`));
});

posixTest("its baseline still knows the failures, and the problems that passed", () => {
  const check = (module) =>
    run("check", "solver", "--module", module, "--seed", "1", "--runs", "30", "--baseline", "baseline.json").json();
  expect(check("../faults/always-infeasible.mjs")).toMatchObject({
    ok: true,
    outcomes: { right: 8, "wrong-status": 19 },
  });
  // Its failures are of the known kind, so only those problems can make them new.
  const worse = scratch({ "worse.mjs": 'export const solve = () => ({ status: "unbounded" });' });
  expect(check(join(worse, "worse.mjs"))).toMatchObject({ ok: false, failures: [{ regressed: true, count: 8 }] });
});

test("its corpus opens whole, and is proved again", async () => {
  const cases = ["general", "large", "medium"].flatMap((name) => stored(`corpus/${name}.json`).cases);
  expect(await readCorpus(join(cwd, "corpus"))).toEqual(cases);
  expect(run("corpus", "check", "corpus").json()).toEqual({ ok: true, cases: 3, certificates: 3, failures: [] });
});
