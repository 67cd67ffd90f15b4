import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacksProgram, scratch } from "../../files.testkit.js";
import { read, sketch } from "../formats.testkit.js";
import { parseModel } from "../index.js";

const CLEAN = "max: 7 x + 10 y + 5;\nr1: -x + 3 y <= 6;\nr2: 7 x + y >= -35;\nx <= 9;\nint x, y;\n";
const EXPECTED = ["max 7 x, 10 y; 5", "r1: -1 x, 3 y in ..6", "r2: 7 x, 1 y in -35..", "int x 0..9", "int y 0.."];

test.each<[string | RegExp, ...string[]]>([
  ["max:", "MAX:", "Maximise :", "/* a; b\nend\n */ maximize:", "// max: z;\nmax:"],
  [/\n/g, "\r\n", "", " // note\n", "/* note */\n\n"],
  [/ /g, "\t", "\n", "/**/"],
  [/r\d:/g, ""],
  ["7 x + 10 y + 5", "2+7x+10y+3", "7 * x - -1e1 y + 5", "3 x + 10 y + 4 x + 5"],
  ["-x + 3 y <= 6", "3 y < x + 6", "6 >= 3 y - x", "-Inf <= -x + 3y <= +6", "3 y - 6 <= x"],
  ["x <= 9", "2 x <= 18", "-x >= -9", "9 >= x >= 0", "x + 1 <= 10", "x <= 9; y <= +Infinity"],
  ["int x, y", "INT x y", "integer x,y", "int x;\nint y"],
])("gives the same model, and no warning, with other spellings of %j", (clean, ...others) => {
  for (const other of others) {
    const { model, warnings } = parseModel(CLEAN.replace(clean, other));
    expect([sketch(model), warnings], other).toEqual([EXPECTED, []]);
  }
});

test.each([
  ["c: x >= 1;", "c: 1 x in 1.."],
  ["x + x >= 2;", "r1: 2 x in 2.."],
  ["c: x + y + 3 >= 1; c: <= 7;", "c: 1 x, 1 y in -2..7"],
  ["-3 <= -2 x <= 8;", "real x -4..3/2"],
  ["x = -3;", "real x -3..-3"],
  ["x >= -1e30;", "real x .."],
  ["free x;", "real x .."],
  ["bin x;", "int x 0..1"],
  ["int + sec[1] >= 2;", "r1: 1 int, 1 sec[1] in 2.."],
  ["0 x >= 3;", "r1:  in 3.."],
])("reads %j", (text, line) => expect(read(`min: x;\n${text}`)).toContain(line));

test.each([
  ["3 x;", /no max: or min:/, "max 3 x; 0"],
  ["min: 3 x y;", /no sign before it.*'y'/, "min 3 x, 1 y; 0"],
  ["min: x^2;", /no division or power/, "min 1 x^2; 0"],
  ["min: s[a-b];", /unbalanced bracket/, "min 1 s[a, -1 b]; 0"],
  ["min: 2e1 + e1;", /read with an exponent/, "min 1 e1; 20"],
  ["min: x; x <= inf;", /this is a variable/, "r1: 1 x, -1 inf in ..0"],
  ["min: x; x <= 3; x <= 4;", /the tighter one holds/, "real x 0..3"],
  ["min: x; x >= 2; bin x;", /replaces the bounds/, "int x 0..1"],
  ["min: x; int X;", /left out: 'X'/, "real x 0.."],
  ["min: ; c: x >= 1; c: x <= 2;", /several rows/, "r2: 1 x in ..2"],
])("warns of %j", (text, warning, line) => {
  const { model, warnings } = parseModel(text);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(sketch(model)).toContain(line);
});

test.each([
  ["sec x;", /2: semi-continuous variables \(sec\)/],
  ["sin x;", /2: semi-continuous variables \(sin\)/],
  ["sos2\ns: x:1, y:2;", /2: SOS constraints \(sos2\)/],
  ["sos\ns: x, y <= 2;", /2: SOS/],
  ["x * y <= 3;", /2: quadratic/],
  ["2,5 x <= 3;", /2: .*decimal comma/],
  ["x + y <= 3", /2: expected a semicolon, but the text ends/],
  ["x + y <= 3\nc: x >= 1;", /2: expected a semicolon, but line 3/],
  ["x + y <= 3\nx - y <= 1;", /3: .*is a semicolon missing/],
  ["int x\nbin y;", /2: expected a semicolon/],
  ["c: >= 2;", /2: no earlier row is called 'c'/],
  ["c: x >= 1; c: >= 2;", /2: row 'c' already has a limit/],
  ["bin x; free x;", /2: 'x' is declared both/],
  ["/* x <= 3;\nint x;", /2: this comment is never closed/],
])("refuses %j", (text, message) => expect(() => parseModel(`max: x + y;\n${text}`)).toThrow(message));

const small = fc.integer({ min: -9, max: 9 });
const variable = fc.constantFrom("x", "y[1]", "z_2.a");
const sign = fc.constantFrom("+", "-", "- -", "+ -");
const term = fc
  .tuple(sign, fc.constantFrom("", "2 ", "0.5", "4 * ", ".25e1 "), variable)
  .map((parts) => parts.join(""));
const terms = fc.array(
  fc.oneof(
    term,
    term,
    fc.tuple(sign, fc.nat(9)).map((parts) => parts.join("")),
  ),
  { maxLength: 2 },
);
const sum = fc.tuple(terms, term).map(([rest, last]) => [...rest, last].join(" "));
const relation = fc.constantFrom("<=", ">=", "<", ">", "=");
const statement = fc.oneof(
  fc.tuple(sum, relation, fc.oneof(sum, small)).map((parts) => `NAME: ${parts.join(" ")}`),
  fc.tuple(sum, term, relation, small).map((parts) => parts.join(" ")),
  fc.tuple(small, relation, sum, term).map((parts) => parts.join(" ")),
  fc.tuple(fc.nat(9), sum, term).map(([size, ...parts]) => `-${size} <= ${parts.join(" ")} <= ${size + 1}`),
  fc.tuple(sum, small).map(([sum, side]) => `NAME: ${sum} >= ${side};\nNAME: <= 90`),
  fc.tuple(term, fc.constantFrom("<= 10", ">= -10", "<= 5", ">= -5", "+ 5 >= 0")).map((parts) => parts.join(" ")),
  fc.tuple(variable, fc.constantFrom("<= 1e30", ">= -1e30", ">= -Inf")).map((parts) => parts.join(" ")),
);
const files = fc
  .tuple(
    fc.constantFrom("max:", "min:", ""),
    terms,
    fc.array(statement, { minLength: 2, maxLength: 6 }),
    fc.subarray(["int x, y[1]", "bin z_2.a", "free x"]),
  )
  .map(([sense, objective, statements, declarations]) =>
    [
      `${sense} 20 x + 20 y[1] + 20 z_2.a ${objective.join(" ")}`,
      // After `name: <= 90`, lp_solve 5.5.2.5 turns `-6 < y + y` round, against its manual. So such ranges come last.
      ...statements
        .sort((a, b) => Number(a.includes(";")) - Number(b.includes(";")))
        .map((text, k) => text.replaceAll("NAME", `c${k}`)),
      ...declarations,
      "",
    ].join(";\n"),
  );

test.skipIf(lacksProgram("lp_solve"))("lp_solve understands random files in the same way", () => {
  const unnamed = (text: string) => read(text).map((line) => line.replace(/^\w+:/, ""));
  for (const text of fc.sample(files, { seed: 1, numRuns: 60 })) {
    const cwd = scratch({ "in.lp": text });
    const { stdout } = spawnSync("lp_solve", ["-parse_only", "in.lp", "-wfmps", "out.mps", "-wlp", "out.lp"], {
      cwd,
      encoding: "utf8",
    });
    expect(stdout, text).not.toContain("Unable");
    expect(unnamed(text), text).toEqual(unnamed(readFileSync(join(cwd, "out.mps"), "utf8")));
    expect(unnamed(text), text).toEqual(unnamed(readFileSync(join(cwd, "out.lp"), "utf8")));
  }
});
