import { expect, test } from "vitest";
import { fastestEngine as engine } from "../../properties/engines.js";
import { problemAt } from "../../properties/generators/problems.js";
import { lp } from "../arbiter/models.testkit.js";
import { provesAnswer } from "../certificate/proves-answer.js";
import { certifyRun } from "./certify.js";

test("a run of the mixed algorithm proves its own answer, and rounds nothing but the model's own bounds", () => {
  const seen = new Set();
  for (let k = 0; k < 300; k++) {
    const { model } = problemAt(1, k, k % 3 === 0 ? ["linear", "general"] : ["mixed"]);
    const { answer, certificate } = certifyRun(model, engine, "mixed", { maxCycles: 30, maxDigits: 20 });
    if (certificate === null) continue;
    const text = [...certificate].join("\n");
    expect(provesAnswer(model, answer, text), `problem ${k}`).toBeNull();
    expect(text).not.toMatch(/ rnd (?!1 )/);
    seen.add(`${answer.status} ${text.includes(" uns ") ? "with" : "without"} cuts`);
  }
  expect(seen.size).toBe(4);
});

test.each([
  ["a cut that is deeper", /L 50 /g, "L 49 "],
  ["a split with a gap", "G 5 1 0 1 { asm }", "G 6 1 0 1 { asm }"],
  ["a split on a continuous variable", "INT 1\n0", "INT 1\n1"],
])("the proof of a split cut fails with %s", (_what, from, to) => {
  const model = { ...lp("Max\n 7 x + 10 y\nst\n -x + 3 y <= 6\n 7 x + y <= 35") };
  model.variables = model.variables.map((variable, j) => ({ ...variable, integer: j === 0 }));
  const { answer, certificate } = certifyRun(model, engine, "mixed");
  const text = [...certificate].join("\n");
  expect(provesAnswer(model, answer, text)).toBeNull();
  expect(provesAnswer(model, answer, text.replace(from, to))).toMatch(/^the certificate fails/);
});
