import { expect, test } from "vitest";
import { scratch } from "../../problem/files.testkit.js";
import { FAMILY_NAMES, PURE_FAMILIES } from "../../properties/generators/families.js";
import { chooseVariants } from "../../properties/verify/variants.js";
import { sourceOf } from "../campaign/source.js";
import { gomory } from "../cli.testkit.js";

const ROWS = "max 7x + 10y\nst\n -x + 3y <= 6\n 7x + y <= 35";
const FILES = {
  "pure.lp": `${ROWS}\ngeneral x y\nend`,
  "mixed.lp": `${ROWS}\ngeneral x\nend`,
  "endless.lp": "max z\nst\n z - x <= 0\n z - y <= 0\n x + y + z <= 2\ngeneral x y\nend",
  "unscaled.mjs": `export default {
    base: "mixed",
    cut: (row) => row.map((a, j) => (j === 0 ? a.floor().sub(a) : a.abs().neg())),
  };`,
};
const verify = (...args) => gomory(["verify", ...args, "--workers", "1", "--json"], { cwd: scratch(FILES) });

test("--algorithm mixed runs on mixed and linear problems, and glpk.js agrees", () => {
  const { status, json } = verify("--algorithm", "mixed", "--runs", "100", "--seed", "1");
  const { families, variants, checks, oracle } = json();
  expect([status, Object.keys(families), Object.keys(variants)]).toEqual([0, ["linear", "mixed"], ["mixed"]]);
  expect(checks["cuts-hold-on-both-sides"]).toBeGreaterThan(20);
  expect([oracle.agreed > 90, oracle.skipped]).toEqual([true, 0]);
});

test("each file gets the algorithms that can take it, and a run with too many digits is undecided", () => {
  const { status, json } = verify("pure.lp", "mixed.lp", "endless.lp", "--max-digits", "2");
  const { files, doubts, unfinished } = json();
  expect(files.map(({ runs }) => runs.map(({ objective }) => objective))).toEqual([
    Array(4).fill("58"),
    ["184/3"],
    [null],
  ]);
  expect([status, doubts]).toEqual([3, ["no variant decided endless.lp within 2 digits; raise --max-digits"]]);
  expect(unfinished).toMatchObject([{ reason: "digits", replay: "gomory verify endless.lp --max-digits 2" }]);
});

test("a variant of the mixed algorithm meets continuous variables without being told to", () => {
  const { status, json } = verify("--rules", "unscaled.mjs", "--runs", "20", "--seed", "1", "--oracle-rate", "0");
  expect(status).toBe(1);
  expect(json().failures[0]).toMatchObject({
    kind: "cuts-are-valid",
    replay: expect.stringContaining("--family mixed,linear"),
  });
});

async function familiesFor(choices, family) {
  const { whyPure } = await chooseVariants(choices);
  return sourceOf([], [], { family }, whyPure).families;
}

test.each([
  [{}, FAMILY_NAMES],
  [{ algorithm: ["fractional", "mixed"] }, FAMILY_NAMES],
  [{ algorithm: ["fractional"] }, PURE_FAMILIES],
  [{ engine: "fast" }, PURE_FAMILIES],
  [{ mutant: "cut-too-deep" }, PURE_FAMILIES],
])("with %j, --family all is the families that can be taken", async (choices, expected) => {
  expect(await familiesFor(choices, ["all"])).toEqual(expected);
});

test.each([
  [{ engine: "fast" }, "no fast engine"],
  [{ engine: "fast", algorithm: ["mixed"] }, "no fast engine"],
  [{ algorithm: ["all-integer"] }, "only --algorithm mixed"],
])("with %j, --family linear is refused", (choices, reason) =>
  expect(familiesFor(choices, ["linear"])).rejects.toThrow(reason),
);

test("a command gets no continuous variable unless it asks", () => {
  expect(sourceOf([], [], { family: ["all"] }).families).toEqual(PURE_FAMILIES);
  expect(() => sourceOf([], [], { family: ["mixed"] })).toThrow("pure integer programs only");
});
