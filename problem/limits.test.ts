import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseModel } from "./formats/index.js";
import { LIMITS } from "./limits.js";
import { packageFile } from "./package-files.js";
import { standardize } from "./standard-form.js";

const repeat = (count: number, piece: (k: number) => string, between = "") =>
  Array.from({ length: count }, (_, k) => piece(k)).join(between);
const json = (vars: string, rows = "") => `{"objective": {"direction": 1, "vars": [${vars}]}, "subjectTo": [${rows}]}`;

test.each([
  ["LP variables", () => `max ${repeat(LIMITS.variables + 1, (k) => `+x${k}`)}`, "variables"],
  ["MPS variables", () => `ROWS\n N o\nCOLUMNS\n${repeat(LIMITS.variables + 1, (k) => ` x${k} o 1\n`)}`, "variables"],
  ["JSON variables", () => json(repeat(LIMITS.variables + 1, (k) => `{"name":"x${k}"}`, ",")), "variables"],
  ["LP rows", () => `max x st\n${"x<1\n".repeat(LIMITS.rows + 1)}`, "rows"],
  [
    "JSON rows",
    () =>
      json(
        "",
        repeat(LIMITS.rows + 1, () => "0", ","),
      ),
    "rows",
  ],
  ["coefficients", () => json(repeat(LIMITS.coefficients + 1, () => "0", ",")), "coefficients"],
  ["a name", () => `max ${"x".repeat(LIMITS.nameCharacters + 1)}`, "nameCharacters"],
  ["a JSON name", () => `{"name": "${"x".repeat(LIMITS.nameCharacters + 1)}"}`, "nameCharacters"],
  ["digits", () => `max ${"1".repeat(LIMITS.digits + 1)} x`, "digits"],
  ["an exponent", () => json('{"name": "x", "coef": 1e999999999}'), "exponent"],
  ["digits in all", () => `max ${"+0e9999 x".repeat(2100)}`, "digitsInAll"],
  ["nesting", () => "[".repeat(100_000), "jsonNesting"],
  ["JSON values", () => `[${",".repeat(LIMITS.jsonValues + 1)}`, "jsonValues"],
])("%s past the limit", (_, text, limit) => {
  expect(() => parseModel(text())).toThrow(new RegExp(`past the limit of ±?${LIMITS[limit]}\\b`));
});

test("a model whose tableau is too large is read, but not solved", () => {
  const { model } = parseModel(`max ${repeat(4000, (k) => `+x${k}`)}\ngeneral\n${repeat(4000, (k) => ` x${k}`)}\nend`);
  expect(() => standardize(model)).toThrow(`4002 × 4001 cells, past the limit of ${LIMITS.tableauCells}`);
});

test("the manual states every limit", () => {
  const page = readFileSync(packageFile("docs/formats.md"), "utf8");
  const stated = [...page.slice(page.indexOf("## Limits")).matchAll(/\| ±?([\d,]+)( MiB)? +\|/g)];
  const values = stated.map(([, digits, mebibytes]) => Number(digits.replaceAll(",", "")) * (mebibytes ? 2 ** 20 : 1));
  expect(values).toEqual(Object.values(LIMITS));
});
