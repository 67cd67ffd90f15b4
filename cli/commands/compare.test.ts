import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacksProgram, scratch } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { fitsItsWidth, PHONE, report, useChromium } from "../../report/chromium.testkit.js";
import { checkOutputs } from "../campaign/deliver.js";
import { gomory } from "../cli.testkit.js";

const QUICK = ["--workers", "1", "--oracle-rate", "0"];

test("a model on standard input gets the figures of its run", () => {
  const input = readFileSync(packageFile("examples/coins.lp"));
  const { status, json } = gomory(["compare", "-", "--algorithm", "fractional/drop", "--json", ...QUICK], { input });
  expect(status).toBe(0);
  expect(json().files[0].runs).toMatchObject([{ status: "infeasible", cycles: 11, cuts: 5, stall: 3, digits: 2 }]);
});

test("shards merge to the CSV of the whole", () => {
  const cwd = scratch();
  const campaign = ["compare", "--runs", "12", "--seed", "1", "--engine", "fast", ...QUICK];
  for (const shard of ["1/2", "2/2"]) gomory([...campaign, "--shard", shard, "--out", "parts"], { cwd });
  expect(gomory(["merge", "parts", "--csv", "merged.csv"], { cwd }).status).toBe(0);
  gomory([...campaign, "--csv", "whole.csv"], { cwd });
  const [merged, whole] = ["merged.csv", "whole.csv"].map((name) => readFileSync(join(cwd, name), "utf8"));
  expect(merged).toBe(whole);
  expect(whole.trimEnd().split("\n")).toHaveLength(1 + 12 * 4);
});

test("of two modules with one name, the wrong one is blamed, on a shrunk problem", () => {
  const cwd = scratch();
  const rules = { good: "", bad: "cut: (row) => row.map((a, j) => a.floor().sub(a).sub(j === 0 ? 1 : 0))" };
  for (const [name, rule] of Object.entries(rules)) {
    mkdirSync(join(cwd, name));
    writeFileSync(join(cwd, name, "mine.mjs"), `export default { base: "fractional/drop", ${rule} };`);
  }
  const chosen = ["--rules", "good/mine.mjs", "--rules", "bad/mine.mjs"];
  const { status, json } = gomory(["compare", ...chosen, "--runs", "1", "--seed", "1", "--json", ...QUICK], { cwd });
  expect(status).toBe(1);
  const replay = `gomory compare --seed 1 --problem 0 ${chosen.join(" ")}`;
  expect(json().failures).toMatchObject([{ kind: "cuts-are-valid", variant: "bad/mine.mjs", variables: 1, replay }]);
});

test("no output replaces another, or an input", () => {
  const file = join(scratch({ "a.lp": "" }), "a.lp");
  expect(() => checkOutputs({ csv: file, svg: file }, [])).toThrow("--csv and --svg name the same file");
  expect(() => checkOutputs({ csv: file, report: file }, [])).toThrow("--report and --csv name the same file");
  expect(() => checkOutputs({ csv: file }, [file])).toThrow("would overwrite the input");
});

describe.skipIf(lacksProgram("chromium"))("the page", () => {
  const open = useChromium();

  test("draws a curve for each variant, and saves the figure that --svg writes", async () => {
    const { file, folder } = report(["compare", "--runs", "12", "--seed", "1", "--svg", "figure.svg", ...QUICK]);
    const page = await open(file, PHONE);
    expect([await page.locator("svg .profile").count(), await fitsItsWidth(page)]).toEqual([4, true]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save as SVG").click()]);
    expect(readFileSync(await download.path(), "utf8")).toBe(readFileSync(join(folder, "figure.svg"), "utf8"));
  });
});
