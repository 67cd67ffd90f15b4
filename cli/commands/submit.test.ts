import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { gomory, SOON, savedShards } from "../cli.testkit.js";

test.each([
  [["solve", "a.lp"], "must start with 'verify' or 'check solver'"],
  [["verify", "--shard", "1/2"], "leave --shard out"],
  [["verify", "--rnus", "5"], "has no option '--rnus'"],
  [["verify", "--family", "knapsak"], "Did you mean 'knapsack'?"],
  [["verify"], "cannot run sbatch (ENOENT)"],
])("submit refuses %j before anything is queued", (campaign, message) => {
  const folder = scratch();
  const { status, stderr } = gomory(["submit", "--shards", "2", "--out", folder, "--", ...campaign], {
    env: { PATH: folder },
  });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

/** The process of the array task that was given this folder and shard. */
function taskProcess(folder, shard) {
  return readdirSync("/proc").find((id) => {
    try {
      return readFileSync(`/proc/${id}/cmdline`, "utf8").endsWith(`--out\0${folder}\0--shard\0${shard}\0`);
    } catch {
      return false;
    }
  });
}

// scripts/slurm-cluster.sh starts the cluster and sets this.
test.skipIf(!process.env.GOMORY_TEST_CLUSTER)("a job array on two Slurm nodes survives a killed task", async () => {
  const out = join(scratch(), "it's 100% $HOME");
  const campaign = ["verify", "--runs", "2400", "--seed", "7", "--oracle-rate", "0", "--workers", "1"];
  const { array, merge } = gomory(["submit", "--json", "--shards", "2", "--out", out, "--", ...campaign]).json();
  const queue = (format) =>
    execFileSync("squeue", ["-h", "-t", "all", "-j", `${array},${merge}`, "-o", format], { encoding: "utf8" });

  await vi.waitUntil(() => savedShards(out).some(({ plan }) => plan.shard.index === 2), SOON);
  process.kill(Number(taskProcess(out, "2/2")), "SIGKILL");
  expect(queue("%N")).toMatch(/first|second/);
  await vi.waitUntil(() => queue("%i %T").split("\n").includes(`${merge} COMPLETED`), { ...SOON, interval: 300 });

  expect(readFileSync(join(out, "shard-2.log"), "utf8")).toMatch(/resuming after \d+ problem/);
  expect(readFileSync(join(out, "summary.txt"), "utf8")).toContain("PASSED");
  expect(JSON.parse(readFileSync(join(out, "summary.json"), "utf8"))).toEqual(gomory([...campaign, "--json"]).json());
  for (const node of ["first", "second"]) {
    expect(readFileSync(join(process.env.GOMORY_TEST_CLUSTER, `${node}.log`), "utf8")).toContain("Launching batch job");
  }
  expect(existsSync(join(out, "merge.log"))).toBe(true);
});
