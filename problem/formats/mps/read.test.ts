import { expect, test } from "vitest";
import { read, sketch } from "../formats.testkit.js";
import { parseModel } from "../index.js";

const FREE = `NAME sample
ROWS
 N cost
 L cap
 G need
COLUMNS
 M1 'MARKER' 'INTORG'
 x cost 1.5 cap 2
 x need 1
 M2 'MARKER' 'INTEND'
 y cost -1 need 30
RHS
 B cap 8 need 1
BOUNDS
 UP BND x 4
ENDATA
`;
const EXPECTED = ["min 3/2 x, -1 y; 0", "cap: 2 x in ..8", "need: 1 x, 30 y in 1..", "int x 0..4", "real y 0.."];

test.each<[string | RegExp, ...string[]]>([
  [
    "NAME sample\n",
    "NAME sample\n",
    "",
    "NAME\n",
    "* a comment\n\nname a b\n",
    "NAME\nOBJSENSE\n  MIN\n",
    "OBJSENSE MINIMIZE\nOBJNAME cost\n",
  ],
  [/ /g, "\t", "\u00a0", "     "],
  [/\n/g, "\r\n", "  \n\n", "\n* note\n", "\n  "],
  [/^ /gm, ""],
  [/(?<=\d)$/gm, " $ note", " * note"],
  ["30", "3D1", "3.0d+01", "+.3E2"],
  [" B cap", " cap", " RHS cap"],
  [" UP BND", " UP", " up BND", " UI BND"],
  ["ENDATA\n", "ENDATA", "endata\n\u001a"],
])("free MPS with other spellings of %j", (clean, ...others) => {
  for (const other of others) expect(read(FREE.replace(clean, other)), other).toEqual(EXPECTED);
});

const FIXED = `NAME          SAMPLE
ROWS
 N  ALL COST
 L  ROW 1
COLUMNS
    COL A     ALL COST           1.5   ROW 1               2.
    COL B     ALL COST            -1   $ a comment
              ROW 1               .5
RHS
              ROW 1                8                                    CARD0010
BOUNDS
 UP BND 1     COL A                4
 MI           COL B
ENDATA`;

test("fixed MPS may have blanks in names, blank fields and card numbers", () => {
  expect(read(FIXED)).toEqual([
    "min 3/2 COL A, -1 COL B; 0",
    "ROW 1: 2 COL A, 1/2 COL B in ..8",
    "real COL A 0..4",
    "real COL B ..",
  ]);
  expect(() => read(FIXED.replace("UP BND 1     COL A", "UP BND 1     COL C"))).toThrow(
    "line 12: there is no column 'COL C'",
  );
});

test.each(["OBJSENSE\n    MAX", "OBJSENSE MAX", "objsense\nMaximize"])("%j maximises", (sense) => {
  expect(parseModel(FREE.replace("ROWS", `${sense}\nROWS`)).model.sense).toBe("max");
});

test.each([
  ["L", 3, "5..8"],
  ["L", -3, "5..8"],
  ["G", 3, "8..11"],
  ["G", -3, "8..11"],
  ["E", 3, "8..11"],
  ["E", -3, "5..8"],
])("a row %s with the range %d is %s", (type, range, span) => {
  expect(read(FREE.replace("L cap", `${type} cap`).replace("BOUNDS", `RANGES\n R cap ${range}\nBOUNDS`))[1]).toBe(
    `cap: 2 x in ${span}`,
  );
});

test.each([
  ["LO BND y -2", "real y -2.."],
  ["UP BND y 2", "real y 0..2"],
  ["FX BND y 2", "real y 2..2"],
  ["FR BND y", "real y .."],
  ["FR y", "real y .."],
  ["MI BND y", "real y .."],
  ["PL BND y", "real y 0.."],
  ["BV BND y 1", "int y 0..1"],
  ["LI BND y 2", "int y 2.."],
  ["UI BND y 2", "int y 0..2"],
  ["LO BND y -Inf", "real y .."],
])("the bound %s", (bound, expected) => {
  expect(read(FREE.replace("ENDATA", ` ${bound}\nENDATA`))[4]).toBe(expected);
});

test.each(["PL BND x", "LI BND x 0"])("%s lifts a marker's upper bound", (bound) => {
  expect(read(FREE.replace("UP BND x 4", bound))[3]).toBe("int x 0..");
});

test.each([
  [" UP BND x 4\n", "", /marked integer.*'x'/, "int x 0..1"],
  ["UP BND x 4", "LO BND x -2", /marked integer.*'x'/, "int x -2.."],
  ["x 4", "x -4", /negative upper bound.*'x'/, "int x 0..-4"],
  ["need 1\nB", "need 1\n B cost 5\nB", /subtracted from it/, "min 3/2 x, -1 y; -5"],
  ["BOUNDS", " B cost 5\nOBJSENSE MAX\nBOUNDS", /subtracted from it/, "max 3/2 x, -1 y; -5"],
  ["L cap", "N cap", /N row.*'cap'/, EXPECTED[0]],
  ["x need 1", "x need 1 need 2", /added up: 'x'/, "need: 3 x, 30 y in 1.."],
  ["NAME", "*SENSE:Maximize\nNAME", /comment sets the sense/, "max 3/2 x, -1 y; 0"],
  ["ENDATA", "ENDATA\nIMPORTANCES", /after ENDATA/, EXPECTED[0]],
])("warns when %j becomes %j", (clean, other, warning, line) => {
  const { model, warnings } = parseModel(FREE.replace(clean, other));
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(sketch(model)).toContain(line);
});

test.each([
  ["ENDATA\n", "", /15: .*cut off/],
  ["ENDATA", "QUADOBJ\n x x 1\nENDATA", /16: quadratic/],
  ["ENDATA", "QCMATRIX cap\n x x 1\nENDATA", /16: quadratic/],
  ["ENDATA", "ENDATA\nNAME\nQMATRIX\n x x 1\nENDATA", /18: quadratic/],
  ["ENDATA", "SOS\n S1 SOS s 1\nENDATA", /16: SOS/],
  ["'INTORG'", "'SOSORG'", /7: SOS/],
  ["ENDATA", "INDICATORS\n IF cap x 1\nENDATA", /16: indicator/],
  ["UP BND", "SC BND", /15: semi-continuous/],
  ["UP BND", "XX BND", /15: 'XX' is not a type of bound/],
  ["BND x 4", "BND z 4", /15: there is no column 'z'/],
  ["BND x 4", "BND x", /15: the UP bound of 'x' has no value/],
  ["1.5", "1,5", /8: .*decimal comma/],
  ["x need", "x nede", /9: there is no row 'nede'/],
  ["G need", "G cap", /5: there are two rows called 'cap'/],
  ["cap 8 need", "cap 8 cap", /13: row 'cap' is given twice/],
  ["cap 8 need", "cap 8\n C need", /14: RHS holds two sets/],
  ["BOUNDS", "BONDS", /14: 'BONDS' is not a section/],
])("refuses %j turned into %j", (clean, other, message) => {
  expect(() => parseModel(FREE.replace(clean, other))).toThrow(message);
});
