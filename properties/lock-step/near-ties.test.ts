import { expect, test } from "vitest";
import { residue } from "../../engine/doubles/exact.js";
import { fastEngine } from "../../engine/engine.js";
import { drive } from "../../problem/drive.js";
import { VARIANTS } from "../../problem/run.js";
import { standardize } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";
import { examine } from "../examine/examine.js";
import { implementationOf } from "../examine/implementation.js";
import { screenedImplementation } from "../examine/screened.js";
import { problemAt } from "../generators/problems.js";
import { invalidBounds } from "../invariants/bounds.js";
import { noChecks } from "../invariants/statements.js";

const models = Array.from({ length: 2000 }, (_, k) => problemAt(1, k, ["near-ties"]).model);

/** A wrong ratio test may cycle. */
function fewPivots() {
  let pivots = 0;
  return () => ++pivots > 100 && expect.fail("the derivation of M does not end");
}

test.each([
  ["reference", referenceEngine, implementationOf],
  ["fast", fastEngine, screenedImplementation],
])("the %s engine decides near ties exactly", (_, engine, implement) => {
  const implementation = implement({ ...engine, deriveBounds: (form) => engine.deriveBounds(form, fewPivots()) });
  const options = { maxCycles: 20, checks: noChecks(), byDerivation: true };
  expect(models.slice(0, 600).flatMap((model) => examine(model, implementation, options).failures)).toEqual([]);
});

test("the fast engine derives M exactly, also where only row 0 outgrows a double", () => {
  const forms = models.map((model) => standardize(model).form);
  expect(forms.flatMap((form) => invalidBounds(form, fastEngine.deriveBounds(form, fewPivots())) ?? [])).toEqual([]);
});

test.each(VARIANTS)("%s decides 97 in 100 near ties", (variant) => {
  const unfinished = models.filter((model) => drive(model, fastEngine, variant, { maxCycles: 200 }).stop === null);
  expect(unfinished.length).toBeLessThan(0.03 * models.length);
});

test("a residue is exact where the multiple below it is no double", () => {
  expect(residue(1 - 2 ** 53, 3)).toBe(2);
});
