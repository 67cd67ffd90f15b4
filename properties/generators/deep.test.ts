import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { arbitrate } from "../../oracle/arbiter/arbiter.js";
import { objectiveAt } from "../../problem/evaluate.js";
import { isMixed } from "../../problem/model.js";
import { packageFile } from "../../problem/package-files.js";
import { rationals } from "../../problem/rational.js";
import { DEEP_FAMILIES, DEEP_MIXED, DEEP_NAMES } from "./deep.js";
import { plantedOptimum } from "./deep-pure.js";
import { drawFor, times } from "./draw.js";

const manual = readFileSync(packageFile("docs/deep.md"), "utf8").replace(/ +/g, " ");

test.each(DEEP_NAMES)("%s has 10 to 60 variables, is decided, and is not solved by its relaxation", (name) => {
  const { generate, description } = DEEP_FAMILIES[name];
  const models = times(30, (k) => generate(drawFor(1, k)));
  const sizes = models.map(({ variables }) => variables.length);
  expect(sizes.filter((size) => size < 10 || size > 60)).toEqual([]);
  expect(new Set(models.map(isMixed))).toEqual(new Set([DEEP_MIXED.includes(name)]));
  for (const model of models.slice(0, 2)) {
    const answer = arbitrate(model);
    const relaxed = arbitrate({ ...model, variables: model.variables.map((one) => ({ ...one, integer: false })) });
    expect(answer.status).not.toBe("undecided");
    expect(relaxed.objective).not.toEqual(answer.objective);
  }
  expect(manual).toContain(`| \`${name}\` | ${description} |`);
});

test("the planted point is optimal", () => {
  for (let k = 0; k < 6; k++) {
    const { model, point } = plantedOptimum(drawFor(2, k));
    expect(arbitrate(model).objective).toEqual(objectiveAt(model, rationals(point)));
  }
});
