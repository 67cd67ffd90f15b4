import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isPosix, lacksProgram, scratch } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { gomory, savedShards } from "../cli.testkit.js";

test.skipIf(!isPosix || lacksProgram("python3"))("a server's fault is shrunk, replayed, reduced and known", () => {
  const sound = readFileSync(packageFile("examples/server.py"), "utf8");
  const cwd = scratch({ "server.py": sound.replace('v["upper"] + 1', 'v["upper"]') });
  const solver = ["--server", "python3 server.py", "--lacks", "unbounded-variables,fractions"];
  const check = (...words) => gomory(["check", "solver", ...solver, ...words, "--json"], { cwd });
  const campaign = ["--family", "knapsack", "--runs", "2", "--seed", "1"];

  const [failure] = check(...campaign, "--out", "out").json().failures;
  expect(failure).toMatchObject({ variables: 1, minimal: true });
  expect(failure.replay).toContain(`--server 'python3 server.py'`);
  expect(check(failure.file, "--twins", "0").status).toBe(1);
  expect(gomory(["reduce", failure.file, ...solver], { cwd }).status).toBe(0);
  expect(check(...campaign, "--baseline", "known.json", "--update-baseline").json().known).not.toEqual([]);

  writeFileSync(join(cwd, "server.py"), sound);
  expect(check(...campaign, "--out", "out").status).toBe(0);
  expect(new Set(savedShards(join(cwd, "out")).map(({ plan }) => plan.settings.code)).size).toBe(2);
});
