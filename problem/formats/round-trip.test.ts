import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../input-error.js";
import { feasiblePoints, fractions, models } from "../models.testkit.js";
import { compare, equal, multiply, rational } from "../rational.js";
import { sketch } from "./formats.testkit.js";
import { parseModel, writeModel } from "./index.js";

const FORMATS = ["lp", "mps", "fixed-mps", "json"] as const;
const name = fc.oneof(
  fc.constantFrom(
    "x",
    "x1",
    "x_1",
    "r1",
    "one",
    "__proto__",
    "constructor",
    "end",
    "ST",
    "free",
    "inf",
    "e1",
    "RHS",
    "'MARKER'",
  ),
  fc.constantFrom(
    "a b",
    "x\nEnd",
    "\\",
    "* x",
    "$x",
    "1",
    "x: y",
    "x + y",
    "переменная",
    "変数",
    "\u2028",
    "\u001b[2J",
    "n".repeat(300),
  ),
  fc.string({ unit: "binary", maxLength: 3 }).filter((text) => !text.includes("\ufffd")),
);
const large = fc.tuple(fractions([1n, 8n, 1000n], 10n ** 25n), fc.integer({ min: 0, max: 60 }));
const decimal = fc.oneof(
  { weight: 5, arbitrary: fractions([1n, 2n, 10n, 1000n]) },
  large.map(([value, power]) => multiply(value, rational(10n ** BigInt(power), 10n ** 30n))),
);

/** Whether the format holds every row and bound as it is, with no need to split, add or drop one. */
function holds(format, { variables, constraints }) {
  const crossed = ({ lower, upper }) => lower !== null && upper !== null && compare(lower, upper) > 0;
  const range = ({ lower, upper }) => lower !== null && upper !== null && !equal(lower, upper);
  if (format === "json") return true;
  if (constraints.some(({ lower, upper }) => lower === null && upper === null) || variables.some(crossed)) return false;
  return format === "lp" ? constraints.length > 0 && !constraints.some(range) : !constraints.some(crossed);
}

test.each(FORMATS)("%s gives back the same names and numbers", (format) => {
  const held = models({ number: decimal, name, integer: fc.boolean() }).filter((model) => holds(format, model));
  let compared = 0;
  fc.assert(
    fc.property(held, (model) => {
      let text: string;
      try {
        text = writeModel(model, format);
      } catch (error) {
        expect([format, error.message]).toEqual(["fixed-mps", expect.stringContaining("12 characters for a number")]);
        return;
      }
      const back = parseModel(Buffer.from(text).toString()).model;
      expect([back.objective.name, ...sketch(back)]).toEqual([model.objective.name, ...sketch(model)]);
      compared++;
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(compared).toBeGreaterThan(80);
});

test.each(FORMATS)("%s keeps the points and the objective of a model that it must restate", (format) => {
  fc.assert(
    fc.property(models({ number: fractions([1n, 2n, 3n, 7n], 4n), cost: fractions([1n, 4n]) }), (model) => {
      const back = parseModel(writeModel(model, format)).model;
      expect([sketch(back)[0], feasiblePoints(back, 2)]).toEqual([sketch(model)[0], feasiblePoints(model, 2)]);
    }),
    { seed: 2, numRuns: 120 },
  );
});

const SAMPLE = parseModel(`Maximize
 gain: 7 x + 0.25 y - z + 3
Subject To
 a: x + 3 y <= 6
 b: -2 <= 1/3 x - z <= 35
Bounds
 y free
 -1 <= x <= 8
General x y
Binary z
End`).model;

test("LP is written to be read by people too", () => {
  expect(writeModel(SAMPLE, "lp")).toBe(`Maximize
 gain: 7 x + 0.25 y - z + 3 one
Subject To
 a: x + 3 y <= 6
 b_lower: x - 3 z >= -6
 b_upper: x - 3 z <= 105
Bounds
 -1 <= x <= 8
 y free
 one = 1
Generals
 x y one
Binaries
 z
End
\\ gomory: variable one carries the constant
`);
});

test("a note is passed over once the file has been edited against it", () => {
  const edited = writeModel(SAMPLE, "lp").replace("one = 1", "one = 2");
  expect(sketch(parseModel(edited).model)[0]).toBe("max 7 x, 1/4 y, -1 z, 3 one; 0");
});

test.each(FORMATS)("%s refuses what no decimal holds", (format) => {
  const write = (text) => () => writeModel(parseModel(text).model, format);
  expect(write("max 1/3 x + 1/2 y")).toThrow("the objective has 1/3, which no decimal holds; multiply it by 6");
  expect(write("max x\nbounds\nx <= 1/3")).toThrow("no decimal holds the bound of the continuous variable 'x'");
});

test.each(FORMATS)("a damaged %s file gives a model or a one-line error", (format) => {
  const text = writeModel(SAMPLE, format);
  const junk = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.constantFrom("\n", "1e999999999", "/0", "inf", "__proto__", "null", "[", "\nRHS\n", "\nend\n"),
  );
  const edit = fc.tuple(fc.nat(text.length), fc.nat(12), junk);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const damaged = edits.reduce(
        (soFar, [at, cut, added]) => soFar.slice(0, at) + added + soFar.slice(at + cut),
        text,
      );
      try {
        sketch(parseModel(damaged).model);
        outcomes.add("model");
      } catch (error) {
        if (!(error instanceof InputError) || error.message.includes("\n")) throw error;
        outcomes.add("error");
      }
    }),
    { seed: 3, numRuns: 1000 },
  );
  expect(outcomes).toEqual(new Set(["model", "error"]));
});

test.each(FORMATS)("a %s file that is cut off anywhere is never read in silence", (format) => {
  const text = writeModel({ ...SAMPLE, objective: { ...SAMPLE.objective, constant: rational(0n) } }, format).trimEnd();
  for (let length = 1; length < text.length; length++) {
    const attempt = () => {
      const { warnings } = parseModel(text.slice(0, length));
      if (format === "lp" && warnings.some((warning) => warning.includes("cut off"))) throw new InputError("warned");
    };
    expect(attempt, text.slice(0, length)).toThrow(InputError);
  }
});
