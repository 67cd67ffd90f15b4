import { join } from "node:path";
import { expect, test } from "vitest";
import { create } from "xmlbuilder2";
import { Pulse } from "../../../campaign/pulse.js";
import { freshResult } from "../../../campaign/result.js";
import { addTally } from "../../../campaign/tally.js";
import { tableauText } from "../../../problem/cycle.js";
import { drive } from "../../../problem/drive.js";
import { scratch } from "../../../problem/files.testkit.js";
import { VARIANTS } from "../../../problem/run.js";
import { chooseEntrants } from "../../../properties/compare/entrants.js";
import { openJob } from "../../../properties/compare/job.js";
import { keptProblems } from "../../../properties/compare/runs.js";
import { problemAt } from "../../../properties/generators/problems.js";
import { verifySettings } from "../../../properties/verify/defaults.js";
import { referenceEngine } from "../../../reference/engine.js";
import { documentText } from "../../document/text.js";
import { runsCsv } from "./csv.js";
import { presentComparison } from "./present.js";
import { profileFigure } from "./profiles.js";

const FAMILIES = ["dense", "planted", "degenerate"];
const NUMBERS = [...Array(24).keys()];

async function compared({
  variants = VARIANTS,
  families = FAMILIES,
  blocks = [NUMBERS],
  expired = () => false,
  ...more
} = {}) {
  const common = verifySettings({ kind: "random", families }, variants, { oracleRate: 0, maxCycles: 40 });
  const settings = { ...common, modules: [], measure: "cycles", keptBelow: null, ...more };
  const plan = { job: "compare", settings, seed: 1, from: 0, runs: 24, seconds: null, shard: { index: 1, count: 1 } };
  const result = { ...freshResult(plan), state: "complete" };
  const job = await openJob({ ...settings, seed: 1 }, [], new Pulse());
  for (const block of blocks) addTally(result.tally, (await job.examine(block, expired, Infinity)).tally);
  const presented = presentComparison(result, (_, k) => `replay ${k}`);
  return { ...presented, problems: keptProblems(result.tally), text: documentText(presented.document) };
}

test.each(["reference", "fast"])("the figures on the %s engine are those of the printed tableaux", async (engine) => {
  const { problems } = await compared({ engine });
  const all = problems.flatMap(({ runs }) => runs);
  expect(all.some(({ limit }) => limit === "cycles") && all.some(({ stall }) => stall > 1)).toBe(true);
  for (const { problem, runs } of problems) {
    for (const [i, variant] of VARIANTS.entries()) {
      const tableaux = [];
      let [streak, stall] = [0, 0];
      const observer = {
        begin: ({ first }) => tableaux.push(tableauText(first)),
        cycle({ kind, tableau }) {
          tableaux.push(tableauText(tableau));
          streak = kind !== "start" && tableaux.at(-1)[0][0] === tableaux.at(-2)[0][0] ? streak + 1 : 0;
          stall = Math.max(stall, streak);
        },
      };
      const { model } = problemAt(1, problem, FAMILIES);
      const { cycles, cuts, answer } = drive(model, referenceEngine, variant, { maxCycles: 40, observers: [observer] });
      const digits = Math.max(...`${tableaux}`.match(/\d+/g).map(({ length }) => length));
      expect(runs[i]).toMatchObject({ status: answer.status, cycles, cuts, stall, digits });
    }
  }
});

test("no output depends on the order of the blocks", async () => {
  const [whole, parts] = [await compared(), await compared({ blocks: NUMBERS.toReversed().map((k) => [k]) })];
  expect(JSON.stringify(parts.json)).toBe(JSON.stringify(whole.json));
  expect([await parts.csv(), await parts.svg()]).toEqual([await whole.csv(), await whole.svg()]);
});

test("unfinished runs are a result, which profiles never reach and totals own up to", async () => {
  const { json, text } = await compared({ maxCycles: 8 });
  expect(json.verdict).toBe("passed");
  expect(json.unfinished[0]).toMatchObject({
    variant: VARIANTS[0],
    endless: false,
    replay: expect.stringMatching(/^replay/),
  });
  for (const { profile, finished, unfinished, best } of json.standings) {
    expect(unfinished).toBeGreaterThan(0);
    expect([profile[0], profile.at(-1).problems]).toEqual([{ ratio: "1", problems: best }, finished]);
  }
  expect(text).toContain(`The totals leave out ${24 - json.finishedByAll} problems with an unfinished run`);
});

test("a variant that finished only runs without a cut is undecided, whatever the others did", async () => {
  const { json } = await compared({ maxCycles: 2, variants: ["fractional/drop", "all-integer/smallest"] });
  expect(json.doubts).toEqual(["fractional/drop finished no run that needed a cut", "raise --max-cycles"]);
  expect(json.ok).toBe(false);
});

test("a problem with a failure is left out, and that is said", async () => {
  const { json, text, problems } = await compared({
    mutant: "lambda-rounded-down",
    families: ["planted", "tight", "knapsack"],
    variants: ["all-integer/smallest"],
  });
  const failed = problems.filter(({ runs }) => runs[0].status === "failed").length;
  expect([json.verdict, json.leftOut.failure, json.compared]).toEqual(["failed", failed, 24 - failed]);
  expect(text).toMatch(new RegExp(`Left out .*: ${failed} problems? with a failure`));
});

test("rules that are based on the mixed algorithm meet it on mixed problems, and pure variants are named as the obstacle", async () => {
  const rules = [join(scratch({ "same.mjs": 'export default { base: "mixed" };' }), "same.mjs")];
  const { modules, variants, families } = await chooseEntrants({ rules }, false);
  const { json } = await compared({ modules, variants, families });
  expect(Object.keys(json.families)).toEqual(["linear", "mixed"]);
  expect(json.pairs).toMatchObject([
    { first: "same.mjs", second: "mixed", wins: 0, losses: 0, ties: json.finishedByAll },
  ]);
  expect(json.verdict).toBe("passed");
  expect((await chooseEntrants({}, true)).variants).toEqual(["mixed"]);
  expect((await chooseEntrants({ algorithm: ["mixed", "all-integer"] }, true)).whyPure).toMatch(
    /^all-integer\/smallest/,
  );
});

test("a CSV that lacks runs comes with a warning, and the totals lack none", async () => {
  const { csv, json } = await compared({ keptBelow: 5 });
  const warnings = [];
  expect((await csv((text) => warnings.push(text))).trimEnd().split("\n")).toHaveLength(1 + 5 * 4);
  expect([warnings, json.compared]).toEqual([[expect.stringContaining("5 of the 24 problems")], 24]);
});

test("names in the CSV are no formulas, and a negative objective is a number", () => {
  const text = runsCsv([{ problem: 0, file: '=HYPERLINK("x"),1', variant: "@a;=b", objective: "-7/2", cycles: 3 }]);
  expect(text.split("\n")[1]).toBe(`0,,"'=HYPERLINK(""x""),1",,,"'@a;=b",,-7/2,3,,,,`);
});

test("the figure is XML, with steps on a log₂ axis, a dash for each curve, and a legend that hides none", () => {
  const steps = (...pairs) => pairs.map(([ratio, problems]) => ({ ratio, problems }));
  const variants = [
    { variant: "<b>&\u0001\uFFFF", profile: steps(["1", 1], ["2", 2], ["8", 4]) },
    { variant: "none", profile: [] },
  ];
  const svg = create(profileFigure({ variants, compared: 4 }, "cuts").source).root().node;
  const [curves, texts] = ["path", "text"].map((name) => [...svg.getElementsByTagName(name)]);
  const [first, second] = curves.filter((path) => path.hasAttribute("stroke-dasharray"));
  // The axis runs from 0 at 60 to 4 at 500, and shares from 0 at 302 to 1 at 20.
  expect(first.getAttribute("d")).toBe("M60,231.5L170,231.5L170,161L390,161L390,20L500,20L500,20");
  expect(second.getAttribute("d")).toBe("M60,302L500,302L500,302");
  expect(first.getAttribute("stroke-dasharray")).not.toBe(second.getAttribute("stroke-dasharray"));
  expect(svg.getElementsByTagName("b")).toHaveLength(0);
  expect(Number(texts.at(-1).getAttribute("y"))).toBeGreaterThan(350);
});
