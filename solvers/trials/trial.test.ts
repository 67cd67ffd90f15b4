import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEFAULT_TOLERANCE } from "../../oracle/answers/judge.js";
import { posixTest } from "../../problem/files.testkit.js";
import { parseModel } from "../../problem/formats/index.js";
import { parseRational } from "../../problem/number-text.js";
import { packageFile } from "../../problem/package-files.js";
import { ZERO } from "../../problem/rational.js";
import { findPackage } from "../adapters/adapter.js";
import { SOLVER_NAMES } from "../adapters/solver.js";
import { lacksSolver, model, open, openFaulty } from "../adapters/solvers.testkit.js";
import { changesFor, prepare } from "./given.js";
import { nineDecimals } from "./models.testkit.js";
import { reportFailure } from "./report.js";
import { tryModel } from "./trial.js";

const file = (name) => parseModel(readFileSync(packageFile(`fixtures/faults/${name}.lp`), "utf8")).model;
const give = (solver, one, tolerance = DEFAULT_TOLERANCE) =>
  tryModel({ solver, tolerance, timeoutMs: 60_000 }, one, {});
const word = (trial) => trial.kind ?? (trial.turnsOnRounding ? "rounding" : trial.verdict);
const DOUBLES = { capabilities: { exact: false, lacks: [] } };

describe.each(SOLVER_NAMES)("%s", (name) => {
  test.skipIf(lacksSolver(name))("is not blamed for decimals", async () => {
    const solver = await open({ kind: "built-in", name });
    const random = Array.from({ length: 8 }, (_, k) => parseModel(nineDecimals(k)).model);
    for (const one of [...["decimals", "highs-thirds"].map(file), ...random]) {
      // Two of them round the objective to eight places.
      expect(word(await give(solver, one))).toMatch(/^(right|tolerated)$/);
    }
    expect(word(await give(solver, file("report-43")))).toBe("tolerated");
  });
});

posixTest(
  "highs is right on a tiny coefficient, and wrong on a big M, as it is by hand on the saved model",
  async ({ skip }) => {
    const solver = await openFaulty("highs", skip);
    expect(word(await give(solver, file("highs-tiny")))).toBe("right");
    const failed = await give(solver, file("report-45"));
    expect([failed.kind, failed.model.constraints]).toEqual(["wrong-status", file("report-45").constraints]);
    const highs = await findPackage("highs").require()();
    expect(highs.solve(reportFailure(failed).lp, { output_flag: false }).Status).toBe("Infeasible");
  },
);

test.each([
  // The model, the reply, and the verdicts on a solver in doubles and on an exact one.
  ["max x; 0.1x <= 0.3", "2 2", "tolerated", "suboptimal"],
  ["max x; 0.1x <= 0.3", "1 1", "suboptimal", "suboptimal"],
  ["max x; 0.1x <= 0.3", "4 4", "infeasible-point", "infeasible-point"],
  ["max x; 0.1x <= 0.3", "infeasible", "wrong-status", "wrong-status"],
  ["max x; 0.1x = 0.3", "infeasible", "rounding", "wrong-status"],
  ["max x; x <= 2.99999999999999999999", "3 3", "tolerated", "tolerated"],
  ["max x; 100000000000000.001x <= 100000000000000", "1 1", "tolerated", "infeasible-point"],
  ["max x; 1000.0000001x <= 1000", "1.0000005 1.0000005", "tolerated", "tolerated"],
  ["max x; 0.333333333y = 1", "unbounded", "tolerated", "tolerated"],
  ["max x; 3002399751580331x - 4503599627370496y <= 0; y <= 2", "3 3 2", "unjudged", "infeasible-point"],
  ["max x; 3002399751580331x - 4503599627370496y <= 0; y <= 2", "4 4 2", "infeasible-point", "infeasible-point"],
  ["max x; 3002399751580331x - 4503599627370496y = 1; y <= 2", "infeasible", "unjudged", "wrong-status"],
  ["max x; 3002399751580331x - 4503599627370496y <= 0; y <= 2; x <= 1", "infeasible", "wrong-status", "wrong-status"],
  ["max x; 1309533078696x <= 5238132314778", "3.9999999999954183 3.9999999999954183", "unjudged", "infeasible-point"],
  ["max x; 0.333y = 1", "unbounded", "wrong-status", "wrong-status"],
  ["max 1000000000x; x <= 1000000", "infeasible", "wrong-status", "wrong-status"],
  ["max 1000000000x; x <= 1000000", "unbounded", "wrong-status", "wrong-status"],
  ["max 1000000000x; x <= 1000000", "0 0", "suboptimal", "suboptimal"],
  ["max 1000000000x; x <= 1000000", "2e15 2e6", "infeasible-point", "infeasible-point"],
  ["max 1000000000x; x <= 1000000", "2e15 1e6", "objective-mismatch", "objective-mismatch"],
  ["max x; x <= 1234567890123456", "1234567890123460 1234567890123460", "skipped", "infeasible-point"],
  ["max x; x <= 1234567890123456", "1234567890124000 1234567890124000", "infeasible-point", "infeasible-point"],
  ["max x; x >= 1234567890123456", "1234567890123460 1234567890123460", "wrong-status", "wrong-status"],
])("%s, answered with %s", async (text, said, ...verdicts) => {
  const [objective, ...values] = said.split(" ").map((part) => parseRational(part));
  const ask = async () => (objective === null ? { status: said } : { status: "optimal", objective, values });
  const verdict = async (exact) => word(await give({ capabilities: { exact, lacks: [] }, ask }, model(text)));
  expect([await verdict(false), await verdict(true)]).toEqual(verdicts);
});

test("rounding is no fault with no tolerance either, nor with --exact on a built-in solver", async () => {
  const solver = { ...(await open({ kind: "built-in", name: "glpk.js" })), capabilities: { exact: true, lacks: [] } };
  expect(word(await give(solver, model("max 0.33333333333333333333x; x <= 7"), ZERO))).toBe("tolerated");
});

test("a file keeps its numbers, short of what solvers read as infinity; a random problem is scaled", () => {
  const tenths = model("max x; 0.1x <= 0.5");
  expect([prepare(tenths, DOUBLES), prepare(tenths, DOUBLES, "scaled")]).toEqual([tenths, model("max x; x <= 5")]);
  expect(prepare(model("max x; x <= 9007199254740993"), DOUBLES, "scaled")).toBeNull();
  expect(prepare(model("max x; x <= 100000000000000000000"), DOUBLES)).toBeNull();
});

test("a failure holds the model that the solver got, and each change is named", async () => {
  const original = model("max x + 5; 0.1x <= 0.5 | x <= 2.5");
  const solver = { ...DOUBLES, builtIn: "glpsol", ask: async () => ({ status: "infeasible" }) };
  expect((await give(solver, original)).model).toEqual(model("max x; 0.1x <= 0.5 | x <= 2"));
  expect(changesFor(original, solver)).toEqual([
    "no constant in the objective",
    "bounds rounded inwards",
    "each number read as the nearest double",
  ]);
  const lacking = { capabilities: { exact: false, lacks: ["bounds", "ranges"] } };
  expect(changesFor(model("max x; 0.1x <= 0.5 | x <= 2"), lacking, "scaled")).toEqual([
    "bounds as rows",
    "fractions scaled to integers",
  ]);
  expect(changesFor(model("max x; x <= 2"), lacking)).toEqual([]);
});
