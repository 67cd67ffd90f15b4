import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { lacksProgram, posixTest, scratch } from "../../problem/files.testkit.js";
import { gomory, launch } from "../cli.testkit.js";

const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);

test("corpus check proves every case", () => {
  const { status, json } = gomory(["corpus", "check", "--json"]);
  expect(json()).toMatchObject({ ok: true, failures: [] });
  expect(json().cases).toBeGreaterThanOrEqual(3300);
  expect(status).toBe(0);
});

posixTest(
  "a new corpus is the same each time, can be filtered, and stays whole through an interrupted build",
  async () => {
    const cwd = scratch({ "notes.txt": "mine" });
    const build = (count, out) => ["corpus", "build", "--seed", "3", "--count", count, "--out", out];
    expect(gomory([...build("30", "a"), "--json"], { cwd }).json().cases).toBe(30);
    const built = contents(join(cwd, "a"));
    gomory(build("30", "a"), { cwd });
    expect(contents(join(cwd, "a"))).toEqual(built);

    const { child, ended } = launch(build("5000", "a"), { cwd });
    await setTimeout(1000);
    child.kill("SIGINT");
    expect((await ended).status).not.toBe(0);
    expect([readdirSync(cwd), contents(join(cwd, "a"))]).toEqual([["a", "notes.txt"], built]);
    expect(gomory(build("30", "."), { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Name another folder"),
    });

    const { cases } = gomory(["corpus", "list", "a", "--json", "--tag", "large", "--min-variables", "10"], {
      cwd,
    }).json();
    expect(cases.map(({ id }) => id.split("-")[0])).toEqual(["large", "large", "large"]);
    expect(gomory(["corpus", "list", "a", "--tag", "lrage"], { cwd }).stderr).toContain("Did you mean 'large'?");

    const file = join(cwd, "a", "knapsack.json");
    writeFileSync(file, readFileSync(file, "utf8").replace(/"objective":"\d+"/, '"objective":"-1"'));
    expect(gomory(["corpus", "check", "a"], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("FAILED: 1 of 30"),
    });
    writeFileSync(file, readFileSync(file, "utf8").replace("gomory-corpus/1", "gomory-corpus/3"));
    expect(gomory(["corpus", "check", "a"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("gomory-corpus/3 is newer"),
    });
  },
);

test("a new mixed corpus can be built over, but not if somebody has put a file in it", () => {
  const cwd = scratch();
  const build = () => gomory(["corpus", "build", "--mixed", "--seed", "3", "--count", "9", "--out", "a"], { cwd });
  expect([build().status, build().status]).toEqual([0, 0]);
  expect(gomory(["corpus", "list", "a", "--tag", "linear", "--json"], { cwd }).json().count).toBe(3);
  writeFileSync(join(cwd, "a", "mixed", "notes.txt"), "mine");
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining("notes.txt") });
});

posixTest("a solver gets the corpus's continuous variables only from --family, and so does a replay", () => {
  const solver = `export function solve({ variables }) {
    throw new Error(variables.some(({ integer }) => integer === false) ? "continuous" : "pure");
  }`;
  const cwd = scratch({ "s.mjs": solver });
  const words = ["check", "solver", "--module", "s.mjs", "--corpus", "--problem", "0", "--workers", "1", "--json"];
  expect(gomory(words, { cwd }).stdout).toContain('"pure"');
  expect(gomory([...words, "--family", "linear"], { cwd }).stdout).toMatch(
    /^(?=[\s\S]*continuous)[\s\S]*--corpus --family linear/,
  );
});

test.skipIf(lacksProgram("glpsol") || lacksProgram("cbc")).each([
  ["lp", "--lp"],
  ["mps", "--freemps"],
])("glpsol and cbc find the optima of corpus.solu in exported %s files", (format, flag) => {
  const cwd = scratch();
  gomory(["corpus", "export", "--format", format, "--out", ".", "--tag", "general,trace", "--status", "optimal"], {
    cwd,
  });
  const lines = readFileSync(join(cwd, "corpus.solu"), "utf8").trim().split("\n");
  expect(lines.length).toBeGreaterThan(5);
  for (const [, id, value] of lines.map((line) => line.split(" "))) {
    const run = (program, ...args) => spawnSync(program, args, { cwd, encoding: "utf8", timeout: 60_000 }).stdout;
    expect(Number(/Objective value: +(\S+)/.exec(run("cbc", `${id}.${format}`, "solve"))[1]), id).toBeCloseTo(
      Number(value),
      6,
    );
    const printed = run("glpsol", flag, `${id}.${format}`, "--nointopt", "-o", "/dev/stdout");
    expect(Number(/Objective: +\S+ = (\S+)/.exec(printed)[1]), id).toBeCloseTo(Number(value), 6);
  }
});

test("an exported certificate is about the exported model", () => {
  const cwd = scratch();
  for (const format of ["vipr", "json"])
    gomory(["corpus", "export", "--format", format, "--out", ".", "--tag", "report"], { cwd });
  expect(readFileSync(join(cwd, "corpus.solu"), "utf8")).toMatch(/^=inf= report-12\n[\s\S]*^=opt= report-17 1352.4$/m);
  const checked = gomory(["check", "certificate", "report-17.vipr", "--problem", "report-17.json", "--json"], { cwd });
  expect(checked.json()).toMatchObject({ ok: true, objective: "6762/5" });
});
