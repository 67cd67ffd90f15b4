import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { read } from "../../problem/formats/formats.testkit.js";
import { gomory } from "../cli.testkit.js";
import { loadModel } from "../model-input.js";

const LP = "Maximize\n obj: 2 x + y + 1\nSubject To\n capacity_1: x + y <= 3\nGenerals\n x\nEnd\n";

test("writes a file, and says what other solvers will make of it", () => {
  const cwd = scratch({ "in.lp": LP });
  const { status, stdout, stderr } = gomory(["convert", "in.lp", "OUT.MPS", "--format", "fixed-mps"], { cwd });
  expect([status, stdout]).toEqual([0, "Wrote OUT.MPS: 2 variables, 1 row.\n"]);
  expect(stderr).toMatch(/^warning: names .*\nwarning: .*--minimize\n$/);
  expect(read(readFileSync(join(cwd, "OUT.MPS"), "utf8"))).toEqual(read(LP));
});

test("works between pipes, with one JSON document as its output", () => {
  const flags = ["--format", "mps", "--minimize", "--assume-integer", "--json"];
  const { text, ...rest } = gomory(["convert", "-", "-", ...flags], { input: gzipSync(LP) }).json();
  expect(rest).toEqual({ format: "mps", variables: 2, constraints: 1, warnings: [], assumedInteger: ["y"] });
  expect(read(text)).toEqual(["min -2 x, -1 y; -1", "capacity_1: 1 x, 1 y in ..3", "int x 0..", "int y 0.."]);
});

test.each([
  [["in.lp", "./in.lp"], /^error: .\/in.lp: cannot be written: it would overwrite the input in.lp\n$/],
  [["in.lp", "out.txt"], /^error: cannot tell the format .*--format\n$/],
  [["bad.lp", "in.lp"], /^error: bad.lp:2: the character '\\u\{1b\}' .*\n$/],
])("%j is refused, and nothing is lost", (args, message) => {
  const cwd = scratch({ "in.lp": LP, "bad.lp": "max\n x + \u001b[2J" });
  const { status, stderr } = gomory(["convert", ...args], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect([readdirSync(cwd), readFileSync(join(cwd, "in.lp"), "utf8")]).toEqual([["bad.lp", "in.lp"], LP]);
});

test("a model to be solved must be integer, or be taken as such", async () => {
  const path = join(scratch({ "in.lp": LP }), "in.lp");
  await expect(loadModel(path)).rejects.toThrow(/in\.lp: .* continuous: y\. [^-]*$/);
  expect((await loadModel(path, { assumeInteger: true })).variables.map(({ integer }) => integer)).toEqual([
    true,
    true,
  ]);
});

test("warns of a bound with which GLPK would not solve", () => {
  const input = "max x\nst\n2 x <= 9\nbounds\nx <= 2.5\ngen\nx\nend";
  const { warnings, text } = gomory(["convert", "-", "-", "--format", "lp", "--json"], { input }).json();
  expect([warnings, text]).toEqual([[expect.stringContaining("fractional bound")], expect.stringContaining("2.5")]);
});
