/** Keeps docs/claims.md true. */

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { gomory } from "../cli/cli.testkit.js";
import { packageFile } from "../problem/package-files.js";
import { checkClaim } from "../properties/claims/check.js";
import { measureTendency } from "../properties/claims/tendency.js";
import { CONTESTS, TEXTBOOK_CLAIMS } from "../properties/claims/textbook/index.js";
import { blocksText } from "../report/document/text.js";
import { tendencyTable } from "../report/summaries/claims.js";

const page = readFileSync(packageFile("docs/claims.md"), "utf8");
const tables = page.replace(/ +\|/g, " |");
const rows = [...tables.matchAll(/^\| `(.+?)` \|.*\| (holds|refuted) \|$/gm)].map(([, ...cells]) => cells);
const blockAfter = (fence) => page.split(`\`\`\`${fence}\n`)[1].split("```")[0];

const cwd = mkdtempSync(join(tmpdir(), "gomory-claims-"));
mkdirSync(join(cwd, "node_modules"));
symlinkSync(packageFile("."), join(cwd, "node_modules", "gomory"), "junction");
afterAll(() => rmSync(cwd, { recursive: true }));

function writeExample(file) {
  const code = blockAfter(`js file=${file}`);
  writeFileSync(join(cwd, file), code);
  expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(15);
  return code;
}

test("a false claim about cycles, in 15 lines, gets the counterexample that the page shows", () => {
  writeExample("mine.mjs");
  const { status, stdout } = gomory(["claims", "--module", "./mine.mjs", "--seed", "1"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain(blockAfter("console"));
  expect(stdout).toMatch(/Shrunk to [123] variable/);
});

test("so does one about runs", () => {
  const [, promised] = /\/\/ (refuted [123]\n)/.exec(writeExample("runs.mjs"));
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(spawnSync(process.execPath, ["runs.mjs"], { cwd, env, encoding: "utf8" }).stdout).toBe(promised);
});

test("the page lists each claim once, with the verdict that the command expects", () => {
  expect(rows).toEqual(TEXTBOOK_CLAIMS.map((claim) => [claim.id, claim.expect ?? "holds"]));
});

test.each(rows)("%s: %s", (id, verdict) => {
  const claim = TEXTBOOK_CLAIMS.find((claim) => claim.id === id);
  // Few problems where those decide it, to keep the test quick.
  const quick = checkClaim(claim, { seed: 1, runs: claim.examples ? 1 : 170, climbs: 0 });
  const result = quick.verdict === "undecided" ? checkClaim(claim, { seed: 1, climbs: 0 }) : quick;
  expect(result.verdict).toBe(verdict);

  const { counterexample } = result;
  const size = new RegExp(`^\\| \`${id}\` \\|.*\\| (\\d+ × \\d+) \\|$`, "m").exec(tables)?.[1];
  expect(size).toBe(counterexample && `${counterexample.variables} × ${counterexample.constraints}`);
  expect(counterexample?.period !== undefined).toBe(claim.withoutLowerBound ?? false);
});

test.each([...CONTESTS])("the tendency of %s is the one measured", (_id, contest) => {
  expect(page).toContain(blocksText([tendencyTable(measureTendency(contest, { seed: 1 }))]));
});
