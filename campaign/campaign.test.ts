import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../problem/files.testkit.js";
import { runCampaign } from "./campaign.js";
import { campaignDoubts } from "./doubts.js";
import { addFinding } from "./tally.js";

/** A job that counts each problem under its own number, and does `mishap` at problem 37. */
function run(mishap, { seconds = null, ...options } = {}) {
  const folder = scratch({
    "job.mjs": `
      import { existsSync, writeFileSync } from "node:fs";
      const once = (name) => !existsSync(new URL(name, import.meta.url)) && !writeFileSync(new URL(name, import.meta.url), "");
      export const openJob = async (_settings, _payload, pulse) => ({
        async examine(numbers) {
          const counts = {};
          for (const k of numbers) {
            pulse.enter(k);
            if (k === 37) { ${mishap} }
            counts[k] = 1;
          }
          pulse.leave();
          return { tally: { counts, findings: {}, notes: {} }, examined: numbers.length };
        },
        shrink: async (_kind, finding) => finding.detail,
        async close() {},
      });`,
  });
  const plan = { job: "test", settings: {}, seed: 0, from: 0, runs: 100, seconds, shard: { index: 1, count: 1 } };
  return runCampaign(plan, {
    module: join(folder, "job.mjs"),
    workers: 2,
    onLoss({ cause }, first, tally) {
      if (cause === "memory") return "go on";
      addFinding(tally, cause, { count: 1, first, detail: cause });
      return "halt";
    },
    ...options,
  });
}

test("a worker that is killed loses no problem", async () => {
  const { state, tally } = await run("if (once('killed')) process.exit(1);");
  expect(state).toBe("complete");
  expect(tally.counts).toEqual(Object.fromEntries(Array.from({ length: 100 }, (_, k) => [k, 1])));
});

test.each([
  ["crash", "process.exit(1);"],
  ["hang", "pulse.timed(() => { for (;;); });"],
])("a problem that makes every worker %s is a finding", async (cause, mishap) => {
  const { state, tally } = await run(mishap, { stallSeconds: 0.5 });
  expect(state).toBe("halted");
  expect(tally.findings[cause]).toMatchObject({ first: 37, detail: cause });
});

test("a bug in the job is no finding", async () => {
  await expect(run("throw new Error('a bug');")).rejects.toThrow("a bug");
});

test("our own code may be slower than a user's", async () => {
  const { state, tally } = await run("for (const end = Date.now() + 900; Date.now() < end; );", { stallSeconds: 0.25 });
  expect([state, tally.findings]).toEqual(["complete", {}]);
});

test("a problem that is too large for the heap is a doubt and no finding, and the others are done", async () => {
  const result = await run("for (const all = []; ; ) all.push(new Array(1e5).fill(0.5));", { heapMegabytes: 40 });
  expect(result).toMatchObject({ state: "complete", covered: [[0, 100]], outOfMemory: [37] });
  expect([result.tally.findings, Object.keys(result.tally.counts).length]).toEqual([{}, 99]);
  expect(campaignDoubts(result, (k) => `problem ${k}`)).toEqual([expect.stringMatching(/own limit .* problem 37$/)]);
});

test("a time limit ends a step that never looks at the clock", async () => {
  const { state, tally } = await run("for (;;);", { seconds: 0.5, overrunSeconds: 0, shrinkingShare: 0.1 });
  expect([state, tally.findings, tally.counts[37]]).toEqual(["complete", {}, undefined]);
});
