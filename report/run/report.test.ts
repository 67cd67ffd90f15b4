import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { gomory } from "../../cli/cli.testkit.js";
import { lacksProgram, scratch } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { fitsItsWidth, PHONE, report, useChromium } from "../chromium.testkit.js";
import { AWKWARD_NAMES, modelNamed } from "../tableaux/names.testkit.js";

const lp = (objective, ...rows) => `${objective}\nSubject To\n${rows.join("\n")}\nGeneral\nx y\nEnd\n`;
const TEXTBOOK = lp("Maximize\n7 x + 10 y", "a: -x + 3 y <= 6", "b: 7 x + y <= 35");
const solve = (model, args = [], options = {}) => report(["solve", "model", ...args], { model }, options);

/** The fast engine, with one entry of its fourth tableau off by one. */
const SPOILER = `
import { ENGINES } from "${pathToFileURL(packageFile("dist/properties/engines.js"))}";
const sound = ENGINES.fast;
function* spoiled(cycles) {
  for (;;) {
    const { done, value } = cycles.next();
    if (done) return value;
    const { t, kind, source, lambda, pivotRow, pivotColumn, tableau: { rows, denominator } } = value;
    const wrong = t === 4 ? rows.with(3, rows[3].with(1, rows[3][1] + denominator)) : rows;
    yield { t, kind, source, lambda, pivotRow, pivotColumn, tableau: { rows: wrong, denominator } };
  }
}
ENGINES.fast = { ...sound, run(...given) {
  const run = sound.run(...given);
  return { first: run.first, cycles: spoiled(run.cycles) };
} };`;

test.each([
  [["--report", "missing/run.html"], "the folder missing does not exist"],
  [["--report", "model"], "it would overwrite the input"],
  [["--report", "out", "--trace", "./out"], "--report and --trace name the same file"],
])("refuses %j before it solves", (args, message) => {
  const folder = scratch({ model: TEXTBOOK });
  const { status, stdout, stderr } = gomory(["solve", "model", ...args], { cwd: folder });
  expect([status, stdout, readdirSync(folder)]).toEqual([2, "", ["model"]]);
  expect(stderr).toContain(message);
});

describe.skipIf(lacksProgram("chromium"))("a run's page", () => {
  const open = useChromium();
  const reach = (page, position) => page.locator(`#stepper[data-position="${position}"]`).waitFor();
  const press = async (page, key, position) => {
    await page.keyboard.press(key);
    await reach(page, position);
    return page.textContent("#heading h3");
  };
  const numbers = async (page, row) => (await page.locator(`${row} td:not(.index, .role)`).allTextContents()).join(" ");

  test("steps by keyboard, marks each cycle, draws the plane, and prints on white", async () => {
    const { status, file } = solve(TEXTBOOK);
    expect(status).toBe(0);
    expect(readFileSync(file, "utf8")).toContain("Permission is hereby granted");
    const page = await open(file, { colorScheme: "dark" });
    await reach(page, 1);
    expect(await page.textContent("h1")).toBe("Optimal: 58");
    expect(await press(page, "ArrowRight", 2)).toBe("Cycle 2: dual simplex step on a");
    expect(await page.locator("[data-check=cuts-are-valid]").count()).toBe(0);

    expect(await press(page, "Shift+ArrowRight", 4)).toBe("Cycle 4: cut from z");
    expect(await page.textContent(".cut-text b")).toBe("2 x + 3 y ≤ 19");
    expect(await numbers(page, "tr.source")).toBe("133/2 63/22 31/22");
    expect(await numbers(page, "tr.cut")).toBe("−1/2 −19/22✓ −9/22");
    expect(await page.textContent(".pivot mark")).toBe("−19/22");
    expect(await page.locator("#tableaux [data-check] .passed").count()).toBe(10);
    expect(await page.locator("#curve .curve .ct-point").count()).toBe(7);
    expect(await page.getAttribute("#curve .current .ct-point", "x1")).toBe(
      await page.locator("#curve .curve .ct-point").nth(3).getAttribute("x1"),
    );

    expect(await press(page, "End", 8)).toBe("After 7 cycles: the point is feasible and integer");
    expect(await page.textContent("#plane")).toContain("The point is (4, 3)");
    expect(await page.locator("#plane > svg .feasible").count()).toBe(18);
    expect(await page.locator("#plane > svg .earlier title").allTextContents()).toEqual([
      "2 x + 3 y ≤ 19",
      "x + y ≤ 7",
      "3 y ≤ 9",
    ]);
    expect(await page.locator("#plane > svg .path").count()).toBe(7);
    expect(await press(page, "ArrowLeft", 7)).toBe("Cycle 7: cut from z");
    expect(await press(page, "Home", 0)).toBe("The first tableau");

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(19, 22, 27)");
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
    expect(await page.isVisible("nav")).toBe(false);
  });

  test("on a phone, steps by its buttons, and names stay text", async () => {
    const page = await open(solve(modelNamed(AWKWARD_NAMES)).file, PHONE);
    await page.getByLabel("Next cycle").tap();
    await reach(page, 2);
    expect(await page.textContent(".tableau small")).toContain("of 28 rows");
    await page.check("#whole");
    await page.locator(".tableau small").first().waitFor({ state: "detached" });
    expect(await page.locator("tbody th").allTextContents()).toEqual(expect.arrayContaining(AWKWARD_NAMES));
    expect(await page.locator("var").allTextContents()).toEqual(AWKWARD_NAMES);
    expect(await page.locator("script, img").count()).toBe(2);
    expect(await fitsItsWidth(page)).toBe(true);
  });

  test("60,000 cycles fit in 5 MB, and any of them opens", async () => {
    const { file, json } = solve(lp("Maximize\nx", "x - 60000 y <= 0", "x + 60000 y <= 60000"), ["--json"]);
    expect(json().cuts).toBe(60_000);
    expect(statSync(file).size).toBeLessThan(5e6);
    const page = await open(file, {}, "#cycle=45000");
    await reach(page, 45_000);
    expect(await page.textContent("#plane")).toMatch(/too many to draw.*up to cycle 44,900 are not drawn/s);
    expect(await page.locator(".note").count()).toBe(0);
    await press(page, "End", json().cycles + 1);
    expect(await page.textContent("#plane")).toContain(`The point is (0, ${json().values.y})`);
  });

  test("a broken invariant comes first, at its entry, and no answer is given", async () => {
    const hook = pathToFileURL(join(scratch({ "spoiler.mjs": SPOILER }), "spoiler.mjs"));
    const { status, json, file } = solve(TEXTBOOK, ["--json"], {
      env: { ...process.env, NODE_OPTIONS: `--import=${hook}` },
    });
    expect([status, json().status, json().objective]).toEqual([1, "undecided", undefined]);
    expect(json().failures).toMatchObject([
      { kind: "pivot-arithmetic", cycle: 4 },
      { kind: "equations-hold", cycle: 4 },
    ]);
    const page = await open(file);
    await reach(page, 4);
    expect(await page.textContent("h1")).toBe("An invariant broke in cycle 4");
    expect(await page.locator(".fault mark").allTextContents()).toEqual(["−3/19", "−3/19"]);
    expect(await page.textContent("#tableaux [data-check=equations-hold]")).toContain("✗ states the equations: broken");
    expect(await page.textContent("#tableaux [data-check=cuts-are-valid]")).toContain("✓");
    expect(await press(page, "ArrowLeft", 3)).toContain("Cycle 3");
  });

  const huge = "9".repeat(400);
  test.each([
    ["no cycles", lp("Minimize\nx + y", "x + y <= 3"), [], 0, /Optimal: 0.*After 0 cycles/s],
    ["a limit", TEXTBOOK, ["--max-cycles", "3"], 3, /Undecided.*at most 66.*Cycle 1/s],
    ["branch and bound", TEXTBOOK, ["--algorithm", "branch-and-bound"], 0, /Optimal: 58.*has no cycles/s],
    ["huge numbers", lp(`Maximize\n${huge} x + y`, `2 x + 3 y <= ${huge}7`, "2 x - 2 y <= 1"), [], 0, /\(801 digits\)/],
  ])("makes sense of %s", async (name, model, args, exit, text) => {
    const { status, file } = solve(model, args);
    expect(status).toBe(exit);
    const page = await open(file, PHONE);
    if (name !== "branch and bound") await reach(page, 1);
    expect(await page.innerText("main")).toMatch(text);
    expect(await page.innerHTML("main")).not.toMatch(/NaN|Infinity|undefined/);
    expect(await fitsItsWidth(page)).toBe(true);
  });
});
