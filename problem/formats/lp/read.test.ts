import { describe, expect, test } from "vitest";
import { read, sketch } from "../formats.testkit.js";
import { parseInequality, parseModel } from "../index.js";

const CLEAN =
  "Maximize\n obj: 7 x + 10 y\nSubject To\n r1: - x + 3 y <= 6\n r2: 7 x + y >= -35\nBounds\n x <= 9\nGenerals\n x y\nEnd\n";
const EXPECTED = ["max 7 x, 10 y; 0", "r1: -1 x, 3 y in ..6", "r2: 7 x, 1 y in -35..", "int x 0..9", "int y 0.."];

const rows = (text: string) => read(`max x + y\nst\n${text}\nend`).slice(1, -2);
const bounds = (text: string) => read(`max x\nst\nbounds\n${text}\nend`).slice(1);

describe("gives the same model as a clean file", () => {
  const spellings: [string | RegExp, ...string[]][] = [
    [
      "Maximize",
      "Maximize",
      "MAX",
      "maximise",
      "Maximum",
      "Maximize:",
      "\\ a comment; with a semicolon;\nmax",
      "\\* title *\\\nmax",
    ],
    ["Subject To", "SUBJECT  TO", "such that", "st", "S.T.", "st.", "Subject To:", "s.t.:", "   subject to"],
    ["Bounds", "BOUND", "bounds:", "  Bounds"],
    ["Generals", "general", "GEN", "Integers", "integer", "int", "Binaries\nSemi-Continuous\nSOS\nGenerals"],
    ["End\n", "END", "end \\ done", "", "End\n\u001a"],
    [/<=/g, "=<", "<", "≤", "⩽"],
    [">=", "=>", ">", "≥"],
    [/-/g, "−", "–", "+ -"],
    [/ /g, "\t", "\u00a0", "\u3000", "  "],
    [/\n/g, "\r\n", "\r", "\n\n", " \\ note\n", "\n    "],
    [
      "7 x + 10 y",
      "7x+10y",
      "7 * x + 10·y",
      "3 x + 10 y + 4 x",
      "7\nx\n+\n10 y",
      "0.7e1 x + 1E+1y",
      "70e-1x + 10. y",
      "14/2 x + 10 y",
    ],
    [
      "- x + 3 y <= 6",
      "-x + 3y - 6 <= 0",
      "6 >= -x + 3y",
      "3y + 1 <= x + 7",
      "- x\n + 3 y\n <=\n 6",
      "-inf <= -x + 3y <= 6",
      "6 >= -x\n + 3y",
    ],
    [/r\d:|obj:/g, ""],
    ["x <= 9", "0 <= x <= 9", "9 >= x", "9 >= x >= 0", "x <= 9 y <= +Infinity", "x <= 9\n y < ∞"],
  ];
  test.each(spellings)("with other spellings of %j", (clean, ...others) => {
    for (const other of others) expect(read(CLEAN.replace(clean, other)), other).toEqual(EXPECTED);
  });

  test("on one line", () => expect(read(CLEAN.replaceAll("\n", " "))).toEqual(EXPECTED));

  test.each([
    "товар_1",
    "変数",
    "x(1,2)",
    "x[1,2]",
    "a.b#1",
    "a;b",
    ";a",
    "/a",
    "shift_12/25",
    "(0,1)",
    "{a}",
    "__proto__",
    "constructor",
    "e",
    "E1",
    "end",
    "st",
    "bin",
    "gen",
    "bounds",
    "max",
    "free",
    "inf",
    "subject",
    "int",
    "sos",
  ])("with a variable called %s", (name) => {
    for (const letter of ["x", "y"]) {
      expect(read(CLEAN.replaceAll(new RegExp(`\\b${letter}\\b`, "g"), name))).toEqual(
        EXPECTED.map((line) => line.replace(new RegExp(`\\b${letter}\\b`), name)),
      );
    }
  });
});

test("decimals and large numbers are exact", () => {
  expect(rows("0.1 x + 9007199254740993 y <= 1e-30")).toEqual([
    `r1: 1/10 x, 9007199254740993 y in ..1/1${"0".repeat(30)}`,
  ]);
});

test("a row with no name may start with a sign", () => {
  expect(rows("x + y >= 2\n- x + y <= 3\n0 <= 1\nr4: -y = -1")).toEqual([
    "r1: 1 x, 1 y in 2..",
    "r2: -1 x, 1 y in ..3",
    "r3:  in ..1",
    "r4: -1 y in -1..-1",
  ]);
});

test("rows may be ranges, be named like keywords, and cancel out", () => {
  expect(rows("end: -2 <= x - y + 1 <= 3\nbounds: x - x >= 1\nx <= 4\nr3: 5 >= y >= 1")).toEqual([
    "end: 1 x, -1 y in -3..2",
    "bounds:  in 1..",
    "r3_2: 1 x in ..4",
    "r3: 1 y in 1..5",
  ]);
});

test("the objective may be empty or have constants", () => {
  expect(read("min\nst\nx >= 1\nend")[0]).toBe("min ; 0");
  expect(read("min\n obj:\nst\nx >= 1\nend")[0]).toBe("min ; 0");
  expect(read("min\n - 2 - x + 2.5\nst\nx >= 1\nend")[0]).toBe("min -1 x; 1/2");
});

test.each([
  ["x FREE", "real x .."],
  ["-inf <= x <= 3", "real x ..3"],
  ["x >= -INFINITY", "real x .."],
  ["x = -1.5", "real x -3/2..-3/2"],
  ["binary\nx", "int x 0..1"],
  ["x = 0\nbinary\nx", "int x 0..0"],
])("bounds: %j", (text, expected) => expect(bounds(text)).toEqual([expected]));

test.each([
  ["bounds\nx <= -3\nend", /negative upper bound.*'x'/, "real x 0..-3"],
  ["a: ship[New-York] <= 3\nend", /unbalanced bracket.*'ship\[New', 'York\]'/, "a: 1 ship[New, -1 York] in ..3"],
  ["a: y(1 + z) <= 3\nend", /unbalanced bracket/, "a: 1 y(1, 1 z) in ..3"],
  ["a: y/2 <= 3\nend", /one name, though it looks like a division.*'y\/2'/, "a: 1 y/2 in ..3"],
  ["a: x <= 1\n\\* constant term = 5 *\\\nend", /constant as a comment/, "max 1 x; 0"],
  ["bounds\nx <= 3\nx <= 4\nend", /given twice/, "real x 0..4"],
  ["bounds\nx <= 5\nbinary\nx\nend", /binary variable keeps the bounds/, "int x 0..5"],
  ["general\nX\nend", /in no row.*'X'/, "int X 0.."],
  ["a: x <= 1\na: x <= 2\nend", /several rows have one name.*'a'/, "r2: 1 x in ..2"],
  ["a: 1 <= x\n + y <= 2\nend", /one range: 'a'/, "a: 1 x, 1 y in 1..2"],
  ["3e+4f <= 1\ne <= 1\nend", /read with an exponent.*'3e\+4'/, "r1: 30000 f in ..1"],
  ["x + 2e1 <= 25\ne1 <= 1\nend", /read with an exponent.*'2e1'/, "r1: 1 x in ..5"],
  ["x <= 1", /no End/, "r1: 1 x in ..1"],
])("warns of %j", (text, warning, line) => {
  const { model, warnings } = parseModel(`max x\nst\n${text}`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(sketch(model)).toContain(line);
});

test.each([
  ["2,5 x <= 3", /:3: '2,5' is not a number.*decimal comma/],
  ["x <= 3,5", /:3: .*decimal comma/],
  ["x <= 1 000", /:3: expected/],
  ["x <= 3;", /:3: .*lp_solve/],
  ["x + [ x ^ 2 ] <= 3", /:3: quadratic/],
  ["x * y <= 3", /:3: quadratic/],
  ["x² <= 3", /:3: quadratic/],
  ["b = 1 -> x <= 3", /:3: indicator/],
  ["SOS\n s1: S1:: x:1 y:2", /:4: SOS/],
  ["semi-continuous\n x", /:4: semi-continuous/],
  ["General Constraints\n g: x = MAX ( y )", /:4: general constraints/],
  ["x y <= 3", /:3: expected \+, -, <=, >= or =, but found 'y'/],
  ["a: x + y\nb: x <= 1", /:3: .*line 4 goes on with 'b'/],
  ["x + y <=\nBounds", /:3: expected a number or a variable/],
  ["2 (x + y) <= 3", /:3: '\(' cannot stand in a sum/],
  ["x ≠ 3", /:3: the character '≠' \(U\+2260\)/],
  ["1 <= x >= 3", /:3: a range needs/],
  ["3 <= x + y\n- x + y <= 4", /:4: this may be one range/],
  ["x >= inf", /:3: nothing is >= \+infinity/],
  ["Bounds\n x + y <= 3", /:4: .*bound on one variable/],
  ["General\n x, y", /:4: .*not commas/],
  ["End\nx <= 3", /:4: 'x' comes after End/],
  ["caf\ufffd <= 3", /:3: .*save the file as UTF-8/],
])("refuses %j", (text, message) => {
  expect(() => parseModel(`max x\nst\n${text}\nend`, { file: "m.lp" })).toThrow(message);
});

test.each(["obj: Subject To", "Subject To", "obj: such that", "obj: st", "s.t."])(
  "%j may follow Minimize at once",
  (text) => {
    expect(read(`Minimize ${text}\n a: x >= 1\nEnd`)).toEqual(["min ; 0", "a: 1 x in 1..", "real x 0.."]);
  },
);

test("a named row may be empty", () => {
  expect(rows("a: <= 5\n- x >= -3\nb: = 0\nc: -1 <= <= 2\nd:\n>= 1")).toEqual([
    "a:  in ..5",
    "r2: -1 x in -3..",
    "b:  in 0..0",
    "c:  in -1..2",
    "d:  in 1..",
  ]);
});

test("a name that is used and declared is a name, even beside what it resembles", () => {
  const { model, warnings } = parseModel("max x + x/2 + (x) + x;\nst\n a/1: x <= 1\ngeneral\n x/2 (x) x;\nend");
  expect([sketch(model)[0], warnings]).toEqual(["max 1 x, 1 x/2, 1 (x), 1 x;; 0", []]);
});

test("an inequality is read over a model's own variables", () => {
  const { model } = parseModel(CLEAN);
  expect(sketch({ ...model, constraints: [parseInequality("y + 1/2 x ≤ 3", model)] })[1]).toBe(
    "cut: 1/2 x, 1 y in ..3",
  );
  expect(() => parseInequality("x + z <= 3", model)).toThrow("the model has no variable 'z'; it has 'x', 'y'");
  expect(() => parseInequality("x + y", model)).toThrow("in 'x + y': expected +, -, <=, >= or =");
  for (const strict of ["x < 3", "x > 3", "0 <= x < 3"]) expect(() => parseInequality(strict, model)).toThrow("strict");
  expect(parseInequality("x =< 3", model)).toEqual(parseInequality("x <= 3", model));
  expect(() => parseInequality("3e+4x <= 1", parseModel("max e + x\nend").model)).toThrow("may be one number");
  expect(() => parseInequality("x <= 3 : 4", model)).toThrow("expected the end of the inequality");
});

test.each([
  ["x/2 + y <= 3", /:3: 'x\/2' looks like a division/],
  ["3/x <= 3", /:3: '\/x' looks like a division/],
  ["2 (x) <= 3", /:3: '\(x\)' looks like a variable in brackets/],
  ["x <= 3\ngeneral x;", /:4: 'x;' ends in a semicolon/],
  ["s[a-b] <= 3\ngeneral s[a-b]", /:4: expected the name .*unbalanced bracket.*'s\[a'/],
  ["0 <= 1\n- y <= 5", /:4: this may be one range/],
  ["x <= 2 y\n+ 3 z\n- y >= -5", /:5: line 4 may continue the right side/],
  ["x + y <= 3,", /:3: /],
  ["x + y <= 3 and y >= 1", /:3: /],
])("does not guess at %j", (text, message) => {
  expect(() => parseModel(`max x\nst\n${text}\nend`, { file: "m.lp" })).toThrow(message);
});

test("what is not in doubt is read without a word", () => {
  expect(rows("x <= 2 y\n- x + y <= 5\n- x\n+ y <= 6")).toEqual([
    "r1: 1 x, -2 y in ..0",
    "r2: -1 x, 1 y in ..5",
    "r3: -1 x, 1 y in ..6",
  ]);
  expect(parseModel("max 3e+4 x + 2 e1\nend").warnings).toEqual([]);
});
