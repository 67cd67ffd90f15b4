import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { parseModel } from "../../problem/formats/index.js";
import { rational } from "../../problem/rational.js";
import { standardize } from "../../problem/standard-form.js";
import { checkInvariants } from "../../properties/library.js";
import { dropCutRows } from "../../reference/fractional.js";
import { solve } from "./library.js";

const lp = (text) => parseModel(`${text}\nend`).model;
const ROWS = "max 7x + 10y\nst\n -x + 3y <= 6\n 7x + y <= 35";
const [PURE, MIXED] = [lp(`${ROWS}\ngeneral x y`), lp(`${ROWS}\ngeneral x`)];
const ENDLESS = lp("max z\nst\n z - x <= 0\n z - y <= 0\n x + y + z <= 2\ngeneral x y");

test("solve gives BigInts for integer variables, and Rationals for continuous ones", () => {
  expect(solve(PURE).point).toEqual([4n, 3n]);
  expect(solve(PURE, { variant: "mixed" }).point).toEqual([4n, 3n]);
  expect(solve(lp("max x + y\nbounds\n x <= 1\n y = 2\ngeneral x")).point).toEqual([1n, 2n]);
  expect(solve(MIXED)).toEqual({ status: "optimal", objective: rational(184n, 3n), point: [4n, rational(10n, 3n)] });
  expect(solve(lp("max x\nst\n 2x - 3y = 0\ngeneral x")).ray).toEqual([3n, rational(2n)]);
});

test("a run that does not stop is undecided, unless branch and bound may finish it", () => {
  expect(solve(ENDLESS)).toMatchObject({ status: "optimal", objective: rational(0n) });
  expect(solve(ENDLESS, { maxDigits: 2 })).toMatchObject({ status: "undecided", limit: "digits" });
  expect(checkInvariants(ENDLESS, { maxDigits: 2 })).toEqual({ verdict: "undecided", failures: [] });
});

test("checkInvariants takes a mixed model, and a variant of the mixed algorithm", () => {
  expect(checkInvariants(MIXED).verdict).toBe("passed");
  const keeping = { base: "mixed", withCut: (tableau, cut) => [...tableau, cut] };
  expect(checkInvariants(MIXED, { variant: keeping }).verdict).toBe("passed");
  const mistaken = { base: "mixed", cut: dropCutRows.cut };
  const { failures } = checkInvariants(lp("max x - 2y\nst\n 2x - 2y <= 1\n x <= 1\ngeneral x"), { variant: mistaken });
  expect(failures.map(({ kind }) => kind)).toEqual(["cuts-are-valid"]);
});

test("what needs integers refuses continuous variables", () => {
  expect(() => solve(MIXED, { variant: "all-integer/largest" })).toThrow("use the mixed algorithm");
  expect(() => checkInvariants(MIXED, { variant: { base: "fractional/drop" } })).toThrow("use the mixed algorithm");
  const run = (model, variant) => () => fastEngine.run(standardize(model).form, { M: 9n, L: 0n }, variant);
  expect(run(MIXED, "fractional/drop")).toThrow("use the mixed algorithm");
  expect(run(PURE, "mixed")).toThrow("no fast engine");
});
