import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { parseModel, writeModel } from "../../problem/formats/index.js";
import { KNOWN, lacksProgram, mixedModel, openFaulty } from "../../solvers/adapters/solvers.testkit.js";
import { marketSplit } from "../../solvers/trials/models.testkit.js";
import { gomory } from "../cli.testkit.js";
import { plantedModule } from "../solvers/planted.testkit.js";

skipUnlessPosix();

const reduce = (cwd, line) => gomory(["reduce", ...line.split(" "), "--json"], { cwd });

test("a point is the evidence on a model too large to solve", () => {
  const { model, point } = marketSplit(60, 6);
  const cwd = scratch({
    "hard.mps": writeModel(model, "mps"),
    "known.sol": `=obj= 0\n${point.map((value, j) => `x${j + 1} ${value.numerator}.0000001`).join("\n")}`,
    "solver.mjs": 'export default ({ variables }) => ({ status: variables.length > 1 ? "infeasible" : "undecided" });',
  });
  const run = reduce(cwd, "hard.mps --module solver.mjs --point known.sol --out small.mps");
  expect(run.json()).toMatchObject({ kind: "wrong-status", variables: 2, constraints: 0, minimal: true });
  expect(parseModel(readFileSync(join(cwd, "small.mps"), "utf8")).model.variables).toHaveLength(2);
});

test("a fault that LP text would hide is saved so that it replays", () => {
  const cwd = scratch({
    "m.mps": writeModel(parseModel("max\n x\nst\n r: 1 <= x <= 2\ngenerals\n x\nend").model, "mps"),
    "solver.mjs": `export default ({ constraints }) =>
      ({ status: constraints.some(({ lower, upper }) => lower < upper && upper - lower < 9) ? "infeasible" : "undecided" });`,
  });
  expect(reduce(cwd, "m.mps --module solver.mjs").json().replay).toContain("m.reduced.exact.json");
  const [row] = parseModel(readFileSync(join(cwd, "m.reduced.exact.json"), "utf8")).model.constraints;
  expect([row.lower, row.upper]).not.toContain(null);
});

test("a right answer leaves nothing to reduce, and a bad point or path is refused", () => {
  const cwd = scratch({
    "m.lp": writeModel(KNOWN.cbcErrs, "lp"),
    "solver.mjs": plantedModule(),
    "p.json": '{"values": {"x": 9}}',
  });
  const run = (line) => reduce(cwd, `m.lp --module solver.mjs ${line}`);
  expect(run("--out o.lp").json()).toEqual({ ok: true, outcome: "right", kind: null, warnings: [] });
  expect(run("--point p.json")).toMatchObject({
    status: 2,
    stderr: "error: p.json: the point is not feasible: row r1 is 9 > 5\n",
  });
  expect(run("--out m.lp")).toMatchObject({ status: 2, stderr: expect.stringContaining("would overwrite the input") });
});

test.skipIf(lacksProgram("glpsol"))("glpsol fails by hand on a maximisation that is saved as MPS", async ({ skip }) => {
  await openFaulty("glpsol", skip);
  const cwd = scratch({ "m.lp": writeModel(KNOWN.glpkErrs, "lp") });
  expect(reduce(cwd, "m.lp --solver glpsol --out small.mps").json().kind).toBe("infeasible-point");
  spawnSync("glpsol", ["--freemps", "small.mps", "--output", "out.txt"], { cwd });
  expect(readFileSync(join(cwd, "out.txt"), "utf8")).toContain("KKT.PB: max.abs.err = 1.00e+00");
});

test("a mixed model is reduced, from a point whose continuous values are rounded", () => {
  const cwd = scratch({
    "m.lp": writeModel(mixedModel("max 7x + 10y + z; -x + 3y + z = 6; 7x + y <= 35", "x"), "lp"),
    "p.sol": "x 4\ny 3.3333333",
    "solver.mjs": plantedModule('if (point?.some((value) => value.denominator > 1n)) answer.status = "infeasible";'),
  });
  const { kind, variables, minimal, lp } = reduce(cwd, "m.lp --module solver.mjs --point p.sol").json();
  expect([kind, variables, minimal, lp.includes("Generals")]).toEqual(["wrong-status", 1, true, false]);
});
