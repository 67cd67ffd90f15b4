import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readModelFile } from "../files/read.js";
import { hasSharedModels, lacksProgram, SHARED_MODELS, scratch } from "../files.testkit.js";

const toNumber = (value) => value && Number(value.numerator) / Number(value.denominator);

function entries(): string[][] {
  const lines = readFileSync(join(SHARED_MODELS, "answers.tsv"), "utf8").trim().split("\n");
  return lines.slice(1).map((line) => line.split("\t"));
}

/** Every number of the model under a key such as `a 3 x` (row 3, column x). Row 0 is the objective. */
function numbersOf({ sense, objective, variables, constraints }) {
  const numbers = new Map([
    ["sense", sense],
    ["constant", toNumber(objective.constant)],
  ]);
  for (const { name, integer, lower, upper } of variables)
    numbers.set(`j ${name}`, [integer, toNumber(lower), toNumber(upper)]);
  [objective, ...constraints].forEach(({ terms, lower, upper }, i) => {
    if (i > 0) numbers.set(`i ${i}`, [toNumber(lower), toNumber(upper)]);
    for (const { variable, coefficient } of terms)
      numbers.set(`a ${i} ${variables[variable].name}`, toNumber(coefficient));
  });
  return Object.fromEntries(numbers);
}

function glpkLimits([type, ...values]: string[]) {
  const [first, second] = values.map(Number);
  return { f: [null, null], l: [first, null], u: [null, first], d: [first, second], s: [first, first] }[type];
}

/** The same from GLPK's own format, which leaves out rows that equal 0 and columns with its default bounds. */
function glpkNumbers(text: string) {
  const records = text.split("\n").map((line) => line.split(" "));
  const [, kind, sense, rows] = records[0];
  const names = new Map(records.filter(([n, j]) => n === "n" && j === "j").map(([, , j, name]) => [j, name]));
  const numbers = { sense, constant: 0 };
  for (let i = 1; i <= Number(rows); i++) numbers[`i ${i}`] = [0, 0];
  for (const name of names.values()) numbers[`j ${name}`] = kind === "mip" ? [true, 0, 1] : [false, 0, null];
  for (const [type, index, ...rest] of records) {
    if (type === "i") numbers[`i ${index}`] = glpkLimits(rest);
    if (type === "j") numbers[`j ${names.get(index)}`] = [kind === "mip" && rest.shift() === "i", ...glpkLimits(rest)];
    if (type === "a") numbers[rest[0] === "0" ? "constant" : `a ${index} ${names.get(rest[0])}`] = Number(rest[1]);
  }
  return numbers;
}

describe.skipIf(!hasSharedModels)("other people's models", () => {
  test("each is read as the list of answers says", async () => {
    for (const [file, variables, answer] of entries()) {
      const reading = readModelFile(join(SHARED_MODELS, file));
      if (answer === "malformed") {
        await expect(reading).rejects.toThrow(/:\d+: /);
        continue;
      }
      const { model } = await reading;
      if (variables !== "") expect(model.variables.length, file).toBe(Number(variables));
      expect(
        model.variables.some(({ integer }) => !integer),
        file,
      ).toBe(answer === "mixed");
    }
  });

  test.skipIf(lacksProgram("glpsol"))(
    "where glpsol reads one too, the two agree coefficient by coefficient",
    async () => {
      const output = join(scratch(), "model.glp");
      let compared = 0;
      for (const [file] of entries()) {
        const path = join(SHARED_MODELS, file);
        const flags = file.endsWith(".lp") ? ["--lp"] : ["--mps", "--freemps"];
        if (!flags.some((flag) => spawnSync("glpsol", [flag, path, "--check", "--wglp", output]).status === 0))
          continue;
        expect(numbersOf((await readModelFile(path)).model), file).toEqual(glpkNumbers(readFileSync(output, "utf8")));
        compared++;
      }
      expect(compared).toBeGreaterThanOrEqual(40);
    },
  );
});
