import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DoubleTableau } from "../../engine/double-tableau.js";
import { engineWithGuard, fastEngine } from "../../engine/engine.js";
import { tableauText } from "../../problem/cycle.js";
import { drive } from "../../problem/drive.js";
import { form } from "../../problem/form.testkit.js";
import { type Engine, lowerBound, VARIANTS } from "../../problem/run.js";
import { modelOf, type StandardForm } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";
import { looseGuardEngine } from "../mutants/loose-guard.js";
import { BOUNDARY_FORMS, smallForms } from "./boundary.testkit.js";
import { departure } from "./lock-step.testkit.js";

const CYCLES = 30;
const SAMPLING = { seed: 53, numRuns: 100 };

/** With the derived M, and with a small one, which leaves the numbers in doubles for longer. */
function departures(engine: Engine, problem: StandardForm) {
  const derived = fastEngine.deriveBounds(problem);
  if (derived === null) throw new Error("no time limit was set");
  return [derived, { M: 20n, L: lowerBound(problem, 20n) }].flatMap((bounds) =>
    VARIANTS.flatMap((variant) => departure(engine, problem, bounds, variant, CYCLES) ?? []),
  );
}

function holdToReference(engine: Engine, problems: fc.Arbitrary<StandardForm>) {
  fc.assert(
    fc.property(problems, (problem) => {
      expect(engine.deriveBounds(problem)).toEqual(referenceEngine.deriveBounds(problem));
      expect(departures(engine, problem)).toEqual([]);
    }),
    SAMPLING,
  );
}

test("small problems give the reference's bounds and cycles", () => holdToReference(fastEngine, smallForms));

test.each([1, 40, 2000])("a guard at %i, which changes numbers all the time, changes no cycle", (limit) => {
  holdToReference(engineWithGuard(limit), smallForms);
});

describe.each(Object.entries(BOUNDARY_FORMS))("%s", (_, problems) => {
  test("give the reference's bounds and cycles", () => holdToReference(fastEngine, problems));

  test("take runs from doubles to BigInt, and back", () => {
    const crossings = { out: 0, back: 0 };
    for (const problem of fc.sample(problems, SAMPLING)) {
      const bounds = fastEngine.deriveBounds(problem) ?? expect.unreachable();
      for (const variant of VARIANTS) {
        const { cycles } = fastEngine.run(problem, bounds, variant);
        for (let step = cycles.next(); !step.done && step.value.t <= CYCLES; step = cycles.next()) {
          const [before, after] = [step.value.before, step.value.after].map((one) => one instanceof DoubleTableau);
          if (before !== after) crossings[before ? "out" : "back"]++;
        }
      }
    }
    expect(Math.min(crossings.out, crossings.back)).toBeGreaterThanOrEqual(5);
  });
});

test.each([
  ["the loose-guard mutant", looseGuardEngine],
  ["a guard that is loose by one bit", engineWithGuard(2 ** 54)],
])("%s is killed", (_, mutant) => {
  const survives = (problem: StandardForm) => departures(mutant, problem).length === 0;
  const property = fc.property(fc.oneof(...Object.values(BOUNDARY_FORMS)), survives);
  const { failed, errorInstance } = fc.check(property, { ...SAMPLING, numRuns: 2000, endOnFailure: true });
  expect([failed, String(errorInstance)]).toEqual([true, expect.stringContaining("returning false")]);
});

test.each([
  ["no variables", form([], [-1], [2])],
  ["no rows", form([1, 0, -1])],
  ["numbers past the range of a double", form([10n ** 400n, 1], [3, -(10n ** 400n), 7], [2, 0, 10n ** 399n])],
])("a problem with %s", (_, problem) => holdToReference(fastEngine, fc.constant(problem)));

test("without L, a run that never stops is followed", () => {
  const endless = form([-1, -2, -1], [5, -3, 3, 0], [-5, 4, -4, -3]);
  expect(departure(fastEngine, endless, { M: 0n, L: null }, "all-integer/smallest", 200)).toBeNull();
});

test("deriving M gives up at the same question as the reference", () => {
  const after = (questions: number) => () => questions-- <= 0;
  for (const problem of fc.sample(smallForms, { seed: 1, numRuns: 30 })) {
    for (let questions = 0; questions < 8; questions++) {
      const expected = referenceEngine.deriveBounds(problem, after(questions));
      expect(fastEngine.deriveBounds(problem, after(questions))).toEqual(expected);
    }
  }
});

test("a cycle reads the same after its run, and others, have gone on", () => {
  const triangle = form([1, 0], [1, -60, 0], [1, 60, 60]);
  const [late, expected] = [fastEngine, referenceEngine].map((engine) => {
    const runs = VARIANTS.map((variant) => engine.run(triangle, { M: 31n, L: 0n }, variant));
    const cycles = runs.flatMap((run) => [...{ [Symbol.iterator]: () => run.cycles }]);
    return [...runs.map((run) => run.first), ...cycles.map((cycle) => cycle.tableau)].map(tableauText);
  });
  expect(late).toEqual(expected);
});

test("discarding a run leaves alone the runs that were under way beside it", () => {
  const bounds = { M: 31n, L: 0n };
  const triangle = form([1, 0], [1, -60, 0], [1, 60, 60]);
  const disturbed: Engine = {
    ...fastEngine,
    run(...settings) {
      const run = fastEngine.run(...settings);
      const next = () => {
        const other = fastEngine.run(form([3, 2], [2, 5, 17], [7, 1, 23]), bounds, "fractional/keep");
        other.next();
        const step = run.next();
        other.discard("all");
        drive(modelOf(form([5, 4, 3], [2, 3, 1, 5], [4, 1, 2, 11])), fastEngine, "fractional/drop");
        return step;
      };
      return { first: run.first, cycles: { next } };
    },
  };
  expect(VARIANTS.flatMap((variant) => departure(disturbed, triangle, bounds, variant, 100) ?? [])).toEqual([]);
});

test.each(VARIANTS)("a long run of %s is the same when its past is discarded at every cycle", (variant) => {
  const model = modelOf(form([1, 0], [1, -200, 0], [1, 200, 200]));
  const kept = drive(model, fastEngine, variant, { observers: [{}] });
  expect(drive(model, fastEngine, variant)).toEqual(kept);
  expect(kept.answer.status).toBe("optimal");
});
