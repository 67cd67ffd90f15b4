import fc from "fast-check";
import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { models } from "../../oracle/arbiter/models.testkit.js";
import { provesAnswer } from "../../oracle/certificate/proves-answer.js";
import { VARIANTS } from "../../problem/run.js";
import { certify } from "./certify.js";

test.each([...VARIANTS, "branch-and-bound"])("in a box, %s proves its own answers", (method) => {
  for (const model of fc.sample(models(), { seed: 1, numRuns: 300 })) {
    const result = certify(model, { method, engine: fastEngine });
    expect(result.method).toBe(method);
    expect(provesAnswer(model, result.answer, result.certificate)).toBeNull();
  }
});
