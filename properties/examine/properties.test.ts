import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { openGlpk } from "../../oracle/glpk/oracle.js";
import { referenceEngine } from "../../reference/engine.js";
import { drawFor } from "../generators/draw.js";
import { DEFAULT_FAMILIES } from "../generators/families.js";
import { problems } from "../generators/problems.js";
import { noChecks } from "../invariants/statements.js";
import { CAMPAIGN_CYCLES } from "../verify/settings.js";
import { examine } from "./examine.js";
import { implementationOf } from "./implementation.js";
import { judge } from "./judge.js";
import { checkTwins, TWIN_NAMES } from "./metamorphic.js";

const glpk = openGlpk();
afterAll(() => glpk.close());

test.each(DEFAULT_FAMILIES)("on %s problems every invariant holds, and no judge refutes an answer", async (family) => {
  const options = { maxCycles: CAMPAIGN_CYCLES, checks: noChecks() };
  const decided = [];
  const property = fc.asyncProperty(problems([family]), async (model) => {
    const { runs, answer, failures } = examine(model, implementationOf(referenceEngine), options);
    expect(failures).toEqual([]);
    const [reply] = await glpk.askAll([model]);
    expect(judge(model, answer, reply, true, { prover: referenceEngine })).toMatchObject({
      arbiter: "decided",
      failure: null,
    });
    decided.push(...runs.map((run) => run.answer !== null));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
  expect(decided.filter(Boolean).length).toBeGreaterThan(0.9 * decided.length);
  expect(options.checks["cuts-are-valid"]).toBeGreaterThan(60);
});

describe("metamorphic properties", () => {
  function twinsOf(model, implementation) {
    const examineOne = (one) => examine(one, implementation, { maxCycles: CAMPAIGN_CYCLES, checks: noChecks() });
    const { answer } = examineOne(model);
    return answer === null ? [] : checkTwins(model, answer, examineOne, (position) => drawFor(1, position));
  }

  test("hold on problems too large to enumerate", () => {
    const held = [];
    const property = fc.property(problems(["medium"]), (model) => {
      const verdicts = twinsOf(model, implementationOf(fastEngine, ["fractional/drop"]));
      expect(verdicts.flatMap(({ failure }) => failure ?? [])).toEqual([]);
      held.push(...verdicts.filter(({ outcome }) => outcome === "held").map(({ name }) => name));
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
    for (const name of TWIN_NAMES) expect(held.filter((one) => one === name).length, name).toBeGreaterThan(15);
  });

  test("catch a standard form that is too tight, which no invariant can see", () => {
    const honest = implementationOf(fastEngine, ["fractional/drop"]);
    const standardize = (model) => {
      const { form, ...rest } = honest.standardize(model);
      return { ...rest, form: { ...form, b: form.b.map((limit, i) => (i === 0 ? limit - 1n : limit)) } };
    };
    const verdicts = fc
      .sample(problems(["packing"]), { seed: 1, numRuns: 30 })
      .flatMap((model) => twinsOf(model, { ...honest, standardize }));
    expect(verdicts.flatMap(({ failure }) => failure?.kind ?? [])).toContain("twin-disagrees");
  });
});
