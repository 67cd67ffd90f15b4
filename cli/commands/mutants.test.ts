import { existsSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { mutantsText } from "../../report/summaries/mutants.js";
import { gomory, launch, SOON } from "../cli.testkit.js";

test("mutants reports the named ones and the control, and its table shows a survivor", () => {
  const { status, json } = gomory([
    "mutants",
    "signed-fractional-part",
    "row-0-never-a-source",
    "--seed",
    "1",
    "--json",
  ]);
  const report = json();
  expect([status, report.ok, report.control.killed]).toEqual([0, true, false]);
  expect(report.mutants).toMatchObject([
    {
      name: "signed-fractional-part",
      killed: true,
      withoutChoices: { killed: true },
      answersAlone: { detected: "wrong-answer" },
    },
    { by: ["prescribed-choices"], withoutChoices: { killed: false }, answersAlone: { detected: null } },
  ]);

  const text = mutantsText(report, true, String);
  expect(text).toContain("Of those killed, 1 gave no wrong status or objective on the problems tried");
  expect(text).toContain("Only prescribed-choices catches 1.");
  expect(text.split("\n").filter((line) => line.length > 120)).toEqual([]);
  const survivor = { ...report.mutants[1], killed: false, by: [] };
  expect(mutantsText({ ...report, ok: false, mutants: [survivor] }, false, String)).toMatch(
    /SURVIVED.*FAILED: 0 of 1 mutant killed.*Survived: row-0-never-a-source/s,
  );
});

test("verify --mutant runs until the mutant is killed, and the replay command gives the same failure", () => {
  const found = gomory(["verify", "--mutant", "no-stop-below-l", "--seed", "1", "--workers", "1", "--json"]);
  const [failure] = found.json().failures;
  expect([found.status, failure.kind, failure.shrunk]).toEqual([1, "prescribed-choices", true]);
  expect(failure.problem).toBeGreaterThan(100);
  const replayed = gomory([...failure.replay.split(" ").slice(1), "--workers", "1", "--json"]);
  expect([replayed.status, replayed.json().failures]).toEqual([1, [failure]]);
});

test.each([
  [["mutants", "plain-ratio-tset"], "Did you mean 'plain-ratio-test'?"],
  [["verify", "--mutant", "dubles"], "Did you mean 'doubles'?"],
  [["verify", "--mutant", "doubles", "--engine", "fast"], "cannot be used with"],
])("%j is refused", (args, message) => {
  expect(gomory(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.skipIf(!existsSync("/proc/self/stat"))("Ctrl-C prints the mutants tried so far, with the seed", async () => {
  const { child, ended } = launch(["mutants", "--seed", "4"]);
  // It prints nothing on the way. Processor time, unlike the clock, tells that it has begun even on a busy machine.
  const ticks = () => Number(readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ")[11]);
  await vi.waitUntil(() => ticks() > 200, SOON);
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect([status, stdout]).toEqual([
    130,
    expect.stringMatching(/UNDECIDED: interrupted after \d+ mutants?\. Seed 4\./),
  ]);
});
