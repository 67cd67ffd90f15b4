import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gomory } from "../../cli/cli.testkit.js";
import { lacksProgram, scratch } from "../../problem/files.testkit.js";
import { fitsItsWidth, PHONE, report, useChromium } from "../chromium.testkit.js";

const QUICK = ["--seed", "1", "--workers", "1", "--json"];
const count = (value) => value.toLocaleString("en-US");

test.each([[["verify", "--time", "600"]], [["claims"]]])("%j refuses a bad path before it starts", (args) => {
  const { status, stdout, stderr } = gomory([...args, "--report", "missing/page.html"], { cwd: scratch() });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("the folder missing does not exist");
});

describe.skipIf(lacksProgram("chromium"))("a campaign's page", () => {
  const open = useChromium();
  const bars = (page) =>
    page.locator("#histogram-0 .ct-bar").evaluateAll((all) => all.map((bar) => Number(bar.getAttribute("ct:value"))));
  const sum = (values) => values.reduce((a, b) => a + b, 0);

  test("gives the verdict, and then the counterexample at its cycle, from verify and from merge", async () => {
    const mutant = ["--mutant", "lambda-rounded-down", "--runs", "40", "--oracle-rate", "0", "--out", "out"];
    const { status, json, file, folder } = report(["verify", ...mutant, ...QUICK]);
    expect(status).toBe(1);
    const { failures, cycles, families } = json();
    const page = await open(file, PHONE);
    expect(await page.textContent("main > :first-child h1")).toContain(`FAILED: ${failures[0].kind}`);
    expect(await page.locator("h2").allTextContents()).toEqual([
      "Counterexamples",
      "Coverage",
      "Cycles by variant and family",
      "The judges",
    ]);
    expect(await page.locator(".figures dd").allTextContents()).toContain(count(cycles));
    expect(await page.innerText("main")).not.toContain("✓ held");

    expect(sum(await bars(page))).toBe(40);
    await page.selectOption("#family", "dense");
    await expect.poll(async () => sum(await bars(page))).toBe(families.dense.problems);

    expect(await page.textContent("article h4")).toContain(`Cycle ${failures[0].cycle}: cut`);
    expect(await page.textContent(`article [data-check=${failures[0].kind}]`)).toContain(failures[0].message);
    expect(await page.textContent("article .fault mark")).toMatch(/^−/);
    expect(await fitsItsWidth(page)).toBe(true);

    expect(gomory(["merge", "out", "--report", "merged.html"], { cwd: folder }).status).toBe(1);
    const merged = await open(join(folder, "merged.html"));
    expect(await merged.innerHTML("article")).toBe(await page.innerHTML("article"));
  });

  test("shows a solver's record, and what the solver says stays text", async () => {
    const solver = `export default () => { throw new Error("</script><!--<b id=x>"); };`;
    const { status, file } = report(["check", "solver", "--module", "./solver.mjs", "--runs", "2", ...QUICK], {
      "solver.mjs": solver,
    });
    expect(status).toBe(1);
    const page = await open(file, PHONE);
    expect(await page.textContent("h1")).toContain("FAILED: crash");
    expect(await page.innerText("tr:has(.badge.failed)")).toMatch(/crash\s+2\s+100%/);
    expect(await page.textContent("#about-crash")).toContain("</script><!--<b id=x>");
    expect(await fitsItsWidth(page)).toBe(true);
  });

  test("shows claims with their counterexamples and tendencies, and an undecided one is no pass", async () => {
    const ids = ["keeping-rows-never-needs-more-cuts", "pivot-is-negative"];
    const { status, json, file } = report(["claims", ...ids, "--runs", "20", "--climbs", "0", "--seed", "1", "--json"]);
    expect(status).toBe(3);
    const { counterexample, tendency } = json().claims.find(({ id }) => id === ids[0]);
    const page = await open(file, PHONE);
    expect(await page.textContent(".verdict.undecided h1")).toContain("1 undecided");
    expect(await page.textContent(`#about-${ids[0]} .scene h4`)).toContain(`Cycle ${counterexample.scene.cycle}:`);
    const { family, wins, ties, losses } = tendency.families.at(-1);
    const total = await page.locator(`#about-${ids[0]} .data tr:last-child td`).allTextContents();
    expect(total.slice(0, 4)).toEqual([family, ...[wins, ties, losses].map(count)]);
    expect(await fitsItsWidth(page)).toBe(true);
  });
});
