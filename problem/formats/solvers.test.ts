/** Other people's programs must find, in what is written, the optimum that enumeration finds in the model. */
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import GLPK from "glpk.js/node";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { isBetter, objectiveAt } from "../evaluate.js";
import { lacksProgram, scratch } from "../files.testkit.js";
import { feasiblePoints, fractions, models } from "../models.testkit.js";
import { ONE, rational } from "../rational.js";
import { writeModel } from "./index.js";
import { originalObjective, portable } from "./portable.js";
import { asMinimization, roundBounds } from "./restate/steps.js";

const RADIUS = 3;
const toNumber = ({ numerator, denominator }) => Number(numerator) / Number(denominator);
const name = fc.constantFrom(
  "x",
  "e1",
  "E",
  "end",
  "St",
  "free",
  "inf",
  "nano",
  "7",
  "a b",
  "я",
  "RHS",
  "x(1,2)",
  "_",
  "$a",
  "a_rather_long_name",
);

/** Rows keep the points in a box, so that the bounds stay as odd as they came. */
const boxed = models({ number: fractions([1n, 1n, 2n, 3n], 4n), cost: fractions([1n, 4n]), name }).map((model) => ({
  ...model,
  constraints: [
    ...model.constraints,
    ...model.variables.map((_, variable) => ({
      name: "box",
      terms: [{ variable, coefficient: ONE }],
      lower: rational(BigInt(-RADIUS)),
      upper: rational(BigInt(RADIUS)),
    })),
  ],
}));

function optimum(model) {
  const values = feasiblePoints(model, RADIUS).map((point) => objectiveAt(model, point));
  return values.length === 0 ? "infeasible" : toNumber(values.reduce((a, b) => (isBetter(model, b, a) ? b : a)));
}

const sample = fc.sample(boxed, { seed: 7, numRuns: 400 });
const cases = [
  ...sample.filter((model) => optimum(model) !== "infeasible" && model.variables.length > 1).slice(0, 6),
  ...sample.slice(0, 5),
];

function run(folder, text, format, program, args) {
  const [input, output] = [join(folder, `model.${format === "lp" ? "lp" : "mps"}`), join(folder, "answer")];
  rmSync(output, { force: true });
  writeFileSync(input, text);
  const { stdout } = spawnSync(program, args(input, output), { encoding: "utf8", timeout: 20_000 });
  expect(stdout, text).not.toMatch(/error(?<! 0 error)|###/i);
  return readFileSync(output, "utf8");
}

const SOLVERS = {
  glpsol(folder, text, format) {
    const flag = { lp: "--lp", mps: "--freemps", "fixed-mps": "--mps" }[format];
    const answer = run(folder, text, format, "glpsol", (input, output) => [flag, input, "-w", output]);
    const [, status, value] = /^s mip \d+ \d+ (\w) (\S+)/m.exec(answer);
    return status === "o" ? Number(value) : status === "n" ? "infeasible" : status;
  },
  cbc(folder, text, format) {
    const answer = run(folder, text, format, "cbc", (input, output) => [
      input,
      "-preprocess",
      "off",
      "-solve",
      "-solu",
      output,
    ]);
    return /^.*infeasible/i.test(answer) ? "infeasible" : Number(/^Optimal - objective value (\S+)/.exec(answer)[1]);
  },
};

const rounded = (value) => (typeof value === "number" ? Math.round(value * 1e6) / 1e6 + 0 : value);
// What is asked here is how a file is read. Solvers have faults of their own with fractional bounds on integers.
const whole = (model) => ({
  ...model,
  variables: model.variables.map((variable) => roundBounds(variable, () => true)),
});

for (const [program, solve] of Object.entries(SOLVERS)) {
  test.skipIf(lacksProgram(program)).each(["lp", "mps", "fixed-mps"])(
    `${program} reads written %s rightly`,
    (format) => {
      const folder = scratch();
      for (const original of cases) {
        const model = whole(format === "lp" ? original : asMinimization(original));
        const text = writeModel(model, format);
        expect(rounded(solve(folder, text, format)), text).toBe(optimum(model));
      }
    },
  );
}

test.skipIf(lacksProgram("glpsol"))(
  "a portable model leads back to the optimum, even with thirds in the objective",
  () => {
    const folder = scratch();
    for (const original of cases) {
      const terms = original.objective.terms.map((term) => ({
        ...term,
        coefficient: rational(term.coefficient.numerator, 3n),
      }));
      const model = { ...original, objective: { ...original.objective, terms } };
      const restated = portable(model, { wholeBounds: true });
      const value = SOLVERS.glpsol(folder, writeModel(restated.model, "lp"), "lp");
      expect(typeof value === "number" ? toNumber(originalObjective(restated, rational(BigInt(value)))) : value).toBe(
        optimum(model),
      );
    }
  },
);

test("HiGHS reads written LP and MPS rightly, maximisation too", async () => {
  const highs = await loadHighs();
  const { optimal, infeasible } = highs.constants.modelStatus;
  for (const model of cases.map(whole)) {
    for (const format of ["lp", "mps"] as const) {
      const data = writeModel(model, format);
      const found = highs.withModel({ format, data }, (instance) => {
        instance.options.set({ mip_rel_gap: 0, output_flag: false });
        instance.run();
        const status = instance.getModelStatus();
        return status === optimal
          ? instance.getObjectiveValue()
          : status === infeasible
            ? "infeasible"
            : `status ${status}`;
      });
      expect(rounded(found), data).toBe(optimum(model));
    }
  }
});

test("glpk.js reads written JSON rightly", async () => {
  const glpk = await GLPK();
  for (const model of cases.map(whole).filter((model) => optimum(model) !== "infeasible")) {
    const text = writeModel(model, "json");
    expect(rounded(glpk.solve(JSON.parse(text), { msglev: glpk.GLP_MSG_OFF }).result.z), text).toBe(optimum(model));
  }
});
