import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { gomory } from "../cli.testkit.js";

const lp = (rows) => `Maximize\n 7 x + 10 y + 2\nSubject To\n ${rows}\nGenerals\n x y\nEnd\n`;
const MODELS = {
  "model.lp": lp("3 y - x <= 6\n 7 x + y <= 35"),
  "other.lp": lp("3 y - x <= 6\n 7 x + y <= 36"),
  "endless.lp": lp("3 y - x <= 6"),
};

test("what solve writes is accepted, for that model only, and not once it is changed or cut off", () => {
  const cwd = scratch(MODELS);
  const run = (...args) => gomory(args, { cwd });
  const solved = run("solve", "model.lp", "--certificate", "proof.vipr", "--json");
  expect([solved.status, solved.json().certificate]).toEqual([0, { file: "proof.vipr", method: "fractional/drop" }]);
  const accepted = run("check", "certificate", "proof.vipr", "--problem", "model.lp", "--json");
  expect([accepted.status, accepted.json()]).toMatchObject([0, { ok: true, status: "optimal", objective: "60" }]);
  const other = run("check", "certificate", "proof.vipr", "--problem", "other.lp");
  expect([other.status, other.stdout]).toEqual([1, expect.stringContaining("not about this model")]);

  const proof = readFileSync(join(cwd, "proof.vipr"), "utf8");
  const [, step] = /^(\S+) .* rnd /m.exec(proof);
  const changed = gomory(["check", "certificate", "-", "--json"], { input: proof.replace(" rnd ", " lin ") });
  expect([changed.status, changed.json()]).toMatchObject([1, { ok: false, step }]);
  writeFileSync(join(cwd, "short.vipr"), proof.slice(0, -6));
  const short = run("check", "certificate", "short.vipr");
  expect([short.status, short.stderr]).toEqual([
    2,
    expect.stringMatching(/^error: short.vipr:\d+: the certificate ends where [^\n]*\n$/),
  ]);
});

test("a certificate that claims nothing is no pass", () => {
  const input = "VER 1.0 VAR 1 x INT 1 0 OBJ max 1 0 1 CON 0 0 RTP range -inf inf SOL 0 DER 0";
  const { status, json } = gomory(["check", "certificate", "-", "--json"], { input });
  expect([status, json()]).toMatchObject([3, { ok: false, reason: expect.stringContaining("claims nothing") }]);
});

test.each([
  [["endless.lp"], 0, "cannot state unboundedness"],
  [["endless.lp", "--bound", "4"], 3, "true only within --bound"],
])("solve %j writes no file, and says why", (args, status, why) => {
  const cwd = scratch(MODELS);
  const solved = gomory(["solve", ...args, "--certificate", "proof.vipr"], { cwd });
  expect([solved.status, solved.stdout]).toEqual([status, expect.stringContaining(why)]);
  expect(readdirSync(cwd).sort()).toEqual(Object.keys(MODELS).sort());
});
