/** The relative tolerance, and whether a built-in solver's own tolerances cover a failure. */
import { expect, test } from "vitest";
import { exactValue } from "../../oracle/answers/doubles.js";
import { DEFAULT_TOLERANCE } from "../../oracle/answers/judge.js";
import { mixedModel } from "../adapters/solvers.testkit.js";
import { reduceFault } from "../reduction/reduce.js";
import { tryModel } from "./trial.js";

const harness = (ask, builtIn, more = {}) => ({
  solver: { capabilities: { exact: false, lacks: [] }, builtIn, ask, reset() {} },
  tolerance: DEFAULT_TOLERANCE,
  timeoutMs: 1000,
  ...more,
});

/** Only x is integer. */
function answered(text, said, builtIn, more) {
  const [objective, ...values] = Array.isArray(said) ? said.map(exactValue) : [];
  const ask = async () => (objective ? { status: "optimal", objective, values } : { status: said, message: "" });
  return tryModel(harness(ask, builtIn, more), mixedModel(text, "x"), {});
}

test.each([
  ["max x; 6643945x <= 6643944", [1, 1], "infeasible-point", "tolerated"],
  ["max x; 664395x <= 664394", [1, 1], "infeasible-point", "infeasible-point"],
  ["max x; 6643945x <= 6643944; x >= 1", [1, 1], "wrong-status", "tolerated"],
  ["max x; 6643945x <= 6643944; x >= 1 | x <= 5", [2, 1], "wrong-status", "objective-mismatch"],
  ["max x + y; x <= 1 | y <= 5000000", [5000002, 1, 5000001], "infeasible-point", "tolerated"],
  ["max x; x <= 5000001", [5000000.5, 5000000.5], "infeasible-point", "infeasible-point"],
  ["max x; 6643945x >= 6643946; x <= 9", [1, 1], "infeasible-point", "suboptimal"],
  ["max y; 6643945x <= 6643944; 6643945x >= 6643945", "unbounded", "wrong-status", "tolerated"],
  ["max x; 6643945x <= 6643945", "infeasible", "wrong-status", "wrong-status"],
])("%s, answered with %s, is judged absolutely and relatively", async (text, said, ...expected) => {
  const trials = await Promise.all([false, true].map((relative) => answered(text, said, undefined, { relative })));
  expect(trials.map((trial) => trial.kind ?? trial.verdict)).toEqual(expected);
});

test.each([
  ["scip", "max x; 6643945x <= 6643944", [1, 1], 1, true],
  ["scip", "max x; 664395x <= 664394", [1, 1], 1, false],
  ["cbc", "max x; 6643945x <= 6643944", [1, 1], 1, false],
  ["glpsol", "max x; 664395x <= 664394", [1, 1], 1, true],
  ["glpsol", "max x; 66439x <= 66438", [1, 1], 1, false],
  ["glpsol", "min x; y - 1000000x = -2.5", [0, 0, -2.5], 2.5, true],
  ["glpsol", "min x; y - 1000000x = 2.5", [0, 0, -2.5], 2.5, false],
  ["cbc", "max x + y; x <= 1; y <= 0.5", [1.499995, 1, 0.499995], 0.000005, true],
  ["highs", "max x + y; x <= 1; y <= 0.5", [1.499995, 1, 0.499995], 0.000005, false],
  ["highs", "max 0.00000001y; x <= 1", [0, 0, 0], 1e-8, true],
  ["highs", "max y; x <= 1", [0, 0, 0], 1, false],
  ["highs", "max x; x <= 1", [3, 1], 2, false],
  ["highs", "max x; x <= 1", "infeasible", null, false],
  ["highs", "max x; x <= 1", "crash", null, false],
])("%s on %s, answering %s", async (name, text, said, size, covered) => {
  const { violation } = await answered(text, said, name);
  expect(violation).toMatchObject({ absolute: size && expect.closeTo(size, 12), covered });
});

test("an option moves the tolerance that it names, and a user's solver has none to compare with", async () => {
  const gap = async (name, options) => (await answered("max x; x <= 10", [9, 9], name, { options })).violation;
  expect([await gap("cbc", {}), await gap("cbc", { ratio: "0.2" })]).toMatchObject([
    { covered: false },
    { covered: true, tolerances: expect.arrayContaining(["ratioGap = 0.2"]) },
  ]);
  expect(await gap(undefined)).toEqual({ what: "the optimum is missed by", absolute: 1, relative: 0.1 });
});

test("shrinking keeps a fault on its side of the solver's tolerances", async () => {
  // It answers 1 to every model with that coefficient.
  const ask = async (model) =>
    model.constraints[0]?.terms[0]?.coefficient.numerator === 9_000_000n && model.constraints[0].upper?.numerator > 0n
      ? { status: "optimal", objective: exactValue(0), values: [exactValue(1)] }
      : { status: "undecided" };
  const given = harness(ask, "scip");
  const reduced = async (side) => {
    const start = await tryModel(given, mixedModel(`max 0x; 9000000x <= ${side}`, "x"), {});
    const { failed } = await reduceFault(given, start, { deadline: Number.POSITIVE_INFINITY });
    return [start.violation.covered, failed.violation.covered];
  };
  expect([await reduced(8_999_999), await reduced(8_000_000)]).toEqual([
    [true, true],
    [false, false],
  ]);
});
