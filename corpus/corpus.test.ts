import { readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { fastEngine } from "../engine/engine.js";
import { provesAnswer } from "../oracle/certificate/proves-answer.js";
import { readModelFile } from "../problem/files/read.js";
import { hasSharedModels, SHARED_MODELS } from "../problem/files.testkit.js";
import { parseModel } from "../problem/formats/index.js";
import { packageFile } from "../problem/package-files.js";
import { TEXTBOOK_CLAIMS } from "../properties/claims/textbook/index.js";
import { failuresOn } from "../properties/examine/counterexample.js";
import { drawFor } from "../properties/generators/draw.js";
import { TRANSFORMATIONS } from "../properties/generators/twins.js";
import { MUTANT_CYCLES } from "../properties/mutants/kill.js";
import { PURE_MUTANTS } from "../properties/mutants/mutants.js";
import { checkTrace } from "../properties/traces/check.js";
import { shapeOf } from "./build/shape.js";
import { corpusFileSchema, hashOf } from "./case.js";
import { checkCases } from "./check.js";
import { exportedText } from "./export.js";
import { filterCases } from "./filter.js";
import { caseAnswer, caseModel, problemOf } from "./problem.js";
import { readCorpus, SHIPPED_CASES } from "./read.js";

const cases = await readCorpus();
const tagged = (...tag) => filterCases(cases, { tag });
const named = (id) => cases.find((one) => one.id === id);

describe("the corpus that is shipped", () => {
  test("is as large and as varied as its README says", () => {
    const having = (holds) => cases.filter(holds).length.toLocaleString("en-US");
    const statuses = ["optimal", "infeasible", "unbounded"].map(
      (status) => `${having((one) => one.status === status)} ${status}`,
    );
    const readme = readFileSync(packageFile("corpus/README.md"), "utf8").replace(/\s+/g, " ");
    expect(readme).toContain(`${having(() => true)} cases: ${statuses.join(", ")}`);
    expect(readme).toContain(`${having((one) => one.traces)} have traces`);
    expect(cases.filter(({ proof }) => proof.kind === "vipr").length).toBeGreaterThan(2000);
    expect(new Set(cases.map(({ problem }) => problem.variables.length)).size).toBe(20);
    expect(JSON.stringify(cases).length).toBeLessThan(15e6);
  });

  test("has no two cases that differ only in order", () => {
    expect(new Set(cases.map(({ problem }) => shapeOf(problem))).size).toBe(cases.length);
    for (const [k, one] of cases.filter((_, k) => k % 20 === 0).entries()) {
      const { model } = TRANSFORMATIONS.permute(caseModel(one), caseAnswer(one), drawFor(1, k));
      expect(shapeOf(problemOf(model))).toBe(shapeOf(one.problem));
    }
  });

  test("fits schema.json, which is the schema in the code", async () => {
    const schema = readFileSync(packageFile("corpus/schema.json"), "utf8");
    expect(schema).toBe(`${JSON.stringify(z.toJSONSchema(corpusFileSchema, { io: "input" }), null, 2)}\n`);
    const validate = new Ajv2020({ strict: false }).compile(JSON.parse(schema));
    for (const name of await readdir(SHIPPED_CASES)) {
      const file = JSON.parse(readFileSync(join(SHIPPED_CASES, name), "utf8"));
      expect(validate(file), name).toBe(true);
      expect(validate({ ...file, cases: [{ ...file.cases[0], M: 1.5 }] })).toBe(false);
    }
  });

  test("has traces that are the textbook's, and that match the recorded runs", async () => {
    expect(tagged("trace").length).toBeGreaterThanOrEqual(200);
    for (const { traces, runs, status } of tagged("trace")) {
      for (const [variant, lines] of Object.entries(traces)) {
        const verdict = await checkTrace(
          lines.map((line) => JSON.stringify(line)),
          fastEngine,
          { textbook: true },
        );
        expect(verdict).toEqual({ verdict: "passed", status, cycles: runs[variant].cycles });
      }
    }
  });

  test.each(PURE_MUTANTS)("kills the mutant $name, with no search", (mutant) => {
    const [killer] = tagged(`mutant:${mutant.name}`);
    expect(
      failuresOn(caseModel(killer), { implementation: mutant.implementation, maxCycles: MUTANT_CYCLES }),
    ).not.toEqual([]);
  });

  test("has each refuted claim's counterexample, and each stored fault of a solver", () => {
    for (const { id } of TEXTBOOK_CLAIMS.filter((claim) => claim.expect === "refuted" && !claim.id.includes("mixed")))
      expect(tagged(`claim:${id}`), id).toHaveLength(1);
    const { faults } = JSON.parse(readFileSync(packageFile("corpus/sources/solver-faults.json"), "utf8"));
    for (const { solver, kind } of faults)
      expect(tagged(`solver:${solver}`, `fault:${kind}`), `${solver} ${kind}`).not.toEqual([]);
    expect(tagged("solver:glpk.js").length).toBeGreaterThan(2);
  });

  test.skipIf(!hasSharedModels)("has the models of the bug reports", async () => {
    for (const name of await readdir(join(SHARED_MODELS, "reports"))) {
      const { model } = await readModelFile(join(SHARED_MODELS, "reports", name));
      expect(shapeOf(named(`report-${name.slice(0, 2)}`).problem), name).toBe(shapeOf(problemOf(model)));
    }
  });
});

test("an exported model has whole bounds, and is still the one that its proof is about", () => {
  const wholeBounds = ({ variables }) =>
    variables.every(({ lower, upper }) => [lower, upper].every((bound) => bound === null || bound.denominator === 1n));
  const affected = cases.filter((one) => !wholeBounds(caseModel(one)));
  expect(affected.length).toBeGreaterThan(50);
  for (const one of affected) {
    const { model } = parseModel(exportedText(one, "lp"));
    expect([wholeBounds(model), provesAnswer(model, caseAnswer(one), exportedText(one, "vipr"))], one.id).toEqual([
      true,
      null,
    ]);
  }
});

describe("the check", () => {
  const optimal = named("example-three-cuts");
  const unbounded = cases.find(({ status }) => status === "unbounded");
  const edited = (one, from, to) => JSON.parse(JSON.stringify(one).replace(from, to));

  test.each([
    ["the optimum", edited(optimal, '"objective":"58"', '"objective":"59"')],
    ["the optimum and its point", { ...optimal, objective: "51", point: ["3", "3"] }],
    ["the status", { ...optimal, status: "infeasible", objective: null, point: null }],
    ["the status alone", { ...optimal, status: "unbounded" }],
    ["a coefficient", edited(optimal, '["7","1"]', '["6","1"]')],
    ["a right side", edited(optimal, '"upper":"35"', '"upper":"36"')],
    ["the length of a row", edited(optimal, '["7","1"]', '["7"]')],
    ["a step's rule", edited(optimal, / rnd /g, " lin ")],
    [
      "the end of the proof",
      { ...optimal, proof: { kind: "vipr", certificate: optimal.proof.certificate.slice(0, -30) } },
    ],
    ["the kind of proof", { ...optimal, proof: unbounded.proof }],
    ["the ray", { ...unbounded, proof: { kind: "ray", ray: unbounded.proof.ray.map(() => "0") } }],
  ])("fails when %s is changed, even if the hash is made to match", (_what, changed) => {
    expect(checkCases([changed]).map(({ kind }) => kind)).toEqual(["proof", "hash"]);
    expect(checkCases([{ ...changed, hash: hashOf(changed) }]).map(({ kind }) => kind)).toEqual(["proof"]);
  });

  test("fails when a count is changed, or a case repeated", () => {
    expect(checkCases([edited(optimal, '"cycles":7', '"cycles":8'), optimal]).map(({ kind }) => kind)).toEqual([
      "hash",
      "repeated-id",
    ]);
  });
});
