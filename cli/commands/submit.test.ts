import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { isPosix, scratch } from "../../problem/files.testkit.js";
import { withoutArrayOrDependency } from "../campaign/sbatch.js";
import { gomory, SOON, savedShards } from "../cli.testkit.js";

test.each([
  [["solve", "a.lp"], "must start with one of: verify, compare, claims, worst"],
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

/** Submits to an sbatch that notes its options, and refuses a job whose options match the pattern. */
function submitted(words, refused = "nothing", complaint = "", env = {}) {
  const cwd = scratch();
  const program = (name, text) => writeFileSync(join(cwd, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  program("scontrol", "echo 'MaxArraySize            = 41'");
  program(
    "sbatch",
    `echo "$SBATCH_ARRAY_INX $*" >> calls; case "$*" in *${refused}*) echo '${complaint}' >&2; exit 1;; esac; echo 77`,
  );
  const args = ["submit", "--shards", "64", "--out", "out", ...words, "--", "verify"];
  const result = gomory(args, { cwd, env: { PATH: cwd, ...env } });
  return { ...result, calls: readFileSync(join(cwd, "calls"), "utf8").split("\n") };
}

describe.skipIf(!isPosix)("submit", () => {
  test("gives the array's id and the seed although the merge job is refused", () => {
    const { status, stdout, stderr } = submitted([], "gomory-merge", "QOSMaxSubmitJobPerUserLimit");
    expect([status, stderr]).toEqual([2, expect.stringContaining("QOSMaxSubmitJobPerUserLimit")]);
    expect(stdout).toMatch(/Job 77 runs 64 shards of: gomory verify --seed \d+\n.*gomory merge out/);
  });

  test("keeps the user's array and dependency off the merge job", () => {
    const options = ["--array=1-64%8", "--dependency=afterok:5", "--quiet", "--time=9"].map(
      (option) => `--sbatch=${option}`,
    );
    const [array, merge] = submitted(options, "nothing", "", { SBATCH_ARRAY_INX: "1-3" }).calls;
    expect(array).toContain("--array=1-64%8 --dependency=afterok:5 --time=9");
    expect(merge).toMatch(/^ --parsable \S+ --dependency=afterany:77 --output=.* --open-mode=append --time=9$/);
  });

  test("explains MaxArraySize", () => {
    const { status, stderr } = submitted([], "--array", "Batch job submission failed: Invalid job array specification");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/MaxArraySize, which is 41 here.*at most 40/)]);
  });
});

test.each([
  ["--array=1-4 --arr 1-4 --ar=1 -a 1-4 -a1-4 --hold", "--hold"],
  ["--dependency afterok:1 --depend=afterok:1 --dep singleton -d afterok:1 -dsingleton -p long", "-p long"],
  ["-Qa1-4 -Hd singleton", "-Q -H"],
  [
    "--account=a --deadline=noon --distribution block -Adata -D dir",
    "--account=a --deadline=noon --distribution block -Adata -D dir",
  ],
])("of %s, the merge job gets %s", (given, kept) => {
  expect(withoutArrayOrDependency(given.split(" "))).toEqual(kept.split(" "));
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
