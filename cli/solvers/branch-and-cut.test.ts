import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { gomory } from "../cli.testkit.js";

skipUnlessPosix();

const SOUND = readFileSync(new URL("./branch-and-cut.testkit.mjs", import.meta.url), "utf8");
const CAMPAIGN = ["--deep", "--family", "market-split,packing,fixed-charge", "--runs", "3", "--seed", "2"];

function check(source, ...words) {
  const cwd = scratch({ "solver.mjs": source });
  return gomory(["check", "solver", "--module", "solver.mjs", ...CAMPAIGN, ...words, "--json"], { cwd }).json();
}

test("a sound branch-and-cut solver passes, and has to branch", () => {
  const { ok, problems, outcomes, depth } = check(SOUND);
  expect([ok, outcomes.right + outcomes.tolerated]).toEqual([true, problems]);
  expect(depth.branching).toBeGreaterThan(problems / 2);
});

test.each([
  ["cuts, which truncate where they should floor", "const f = fraction(a);", "const f = a % 1;"],
  [
    "pruning, which drops a node that can gain just 1",
    "best.objective + step - EPSILON",
    "best.objective + 2 * step - EPSILON",
  ],
  [
    "propagation, which makes a row strict",
    "Math.floor(slack / Math.abs(a))",
    "Math.max(0, Math.ceil(slack / Math.abs(a)) - 1)",
  ],
])("a fault in its %s, is caught on the same problems", (_, sound, faulty) => {
  expect(SOUND).toContain(sound);
  // While a baseline is written, failures are counted and not shrunk.
  const { outcomes } = check(SOUND.replace(sound, faulty), "--baseline", "known.json", "--update-baseline");
  expect(outcomes.suboptimal + outcomes["wrong-status"]).toBeGreaterThan(0);
});
