import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import { readLines } from "../../problem/files/read.js";
import { form } from "../../problem/form.testkit.js";
import { InputError } from "../../problem/input-error.js";
import { parseRational } from "../../problem/number-text.js";
import { packageFile } from "../../problem/package-files.js";
import { add, formatRational, ONE } from "../../problem/rational.js";
import { algorithmOf, VARIANTS } from "../../problem/run.js";
import { modelOf } from "../../problem/standard-form.js";
import { closingLine, cycleLine, openingLines } from "../../problem/trace.js";
import { PROCEDURES, referenceEngine, runProcedure } from "../../reference/engine.js";
import { problems } from "../generators/problems.js";
import { checkTrace } from "./check.js";

function traceOf(model, variant, options = {}, engine = referenceEngine) {
  const lines = [];
  const observer = {
    begin: (setup) => lines.push(...openingLines(setup)),
    cycle: (cycle) => lines.push(cycleLine(cycle)),
  };
  const { answer, bounds } = drive(model, engine, variant, { maxCycles: 60, ...options, observers: [observer] });
  return [...lines, closingLine(answer.status, bounds.relaxation)];
}

const check = (lines, textbook = false) =>
  checkTrace(
    lines.map((line) => JSON.stringify(line)),
    fastEngine,
    { file: "t", textbook },
  );
const example = modelOf(form([7, 10], [-1, 3, 6], [7, 1, 35]));
const plusOne = (text) => formatRational(add(parseRational(text), ONE));

test.each(VARIANTS)("every trace of %s passes as the textbook's, with or without its name", async (variant) => {
  const property = fc.asyncProperty(problems(), fc.boolean(), async (model, named) => {
    const [header, ...rest] = traceOf(model, variant);
    const { status } = rest.at(-1);
    const verdict = await check([named ? header : { ...header, variant: undefined }, ...rest], true);
    expect(verdict).toEqual(
      status === "undecided"
        ? expect.objectContaining({ verdict: status })
        : { verdict: "passed", status, cycles: rest.length - 2 },
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each(VARIANTS)("any one wrong entry of a %s trace is found at its cycle", async (variant) => {
  const lines = traceOf(example, variant);
  for (const [k, { t, tableau = [], pivotRow = [] }] of lines.entries()) {
    for (const [i, row] of tableau.entries()) {
      for (const [j, entry] of row.entries()) {
        const verdict = await check(
          lines.with(k, { ...lines[k], tableau: tableau.with(i, row.with(j, plusOne(entry))) }),
        );
        expect(verdict).toMatchObject({ verdict: "failed", line: k + 1, scene: { cycle: t } });
        expect(verdict.faults.map(({ message }) => message)).toContain(
          `row ${i}, column ${j}: expected ${entry}, found ${plusOne(entry)}`,
        );
      }
    }
    for (const [j, entry] of pivotRow.entries()) {
      expect(await check(lines.with(k, { ...lines[k], pivotRow: pivotRow.with(j, plusOne(entry)) }))).toMatchObject({
        verdict: "failed",
        scene: { cycle: t },
      });
    }
  }
});

describe("a stranger's trace", () => {
  const stranger = [
    { format: "gomory-trace/1", algorithm: "all-integer", c: ["-2", "-1"], A: [["-2", "-1"]], b: ["-1"] },
    {
      t: 0,
      tableau: [
        [0, 2, 1],
        [0, -1, 0],
        [0, 0, -1],
        [-1, -2, -1],
      ],
    },
    {
      t: 1,
      kind: "cut",
      source: 3,
      lambda: "2",
      pivotRow: [-1, -1, -1],
      pivotColumn: 2,
      tableau: [
        [-1, 1, 1],
        [0, -1, 0],
        [1, 1, -1],
        [0, -1, -1],
      ],
    },
    { status: "optimal" },
  ];
  const changed = (k, change) => stranger.with(k, { ...stranger[k], ...change });

  test("needs neither M nor L, and may write integers as numbers", async () => {
    expect(await check(stranger, true)).toEqual({ verdict: "passed", status: "optimal", cycles: 1 });
  });

  test.each([
    [changed(2, { lambda: "1" }), "cut-arithmetic"],
    [changed(2, { lambda: "0" }), "cut-arithmetic"],
    [changed(2, { pivotColumn: 3 }), "malformed"],
    [changed(3, { status: "infeasible" }), "stop-is-justified"],
    [changed(3, { status: "unbounded" }), "answer-is-witnessed"],
    [stranger.toSpliced(2, 1), "stop-is-justified"],
    [changed(0, { L: "0" }).with(3, { status: "infeasible" }), "bounds-are-valid"],
  ])("fails for a false step or status: case %#", async (lines, kind) => {
    expect((await check(lines)).faults[0].kind).toBe(kind);
  });

  test.each([
    [stranger.slice(0, 3), "t:3: the trace is cut off after cycle 1"],
    [[...stranger, stranger[3]], "t:5: there is more after the closing status"],
    [changed(0, { format: "gomory-trace/2" }), "t:1: its format gomory-trace/2 is newer"],
    [changed(0, { b: [] }), "t:1: A has 1 rows, and b has 0"],
    [changed(2, { t: 2 }), "t:3: expected cycle 1, found cycle 2"],
    [changed(2, { pivotRow: [-0.5, -1, -1] }), "pivotRow[0]"],
  ])("is refused if it cannot be read: case %#", async (lines, message) => {
    await expect(check(lines)).rejects.toThrow(message);
  });

  test("may bring in the bounding row with its start cycle", async () => {
    const [{ M: _, ...header }, first, ...rest] = traceOf(example, "fractional/drop");
    expect((await check([header, { t: 0, tableau: first.tableau.slice(0, -1) }, ...rest], true)).verdict).toBe(
      "passed",
    );
  });

  test.each([
    [
      "fractional/drop",
      { sourceRow: (tableau, n) => [...Array(n + 1).keys()].findLast((i) => tableau[i][0].d !== 1n) ?? null },
    ],
    ["all-integer/largest", { lambda: (...args) => PROCEDURES["all-integer/largest"].rules.lambda(...args).add(1, 2) }],
  ])("may make other legal choices than %s, unless the textbook's are demanded", async (variant, rules) => {
    const procedure = { algorithm: algorithmOf(variant), rules: { ...PROCEDURES[variant].rules, ...rules } };
    const lines = traceOf(
      example,
      variant,
      {},
      { ...referenceEngine, run: (...args) => runProcedure(procedure, ...args) },
    );
    expect((await check(lines)).verdict).toBe("passed");
    expect((await check(lines, true)).faults.map(({ kind }) => kind)).toEqual(["prescribed-choices"]);
  });

  test.each([
    ["optimal", example, 3n, "optimal with 58 at (4, 3). Run again with M = "],
    ["infeasible", modelOf(form([1, 1], [-1, -1, -10], [1, 1, 12])), 3n, "optimal with 12"],
    ["infeasible", modelOf(form([-1, -1], [-1, -1, -10])), 3n, "optimal with -10"],
    ["optimal", modelOf(form([1, 1], [1, -1, 1])), 6n, 'should be "unbounded"'],
  ])("does not pass if it is %s only within its M: case %#", async (status, model, M, more) => {
    const { verdict, reason, withinBound } = await check(traceOf(model, "fractional/drop", { bound: M }));
    expect([verdict, withinBound.M]).toEqual(["undecided", M]);
    expect(reason).toContain(`${status} is shown only within Σx ≤ ${M}`);
    expect(reason).toContain(more);
  });

  test("passes with a small M that keeps the optimum, and the arbiter gets the credit", async () => {
    const loose = modelOf(form([1, -1], [1, 0, 2], [0, 1, 50]));
    expect(await check(traceOf(loose, "fractional/drop", { bound: 3n }))).toMatchObject({
      verdict: "passed",
      confirmedBeyond: "Σx ≤ 3",
    });
    expect((await check(traceOf(example, "fractional/drop", { bound: 7n }))).verdict).toBe("passed");
  });

  test("does not pass on a high L with no cycles, though its status is true", async () => {
    const [header, first] = traceOf(modelOf(form([-1], [-2, -1], [2, 1])), "fractional/drop");
    expect(await check([{ ...header, L: "5" }, first, { status: "infeasible" }])).toMatchObject({
      verdict: "undecided",
      reason: expect.stringContaining("rests on the header's M or L alone"),
    });
  });
});

test("an unbounded problem that is called optimal does not pass", async () => {
  const lines = readLines(packageFile("fixtures/faults/unbounded-called-optimal.jsonl"));
  expect(await checkTrace(lines, fastEngine)).toMatchObject({ verdict: "undecided", withinBound: { M: 6n } });
});

test("a damaged trace gives a verdict or a clean error", async () => {
  const texts = VARIANTS.map((variant) =>
    traceOf(example, variant)
      .map((line) => JSON.stringify(line))
      .join("\n"),
  );
  const patch = fc.constantFrom("", "0", "-", "9", "/", '"', "[", "]", "[]", ",", "\n", "null", "e9");
  const property = fc.asyncProperty(
    fc.constantFrom(...texts),
    fc.nat(),
    fc.nat(12),
    patch,
    fc.boolean(),
    async (text, at, length, inserted, textbook) => {
      const damaged = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + length);
      const outcome = await checkTrace(damaged.split("\n"), fastEngine, { textbook }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(outcome.verdict).toMatch(/passed|failed|undecided/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000, unbiased: true });
});

describe("a mixed trace", () => {
  const mixed = (integers, ...rows) => modelOf({ ...form(...rows), integers });
  const oneCut = mixed(1, [7, 10], [-1, 3, 6], [7, 1, 35]);
  const kinds = async (lines) => (await check(lines)).faults?.map(({ kind }) => kind);

  test("passes as the prescribed one, whatever its status", async () => {
    const statuses = new Set();
    for (const model of fc.sample(problems(["mixed", "linear"]), { seed: 1, numRuns: 100 })) {
      const lines = traceOf(model, "mixed", { maxDigits: 20 });
      const { status } = lines.at(-1);
      statuses.add(status);
      if (status !== "undecided")
        expect(await check(lines, true)).toEqual({ verdict: "passed", status, cycles: lines.length - 3 });
    }
    expect([...statuses]).toEqual(expect.arrayContaining(["optimal", "infeasible", "unbounded"]));
  });

  test("fails with the fractional cut on a continuous column, which loses a point", async () => {
    const model = mixed(1, [1, -2], [2, -2, 1], [1, 0, 1]);
    const procedure = {
      algorithm: "mixed",
      rules: { ...PROCEDURES.mixed.rules, cut: PROCEDURES["fractional/drop"].rules.cut },
    };
    const engine = { ...referenceEngine, run: (form, bounds) => runProcedure(procedure, form, bounds) };
    expect(await kinds(traceOf(model, "mixed", {}, engine))).toEqual(["cut-arithmetic", "cuts-are-valid"]);
  });

  test("fails with a cut from a continuous row, or a stop at a fractional point", async () => {
    const lines = traceOf(oneCut, "mixed");
    expect(await kinds(lines.with(-2, { ...lines.at(-2), source: 2 }))).toContain("source-is-integer");
    expect(await kinds(lines.toSpliced(-2, 1))).toEqual(["stop-is-justified"]);
  });

  test("is undecided if its M cuts off the fraction by which Σx may pass an integer", async () => {
    const lines = traceOf(mixed(0, [1], [2, 3]), "mixed", { bound: 1n });
    expect(await check(lines)).toMatchObject({ verdict: "undecided", withinBound: { M: 1n } });
  });

  test("passes with a small M that leaves a fractional optimum in place", async () => {
    const lines = traceOf(mixed(0, [1, 0], [2, 0, 1], [0, 1, 9]), "mixed", { bound: 2n });
    expect(await check(lines)).toMatchObject({ verdict: "passed", confirmedBeyond: "Σx ≤ 2" });
  });

  test.each([
    [{ integers: undefined }, 'needs "integers"'],
    [{ integers: 3 }, "expected 0…2"],
    [{ algorithm: "fractional" }, "needs every variable to be integer"],
  ])("is refused with %j in its header", async (change, message) => {
    const [header, ...rest] = traceOf(oneCut, "mixed");
    await expect(check([{ ...header, ...change }, ...rest])).rejects.toThrow(message);
  });
});
