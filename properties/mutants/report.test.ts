import { expect, test } from "vitest";
import { compareAnswers } from "./answers-alone.js";
import { inFractional, inTranslation } from "./mutant.js";
import { mutantNamed } from "./mutants.js";
import { judgeMutants } from "./report.js";
import { problemsOf, testMutant } from "./trial.js";

const problems = problemsOf(1);

test("a mutant that changes nothing survives, and that fails the report", () => {
  const report = judgeMutants([{ name: "harmless", ...inFractional("nothing is wrong", {}) }], 1, { patience: 20 });
  expect(report).toMatchObject({ ok: false, mutants: [{ killed: false, by: [], problems: 20 }] });
  expect(report.control).toMatchObject({ killed: false, problems: 20, answersAlone: { detected: null } });
});

test("without the check on choices, a mutant is hunted on until another check fails", () => {
  const trial = testMutant(mutantNamed("variables-may-be-negative").implementation, problems);
  expect(trial).toMatchObject({
    by: ["prescribed-choices", "stop-is-justified"],
    answersAlone: { detected: "wrong-answer" },
  });
  expect(trial.withoutChoices.by).toEqual(["stop-is-justified"]);
  expect(trial.withoutChoices.problems).toBeGreaterThan(trial.problems);
});

test("among final answers, an exception is a detection and a run at its limit is none", () => {
  const throwing = inTranslation("it throws", { conclude: () => JSON.parse("") });
  expect(compareAnswers(throwing.implementation, problems, 5)).toEqual({ detected: "throws", problems: 1, atLimit: 0 });
  const endless = compareAnswers(mutantNamed("cut-too-shallow").implementation, problems, 5);
  expect(endless).toMatchObject({ detected: null, problems: 5 });
  expect(endless.atLimit).toBeGreaterThan(0);
});
