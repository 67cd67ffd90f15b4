import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import { scratch } from "../../problem/files.testkit.js";
import { parseModel } from "../../problem/formats/index.js";
import { gomory } from "../cli.testkit.js";

const SMALL = ["--variables", "2", "--rows", "3", "--entries", "20", "--seed", "1", "--climbs", "1"];

test("it beats 43 cuts within the size, and a plain run has that figure", () => {
  const { status, json } = gomory(["worst", "cuts", ...SMALL, "--json"]);
  const { value, problem, lp } = json();
  expect([status, value >= 43]).toEqual([0, true]);
  expect([problem.c, ...problem.A, problem.b].map((row) => row.filter((a) => Math.abs(a) <= 20).length)).toEqual([
    2, 2, 2, 2, 3,
  ]);
  expect(drive(parseModel(lp).model, fastEngine, "fractional/drop").cuts).toBe(value);
});

test("a run at the limit is named, since it may be worse", () => {
  const { value, unfinished } = gomory(["worst", "cycles", ...SMALL, "--max-cycles", "30", "--json"]).json();
  expect(value).toBeLessThanOrEqual(30);
  expect(unfinished).toMatchObject([{ cycles: 30, endless: false }]);
});

test.each([
  [["cutz"], "Did you mean 'cuts'?"],
  [["cuts", "--rules", "throws.mjs"], "throws.mjs: the rule cut threw 7, on this problem"],
])("worst %j is refused", (args, message) => {
  const cwd = scratch({ "throws.mjs": 'export default { base: "fractional/drop", cut() { throw 7; } };' });
  expect(gomory(["worst", ...args], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each([
  ["stall", "all-integer/largest"],
  ["digits", "mixed"],
])("the printed command confirms the %s of %s", (measure, algorithm) => {
  const size = ["--variables", "3", "--entries", "4", "--max-cycles", "60", "--seed", "1", "--climbs", "1"];
  const { value, replay } = gomory(["worst", measure, "--algorithm", algorithm, ...size, "--json"]).json();
  const [, words, input] = /^gomory (.*) <<'MODEL'\n(.*)MODEL$/s.exec(replay);
  const { status, json } = gomory([...words.split(" "), "--oracle-rate", "0", "--json"], { input });
  expect([status, json().files[0].runs[0][measure]]).toEqual([0, value]);
});

test("a variant that breaks an invariant on its worst case gets no pass", () => {
  const deep = "cut: (row) => row.map((a, j) => a.floor().sub(a).sub(j === 0 ? 1 : 0))";
  const cwd = scratch({ "deep.mjs": `export default { base: "fractional/drop", ${deep} };` });
  const { status, json } = gomory(["worst", "cuts", "--rules", "deep.mjs", "--seed", "1", "--climbs", "1", "--json"], {
    cwd,
  });
  expect([status, json().doubts]).toEqual([3, [expect.stringContaining("breaks cuts-are-valid")]]);
});
