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
import { MODEL_FORMATS, parseModel } from "../problem/formats/index.js";
import { packageFile } from "../problem/package-files.js";
import { negate } from "../problem/rational.js";
import { TEXTBOOK_CLAIMS } from "../properties/claims/textbook/index.js";
import { failuresOn } from "../properties/examine/counterexample.js";
import { drawFor } from "../properties/generators/draw.js";
import { TRANSFORMATIONS } from "../properties/generators/twins.js";
import { MUTANT_CYCLES } from "../properties/mutants/kill.js";
import { MUTANTS } from "../properties/mutants/mutants.js";
import { checkTrace } from "../properties/traces/check.js";
import { shapeOf } from "./build/shape.js";
import { corpusFileSchema, hashOf, isMixedCase } from "./case.js";
import { checkCases } from "./check.js";
import { exportedText } from "./export.js";
import { filterCases } from "./filter.js";
import { caseAnswer, caseModel, problemOf } from "./problem.js";
import { readCorpus, SHIPPED_CASES } from "./read.js";

const cases = await readCorpus();
const all = await readCorpus({ mixed: true });
const mixed = all.slice(cases.length);
const tagged = (...tag) => filterCases(all, { tag, mixed: true });
const named = (id) => all.find((one) => one.id === id);

describe("the corpus that is shipped", () => {
  test("is as large and as varied as its README says", () => {
    const having = (holds) => cases.filter(holds).length.toLocaleString("en-US");
    const statuses = ["optimal", "infeasible", "unbounded"].map(
      (status) => `${having((one) => one.status === status)} ${status}`,
    );
    const readme = readFileSync(packageFile("corpus/README.md"), "utf8").replace(/\s+/g, " ");
    expect(readme).toContain(`${having(() => true)} cases: ${statuses.join(", ")}`);
    expect(readme).toContain(`${having((one) => one.traces)} have traces`);
    expect(readme).toContain(
      `${mixed.length} more cases have continuous variables, and ${tagged("linear").length} of those`,
    );
    expect(mixed.length).toBeGreaterThanOrEqual(500);
    expect(cases.filter(({ proof }) => proof.kind === "vipr").length).toBeGreaterThan(2000);
    expect(new Set(cases.map(({ problem }) => problem.variables.length)).size).toBe(20);
    expect(JSON.stringify(cases).length).toBeLessThan(15e6);
  });

  test("has no two cases that differ only in order", () => {
    expect(new Set(all.map(({ problem }) => shapeOf(problem))).size).toBe(all.length);
    for (const [k, one] of all.filter((_, k) => k % 20 === 0).entries()) {
      const { model } = TRANSFORMATIONS.permute(caseModel(one), caseAnswer(one), drawFor(1, k));
      expect(shapeOf(problemOf(model))).toBe(shapeOf(one.problem));
    }
  });

  test("fits schema.json, which is the schema in the code", async () => {
    const schema = readFileSync(packageFile("corpus/schema.json"), "utf8");
    expect(schema).toBe(`${JSON.stringify(z.toJSONSchema(corpusFileSchema, { io: "input" }), null, 2)}\n`);
    const validate = new Ajv2020({ strict: false }).compile(JSON.parse(schema));
    for (const name of (await readdir(SHIPPED_CASES, { recursive: true })).filter((name) => name.endsWith(".json"))) {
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

  test.each(MUTANTS)("kills the mutant $name, with no search", (mutant) => {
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
    for (const folder of [join(SHARED_MODELS, "reports"), join(SHARED_MODELS, "../mixed")]) {
      for (const name of (await readdir(folder)).filter((name) => /^(report-)?\d\d/.test(name))) {
        const { model } = await readModelFile(join(folder, name));
        expect(shapeOf(named(`report-${/\d\d/.exec(name)}`).problem), name).toBe(shapeOf(problemOf(model)));
      }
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

describe("continuous variables", () => {
  const flags = (model) => model.variables.map(({ integer }) => integer);

  test("come only to those who ask", async () => {
    expect(cases.flatMap((one) => flags(caseModel(one)))).not.toContain(false);
    expect(mixed.filter((one) => !flags(caseModel(one)).includes(false))).toEqual([]);
    expect(filterCases(all, {})).toEqual(cases);
    expect(filterCases(all, { tag: ["report"] }).filter(isMixedCase)).toEqual([]);
    expect(filterCases(all, { tag: ["report", "linear"] }).map(({ id }) => id)).toEqual([
      "report-35",
      "report-37",
      "report-39",
    ]);
    await expect(readCorpus(join(SHIPPED_CASES, "mixed"))).rejects.toThrow("mixed: true");
  });

  test.each(MODEL_FORMATS)("stay continuous in %s, with the same proof", (format) => {
    for (const one of mixed.filter((_, k) => k < 13 || k % 4 === 0)) {
      const { model } = parseModel(exportedText(one, format));
      const answer = caseAnswer(one);
      const isNegated = answer.status === "optimal" && model.sense !== one.problem.sense;
      const own = isNegated ? { ...answer, objective: negate(answer.objective) } : answer;
      expect([flags(model), provesAnswer(model, own, exportedText(one, "vipr"))], one.id).toEqual([
        flags(caseModel(one)),
        null,
      ]);
    }
  });

  test("cannot be called integer, or lose their flag, without the check or the schema failing", () => {
    const one = named("example-mixed-one-cut");
    expect([one.objective, one.point]).toEqual(["184/3", ["4", "10/3"]]);
    const withFlag = (integer) => ({
      ...one,
      problem: { ...one.problem, variables: one.problem.variables.map((variable) => ({ ...variable, integer })) },
    });
    for (const changed of [withFlag(true), withFlag(false)])
      expect(checkCases([{ ...changed, hash: hashOf(changed) }]).map(({ kind }) => kind)).toEqual(["proof"]);
    const fits = (version, held) =>
      corpusFileSchema.safeParse({ format: `gomory-corpus/${version}`, license: "CC0-1.0", cases: [held] }).success;
    expect([fits(2, one), fits(2, withFlag(undefined)), fits(1, one)]).toEqual([true, false, false]);
  });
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
