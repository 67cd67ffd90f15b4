import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { posixTest, scratch } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { gomory, launch, SOON, savedShards } from "../cli.testkit.js";

const CAMPAIGN = ["verify", "--json", "--seed", "5", "--oracle-rate", "0", "--engine", "fast"];

describe("a campaign's result", () => {
  test("is the same on one worker, on three, and merged from shards", () => {
    const folder = scratch();
    const campaign = [...CAMPAIGN, "--runs", "200"];
    const alone = gomory([...campaign, "--workers", "1"]);
    expect(alone.json().problems).toBe(200);
    expect(gomory([...campaign, "--workers", "3"]).stdout).toBe(alone.stdout);

    // A shard's printed JSON serves as well as its saved file.
    writeFileSync(join(folder, "printed.json"), gomory([...campaign, "--shard", "2/3"]).stdout);
    for (const shard of ["3/3", "1/3"]) gomory([...campaign, "--shard", shard, "--out", join(folder, "out")]);
    expect(gomory(["merge", "--json", join(folder, "out"), join(folder, "printed.json")]).stdout).toBe(alone.stdout);
  });

  test("of an exhaustive scope can be merged, and a missing shard is named", () => {
    const out = scratch();
    const campaign = ["verify", "--exhaustive", "--rows", "1", "--entries", "1", "--out", out];
    gomory([...campaign, "--shard", "1/2"]);
    expect(gomory(["merge", out])).toMatchObject({ status: 2, stderr: "error: missing shard 2/2\n" });
    gomory([...campaign, "--shard", "2/2"]);
    expect(gomory(["merge", out, "--json"]).json()).toMatchObject({
      ok: true,
      problems: 3 ** 5,
      arbiter: { decided: 3 ** 5 },
    });

    const file = join(out, readdirSync(out)[0]);
    const text = readFileSync(file, "utf8");
    for (const [changed, message] of [
      [text.slice(0, 200), file],
      [text.replace('"problems":122', '"problems":123'), "checksum"],
      [text.replace("gomory-shard/2", "gomory-shard/3"), "gomory-shard/3 is newer"],
    ]) {
      writeFileSync(file, changed);
      const { status, stderr } = gomory(["merge", out]);
      expect(stderr).toContain(message);
      expect(status).toBe(2);
    }
  });

  test("is repeated from its folder only until gomory's code changes", () => {
    const copy = scratch();
    for (const name of ["dist", "package.json"]) cpSync(packageFile(name), join(copy, name), { recursive: true });
    symlinkSync(packageFile("node_modules"), join(copy, "node_modules"), "junction");
    const campaign = [...CAMPAIGN, "--runs", "1", "--out", join(copy, "out")];
    const again = () => `${spawnSync(process.execPath, [join(copy, "dist/cli/main.js"), ...campaign]).stderr}`;
    gomory(campaign);
    expect(again()).toMatch(/^finished already/);
    appendFileSync(join(copy, "dist/engine/run.js"), "// changed");
    expect(again()).toBe("");
  });

  test("survives kill -9, with no problem lost or counted twice", async () => {
    const out = scratch();
    const campaign = [...CAMPAIGN, "--runs", "2000"];
    const { child, ended } = launch([...campaign, "--out", out, "--workers", "2"]);
    await vi.waitUntil(() => savedShards(out).length > 0, SOON);
    child.kill("SIGKILL");
    await ended;
    expect(gomory(["merge", out]).stderr).toContain("shard 1/1 is cut off");

    const resumed = gomory([...campaign, "--out", out]);
    expect(resumed.stderr).toMatch(/^resuming after [1-9]/);
    expect(resumed.stdout).toBe(gomory(campaign).stdout);
  });
});

posixTest("Ctrl-C prints what was covered, with the seed, and the same command goes on from there", async () => {
  const out = scratch();
  const campaign = ["verify", "--runs", "1e9", "--out", out, "--workers", "2"];
  const first = launch(campaign);
  await vi.waitUntil(() => savedShards(out).length > 0, SOON);
  first.child.kill("SIGINT");
  const { status, stdout } = await first.ended;
  const [{ plan, tally }] = savedShards(out);
  expect(status).toBe(130);
  expect(stdout).toContain("UNDECIDED: no failure, but the campaign was interrupted");
  expect(stdout).toMatch(new RegExp(`\n${tally.counts.problems} problems?, .*; seed ${plan.seed},`));

  const second = launch(campaign);
  await vi.waitUntil(() => second.output.stderr.includes("\n"), SOON);
  expect(second.output.stderr).toContain(`-seed-${plan.seed}-shard-1-of-1.json`);
  second.child.kill("SIGKILL");
  await second.ended;
});
