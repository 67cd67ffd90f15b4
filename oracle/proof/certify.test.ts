import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fastEngine as engine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import { readModelFile } from "../../problem/files/read.js";
import { hasSharedModels, SHARED_MODELS } from "../../problem/files.testkit.js";
import { formatRational } from "../../problem/rational.js";
import { VARIANTS } from "../../problem/run.js";
import { referenceEngine } from "../../reference/engine.js";
import { arbitrate } from "../arbiter/arbiter.js";
import { jeroslow, lp, models } from "../arbiter/models.testkit.js";
import { programOf } from "../arbiter/program.js";
import { provesAnswer } from "../certificate/proves-answer.js";
import { certify, certifyRun } from "./certify.js";
import { deriveFromTrees } from "./from-tree.js";
import { viprLines } from "./vipr.js";

const METHODS = [...VARIANTS, "branch-and-bound"];

test.each(METHODS)("in a box, %s proves its own answers, with no step to spare", (method) => {
  for (const model of fc.sample(models(), { seed: 1, numRuns: 120 })) {
    const result = certify(model, { method, engine });
    expect(result.method).toBe(method);
    expect(provesAnswer(model, result.answer, result.certificate)).toBeNull();

    const steps = [...result.certificate]
      .map((line) => /^d(\d+) .*\{ (\w+)(.*) \}/.exec(line)?.slice(1))
      .filter(Boolean);
    const cited = steps.flatMap(([, kind, list]) => list.split(" ").filter((_, k) => kind === "uns" || k % 2 === 0));
    expect(steps.map(([index]) => index).filter((index) => !cited.includes(index))).toEqual([steps.at(-1)[0]]);
  }
});

test.each([9n, 2n ** 70n])("without a box, with numbers up to %s, some method proves the arbiter's answer", (size) => {
  const ways = new Set();
  for (const [k, model] of fc.sample(models({ boxed: false, size }), { seed: 2, numRuns: 400 }).entries()) {
    const method = METHODS[k % METHODS.length];
    const result = certify(model, { method, engine, maxCycles: 100, maxNodes: 5000 });
    expect(provesAnswer(model, result.answer, result.certificate)).toBeNull();
    expect(provesAnswer(model, arbitrate(model), result.certificate)).toBeNull();
    ways.add(result.certificate === null ? result.answer.status : result.method === method ? "own" : "other");
  }
  expect([...ways].sort()).toEqual(["other", "own", "unbounded"]);
});

test.each(VARIANTS)("the reference's run of %s gives the same certificate as the engine's", (variant) => {
  for (const model of fc.sample(models(), { seed: 3, numRuns: 20 })) {
    const [slow, fast] = [referenceEngine, engine].map((each) => [...certifyRun(model, each, variant).certificate]);
    expect(slow).toEqual(fast);
  }
});

test("a run that stops below L is a proof", () => {
  let stops = 0;
  for (const model of fc.sample(models(), { seed: 4, numRuns: 400 })) {
    const { stop, bounds } = drive(model, engine, "all-integer/smallest");
    if (stop.reason !== "below-bound" || bounds.relaxation.kind !== "bounded") continue;
    const { answer, certificate } = certifyRun(model, engine, "all-integer/smallest");
    expect(provesAnswer(model, answer, certificate)).toBeNull();
    stops++;
  }
  expect(stops).toBeGreaterThan(0);
});

const STRIP = lp("Max\n x\nst\n x - 2 y = 0\n x - 2 z = 1\n w >= 1\nBounds\n x free");

test("a run that leans on M gives no certificate, and says so", () => {
  const capped = certifyRun(lp("Max\n x\nst\n x <= 9"), engine, "fractional/drop", { bound: 5n });
  expect(capped).toMatchObject({ certificate: null, whyNone: expect.stringContaining("leans on the bounding row") });
});

test("another method takes over, and if none can, each one's reason is given", () => {
  const options = { method: "all-integer/largest", engine, maxCycles: 2 };
  const result = certify(STRIP, options);
  expect([result.method, provesAnswer(STRIP, { status: "infeasible" }, result.certificate)]).toEqual([
    "branch-and-bound",
    null,
  ]);
  const { answer, certificate, whyNone } = certify(STRIP, { ...options, maxNodes: 2 });
  expect([answer.status, certificate]).toEqual(["undecided", null]);
  expect(whyNone).toMatch(/^all-integer\/largest, .*limit on cycles; branch-and-bound: .*limit on nodes$/);
});

test("a faulty engine gets no certificate for its wrong answer", () => {
  const wrongRun = (form, bounds, variant) =>
    engine.run({ ...form, b: form.b.map((limit) => limit - 2n) }, bounds, variant);
  const model = lp("Max\n x + y\nst\n 2 x + 2 y <= 9");
  expect(() => certifyRun(model, { ...engine, run: wrongRun }, "fractional/drop")).toThrow("does not prove");
});

test("a tree that is deeper than the call stack is written", () => {
  const model = lp("Min\n x\nst\n x >= 0");
  const program = programOf(model);
  let tree = { kind: "refutation", forms: [program.objective], weights: [-1n] };
  for (let split = 0n; split < 8000n; split++) tree = { kind: "branching", form: 0, split, sides: [tree, null] };
  const answer = arbitrate(model);
  const lines = viprLines(
    model,
    answer,
    deriveFromTrees(model, [{ program, tree, optimum: answer.objective }]),
    "a test",
  );
  expect(provesAnswer(model, answer, lines)).toBeNull();
});

test("names that are no tokens are replaced, and the header says how", () => {
  const names = ["two words", "%", "VER", "x0", "a\nVER 1.0\u2028", "{", "__proto__", "цена"];
  const base = jeroslow(names.length - 1);
  const model = {
    ...base,
    objective: { ...base.objective, constant: base.constraints[0].upper },
    variables: base.variables.map((variable, j) => ({ ...variable, name: names[j] })),
    constraints: base.constraints.map((row) => ({ ...row, name: "% row" })),
  };
  const { answer, certificate } = certify(model, { method: "branch-and-bound", engine });
  const lines = [...certificate];
  expect(provesAnswer(model, answer, lines.join("\n"))).toBeNull();
  expect(lines).toContain("x0_ x1 x2 x0 x4 x5 __proto__ цена");
  expect(lines).toContain(`% The variable x4 is the model's "a\\nVER 1.0\\u2028".`);
  expect(lines[1]).toContain("constant is dropped: add 7");
});

test.skipIf(!hasSharedModels).each([
  ["p0033.mps", "fractional/drop", "3089"],
  ["p0040.mps", "fractional/drop", "62027"],
  ["stein15.mps", "fractional/drop", "9"],
  ["stein27_inf.lp", "fractional/drop", undefined],
  ["sentoy.mps", "branch-and-bound", "-7772"],
])("%s is proved by %s", async (file, method, optimum) => {
  const { model } = await readModelFile(join(SHARED_MODELS, "public", file));
  const { answer, certificate, method: used } = certify(model, { method, engine });
  expect([used, answer.objective && formatRational(answer.objective)]).toEqual([method, optimum]);
  expect(provesAnswer(model, answer, certificate)).toBeNull();
});
