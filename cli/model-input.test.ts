import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readModelFile } from "../problem/files/read.js";
import { scratch } from "../problem/files.testkit.js";
import { parseModel } from "../problem/formats/index.js";
import { requireInteger } from "../problem/model.js";
import { packageFile } from "../problem/package-files.js";
import { formatRational } from "../problem/rational.js";
import { solve } from "../solvers/own/library.js";
import { gomory } from "./cli.testkit.js";

const SAVED = packageFile("fixtures/saved");

test("every saved model gives the answer that its tool means", async () => {
  const [, ...rows] = readFileSync(join(SAVED, "answers.tsv"), "utf8").trim().split(/\r?\n/);
  const answers = {};
  for (const file of readdirSync(SAVED).filter((name) => name !== "answers.tsv")) {
    const answer = solve((await readModelFile(join(SAVED, file))).model);
    answers[file] = answer.status === "optimal" ? formatRational(answer.objective) : answer.status;
  }
  expect(answers).toEqual(Object.fromEntries(rows.map((row) => row.split("\t"))));
});

test.each([
  ["bounds\ny = -2", true],
  ["2 y = 4", true],
  ["bounds\ny = 0.5", false],
  ["2 y = 1", false],
  ["x + y = 4", false],
  ["bounds\n1 <= y <= 1.5", false],
])("under %j, a continuous y counts as an integer: %s", (text, counts) => {
  const check = expect(() => requireInteger(parseModel(`max x + y\nst\n${text}\ngeneral x\nend`).model));
  if (counts) check.not.toThrow();
  else check.toThrow("continuous: y.");
});

test("a proof is about the model, though that leaves its constant's variable continuous", () => {
  const [cwd, model] = [scratch(), join(SAVED, "ortools-constant.lp")];
  gomory(["solve", model, "--certificate", "proof.vipr"], { cwd });
  const { status, json } = gomory(["check", "certificate", "proof.vipr", "--problem", model, "--json"], { cwd });
  expect([status, json()]).toMatchObject([0, { objective: "-53", warnings: [] }]);
});

test.each([
  "solve m.mps",
  "convert m.mps out.lp",
  "verify m.mps --oracle-rate 0 --workers 1",
  "check cut m.mps x<=3",
  "check solver yalps m.mps --twins 0 --workers 1",
  "reduce m.mps --solver yalps",
])("%s follows --read-as, and its JSON says how the model was taken", (words) => {
  const cwd = scratch({
    "m.mps": "ROWS\n N o\n L r\nCOLUMNS\n x o -1 r 1\n y r 1\nRHS\n B o 5 r 3\nBOUNDS\n UI B x 9\nENDATA",
  });
  const json = gomory([...words.split(" "), "--read-as", "glpk", "--assume-integer", "--json"], { cwd }).json();
  expect([json.warnings[0], json.assumedInteger]).toEqual([expect.stringMatching(/^m\.mps: .* is added to it/), ["y"]]);
});
