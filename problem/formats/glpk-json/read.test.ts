import { expect, test } from "vitest";
import { read } from "../formats.testkit.js";

const TEXT = `{"name": "sample", "options": {"msglev": 0},
"objective": {"direction": 2, "name": "obj", "vars": [{"name": "__proto__", "coef": 0.1}, {"name": "y", "coef": 9007199254740993}]},
"subjectTo": [{"name": "a", "vars": [{"name": "y", "coef": 1e-2}, {"name": "z", "coef": -1}], "bnds": {"type": 3, "lb": 1, "ub": 2}}],
"bounds": [{"name": "y", "type": 4, "lb": -1, "ub": null}],
"binaries": ["z"], "generals": ["y"]}`;

test("numbers are read from their text", () => {
  expect(read(TEXT)).toEqual([
    "max 1/10 __proto__, 9007199254740993 y; 0",
    "a: 1/100 y, -1 z in ..2",
    "real __proto__ 0..",
    "int y -1..",
    "int z 0..1",
  ]);
});

test.each([
  [1, ".."],
  [2, "1.."],
  [3, "..2"],
  [4, "1..2"],
  [5, "1..1"],
])("type %d takes the limits %s", (type, span) => {
  expect(read(TEXT.replace('"type": 3', `"type": ${type}`))[1]).toBe(`a: 1/100 y, -1 z in ${span}`);
});

test.each([
  ['"direction": 2', '"direction": 0', "objective.direction: expected 1 (GLP_MIN) or 2 (GLP_MAX)"],
  ["1e-2", '"1"', "subjectTo[0].vars[0].coef: expected a number, without quotes"],
  [', "coef": -1', "", "subjectTo[0].vars[1].coef: it is missing"],
  [', "ub": 2', "", 'subjectTo[0].bnds has type 3, which needs "ub"'],
  ["generals", "general", 'Unrecognized key: "general"'],
  ['"lb": -1', '"lb": -1, "lb": 0', "line 4: this is not valid JSON: Duplicate key 'lb'"],
  ['["z"]', '["z",]', "line 5: this is not valid JSON"],
  ['["y"]}', '["y"', "line 5: the JSON is cut off"],
])("refuses %j turned into %j", (clean, other, message) => {
  expect(() => read(TEXT.replace(clean, other))).toThrow(message);
});
