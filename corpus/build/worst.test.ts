import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import { packageFile } from "../../problem/package-files.js";
import { standardize } from "../../problem/standard-form.js";
import { worstEntries } from "./worst.js";

const manual = readFileSync(packageFile("docs/search.md"), "utf8").replace(/ +/g, " ").replaceAll("−", "-");

test.each(worstEntries())("$origin", ({ origin, model }) => {
  const [, variant, count, measure] = /: (\S+) takes (\d+) (\w+)/.exec(origin);
  // The longest runs take seconds, and are only seen to be long.
  const run = drive(model, fastEngine, variant, { maxCycles: 70_000 });
  expect(run.stop === null ? Number(count) > run[measure] : Number(count) === run[measure]).toBe(true);
  const { c, A, b } = standardize(model).form;
  const cells = [
    `${Number(count).toLocaleString("en")} ${measure}`,
    c.join(" "),
    A.map((row) => row.join(" ")).join("; "),
    b.join(" "),
  ];
  expect(manual).toContain(`| \`${variant}\` | ${c.length} × ${b.length} | ${cells.join(" | ")} |`);
});
