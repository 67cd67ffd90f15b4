import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { serialize } from "node:v8";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { packageFile } from "../../problem/package-files.js";
import { rational } from "../../problem/rational.js";
import { KNOWN, model } from "../../solvers/adapters/solvers.testkit.js";
import { DEFAULT_TOLERANCE, judgeReply } from "../answers/judge.js";
import { arbitrate } from "../arbiter/arbiter.js";
import { models } from "../arbiter/models.testkit.js";
import { openGlpk } from "./oracle.js";

const glpk = openGlpk();
afterAll(() => glpk.close());

const optimal = (objective, ...values) => ({ status: "optimal", objective, values: values.map((x) => rational(x)) });
const SOUND = model("max 7x + 10y; -x + 3y <= 6; 7x + y <= 35");
const RIGHT = optimal(rational(58n), 4n, 3n);

test("an abort, a hang and a time limit are each laid on their own problem, and the batch goes on", async () => {
  const batch = [SOUND, KNOWN.glpkAborts, SOUND, KNOWN.glpkHangs, SOUND, KNOWN.parity, KNOWN.glpkAborts, SOUND];
  const abort = { status: "crash", message: expect.stringMatching(/^Assertion failed.*npp/) };
  expect(await glpk.askAll(batch, 100)).toEqual([
    RIGHT,
    abort,
    RIGHT,
    { status: "hang" },
    RIGHT,
    { status: "undecided" },
    abort,
    RIGHT,
  ]);
});

test("its tolerances give a wrong optimum, which the judge catches", async () => {
  const [reply] = await glpk.askAll([KNOWN.glpkErrs]);
  expect(reply).toMatchObject({ status: "optimal", objective: rational(1n) });
  expect(judgeReply(KNOWN.glpkErrs, reply, arbitrate(KNOWN.glpkErrs), DEFAULT_TOLERANCE).kind).toBe("infeasible-point");
});

test.each([
  ["max x; x - y <= 1", { status: "unbounded" }],
  ["max z; 2x - 2y = 1 | x <= 3; y <= 3", { status: "infeasible" }],
  ["max x | x <= 2.5", optimal(rational(2n), 2n)],
  ["max x | x = 2", optimal(rational(2n), 2n)],
  ["max x | 0.2 <= x <= 0.8", { status: "infeasible" }],
  ["min 0.1x + 5; 0.3x >= -1 | x free", optimal(rational(47n, 10n), -3n)],
  ["max x; x <= 9007199254740993", null],
])("%s", async (text, reply) => {
  expect(await glpk.askAll([model(text)])).toEqual([reply]);
});

test("it agrees with the arbiter on small boxed models of every shape, in batches that overlap", async () => {
  const batches = [1, 2].map((seed) => fc.sample(models(), { seed, numRuns: 150 }));
  const replies = (await Promise.all(batches.map((batch) => glpk.askAll(batch, 2000)))).flat();
  const verdicts = batches.flat().map((one, k) => judgeReply(one, replies[k], arbitrate(one), DEFAULT_TOLERANCE));
  expect(verdicts.filter(({ verdict, kind }) => verdict !== "right" && kind !== "crash")).toEqual([]);
});

test("it prints nothing, and does not keep a process alive", () => {
  const script = `
    const { openGlpk } = await import(${JSON.stringify(pathToFileURL(packageFile("dist/oracle/glpk/oracle.js")))});
    const replies = await openGlpk().askAll(v8.deserialize(fs.readFileSync(0)));
    console.log(replies.map(({ status }) => status).join());`;
  const input = serialize([KNOWN.glpkAborts, KNOWN.glpkHangs]);
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], { input, timeout: 60_000 });
  expect([run.status, `${run.stdout}`, `${run.stderr}`]).toEqual([0, "crash,hang\n", ""]);
});
