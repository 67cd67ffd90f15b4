/** Keeps docs/claims.md true. */

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../problem/package-files.js";
import { checkClaim } from "../properties/claims/check.js";
import { measureTendency } from "../properties/claims/tendency.js";
import { CONTESTS, TEXTBOOK_CLAIMS } from "../properties/claims/textbook/index.js";
import { blocksText } from "../report/document/text.js";
import { tendencyTable } from "../report/summaries/claims.js";

const page = readFileSync(packageFile("docs/claims.md"), "utf8");
const tables = page.replace(/ +\|/g, " |");
const rows = [...tables.matchAll(/^\| `(.+?)` \|.*\| (holds|refuted) \|$/gm)].map(([, ...cells]) => cells);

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
