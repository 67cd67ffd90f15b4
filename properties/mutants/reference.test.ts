/** Generated properties of reference/, and the only tests that `npm run mutation` gives Stryker. No worked examples. */
import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { dot, gcd } from "../../problem/integer.js";
import { VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { PROCEDURES, referenceEngine, runProcedure } from "../../reference/engine.js";
import { isLexPositive } from "../../reference/lexicographic.js";
import { examine } from "../examine/examine.js";
import { implementationOf } from "../examine/implementation.js";
import { DEFAULT_FAMILIES } from "../generators/families.js";
import { problems } from "../generators/problems.js";
import { noChecks } from "../invariants/statements.js";
import { departure } from "../lock-step/lock-step.testkit.js";
import { procedureOf } from "../variants/define.js";

const MAX_CYCLES = 40;
const MAX_PIVOTS = 200;

/** A simplex method that cycles gives null, and so fails a test where it would have hung it. */
function deriveBounds(form) {
  let pivots = 0;
  return referenceEngine.deriveBounds(form, () => ++pivots > MAX_PIVOTS);
}

const reference = { ...implementationOf(referenceEngine), deriveBounds };

/** Stryker needs only the verdict, so nothing is shrunk. */
function forAll(families, numRuns, check) {
  const property = fc.property(problems(families), (model) => void check(standardize(model).form, model));
  fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
}

test("every variant keeps every invariant, and nearly always ends", () => {
  const runs = [];
  forAll(DEFAULT_FAMILIES, 120, (_form, model) => {
    const found = examine(model, reference, { maxCycles: MAX_CYCLES, checks: noChecks() });
    expect(found.failures).toEqual([]);
    runs.push(...found.runs);
  });
  expect(runs.filter(({ answer }) => answer !== null).length).toBeGreaterThan(0.85 * runs.length);
});

test("so does the mixed algorithm, on any problem", () => {
  const mixed = { ...implementationOf(referenceEngine, ["mixed"]), deriveBounds };
  const runs = [];
  forAll(["mixed", "linear", "covering", "parity"], 250, (_form, model) => {
    const found = examine(model, mixed, { maxCycles: MAX_CYCLES, checks: noChecks() });
    expect(found.failures).toEqual([]);
    runs.push(...found.runs);
  });
  expect(runs.filter(({ answer }) => answer !== null).length).toBeGreaterThan(0.9 * runs.length);
});

test("over an unbounded region M is n(n+1)Δ, and a ray is primitive", () => {
  const length = (entries) => BigInt(Math.max(1, Math.ceil(Math.sqrt(Number(dot(entries, entries))))));
  const kinds = new Set();
  forAll(["unbounded", "covering"], 150, (form) => {
    const { M, relaxation } = deriveBounds(form);
    kinds.add(relaxation.kind);
    if (relaxation.kind === "empty") return expect(M).toBe(0n);
    const n = BigInt(form.c.length);
    const delta = form.c.reduce((product, _, j) => product * length(form.A.map((row) => row[j])), length(form.b));
    expect(M).toBe(n * (n + 1n) * delta);
    if (relaxation.kind === "improving") expect(relaxation.ray.reduce(gcd)).toBe(1n);
  });
  expect([...kinds].sort()).toEqual(["empty", "improving", "open"]);
});

test("M, L and their evidence are those that the fast engine derives on its own", () => {
  forAll(["degenerate", "parity", "unbounded", "general"], 300, (form) => {
    expect(deriveBounds(form)).toEqual(fastEngine.deriveBounds(form));
  });
});

test("deriving M ends at whichever pivot time runs out", () => {
  forAll(["planted", "unbounded"], 20, (form) => {
    let questions = 0;
    expect(referenceEngine.deriveBounds(form, () => ++questions < 0)).toEqual(referenceEngine.deriveBounds(form));
    expect(questions).toBeGreaterThan(0);
    for (let last = 1; last <= questions; last++) {
      let asked = 0;
      expect([referenceEngine.deriveBounds(form, () => ++asked >= last), asked]).toEqual([null, last]);
    }
  });
});

test("with no L, or with any L, the numbered cycles and the stop are the fast engine's", () => {
  forAll(["covering", "parity"], 15, (form) => {
    const { M } = deriveBounds(form);
    for (const L of [null, 0n, -10n]) {
      for (const variant of VARIANTS) expect(departure(fastEngine, form, { M, L }, variant, MAX_CYCLES)).toBeNull();
    }
  });
});

test("a researcher's variant that restates its base's cut makes its base's cycles", () => {
  const run = (form, bounds, base) =>
    runProcedure(procedureOf({ base, cut: PROCEDURES[base].rules.cut }), form, bounds);
  forAll(["packing"], 5, (form) => {
    for (const base of VARIANTS) expect(departure({ run }, form, deriveBounds(form), base, MAX_CYCLES)).toBeNull();
  });
});

test("of a column and its negative exactly one is lexicographically positive, unless they are zero", () => {
  const property = fc.property(fc.array(fc.bigInt(-1n, 1n), { maxLength: 3 }), (entries) => {
    const positive = [1n, -1n].filter((sign) => isLexPositive(entries.map((entry) => new Fraction(sign * entry))));
    expect(positive).toEqual(entries.filter((entry) => entry !== 0n).slice(0, 1));
  });
  fc.assert(property, { seed: 1 });
});
