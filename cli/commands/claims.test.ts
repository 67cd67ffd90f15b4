import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { posixTest, scratch } from "../../problem/files.testkit.js";
import { packageFile } from "../../problem/package-files.js";
import { gomory, MAIN } from "../cli.testkit.js";

const folder = mkdtempSync(join(tmpdir(), "gomory-claims-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The arguments that try a module of these claims, each given as the code of its conclusion. */
function trying(conclusions, preamble = "") {
  const claims = Object.entries(conclusions).map(
    ([id, code]) =>
      `{ id: ${JSON.stringify(id)}, about: "run", variants: ["fractional/drop"], families: ["covering"], holds() { ${code} } },`,
  );
  const file = join(folder, "mine.mjs");
  writeFileSync(file, `${preamble}export default [\n${claims.join("\n")}\n];`);
  return ["claims", "--module", file, "--seed", "1", "--runs", "100", "--climbs", "0"];
}

test("the best target is not rounded", () => {
  const args = trying({});
  const claim = '{ id: "near", about: "run", variants: ["fractional/drop"], holds: () => true, target: () => 0.99999 }';
  writeFileSync(args[2], `export default ${claim};`);
  expect(gomory(args.toSpliced(-4, 4, "--runs", "1", "--climbs", "1")).stdout).toContain(
    "The best target was 0.99999.",
  );
});

test("a mistyped id gets a suggestion", () => {
  const { status, stderr } = gomory(["claims", "cuts-are-vaild"]);
  expect([status, stderr]).toEqual([2, "error: there is no claim 'cuts-are-vaild'. Did you mean 'cuts-are-valid'?\n"]);
});

test("a refutation that is expected exits with 0, and brings its tendency", () => {
  const id = "smallest-lambda-never-needs-more-cycles";
  const { status, json } = gomory(["claims", id, "--seed", "1", "--runs", "11", "--json"]);
  expect([status, json().ok]).toEqual([0, true]);
  expect(json().claims).toMatchObject([
    {
      id,
      verdict: "refuted",
      counterexample: { lp: expect.stringMatching(/^Maximize/) },
      tendency: { measure: "cycles" },
    },
  ]);
});

test("claims that throw, loop or exit are undecided, and the rest are still tried", () => {
  const { status, json, stderr } = gomory([
    ...trying({
      throws: "throw new Error('oops');",
      loops: "console.log('one'); console.log('two'); for (;;);",
      exits: "process.exit(0);",
      sound: "return true;",
    }),
    ...["--timeout", "1", "--json"],
  ]);
  const { claims, ok } = json();
  expect([status, ok, stderr]).toEqual([3, false, "one\ntwo\n"]);
  expect(claims.map(({ verdict, obstacle }) => obstacle?.kind ?? verdict)).toEqual(["threw", "hang", "crash", "holds"]);
  expect(claims[0].obstacle.message).toContain("'holds' threw Error: oops (mine.mjs:2)");
  expect(claims[1].obstacle.lp).toMatch(/^Maximize/);
});

test("a verdict that is not the expected one exits with 1, and a name cannot steer the terminal", () => {
  const { status, stdout } = gomory(trying({ "\u001b[2J": "return false;", throws: "throw 7;" }));
  expect(status).toBe(1);
  expect(stdout).toContain("\\u{1b}[2J: refuted (expected: holds)");
  expect(stdout).toContain("'holds' threw 7");
  expect(stdout).not.toContain("\u001b");
});

test.each([
  ["throw new Error('early');", /mine.mjs: the module did not load: Error: early\n$/, []],
  ["for (;;);", /mine.mjs: the module did not load: no progress in 0.5 s/, ["--timeout", "0.5"]],
])("a module that starts with `%s` is bad input", (preamble, message, flags) => {
  const { status, stderr } = gomory([...trying({ sound: "return true;" }, preamble), ...flags]);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

posixTest("Ctrl-C prints the verdicts so far", async () => {
  const args = trying({ sound: "return true;", loops: "console.error('looping'); for (;;);" });
  const child = spawn(process.execPath, [MAIN, ...args, "--json"]);
  child.stderr.once("data", () => child.kill("SIGINT"));
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect(status).toBe(130);
  expect(JSON.parse(output)).toMatchObject({ ok: false, claims: [{ verdict: "holds" }], notTried: ["loops"] });
});

test("a search is the same on two workers, and merged from shards, and JUnit has its verdicts", () => {
  const out = join(folder, "shards");
  const module = join(folder, "wide.mjs");
  writeFileSync(
    module,
    'export default { id: "narrow", about: "run", holds: ({ form }) => form.c.length + form.b.length > 2 };',
  );
  const args = ["claims", "--module", module, "--seed", "1", "--runs", "1", "--climbs", "3", "--json"];
  const alone = gomory(args);
  expect([alone.status, alone.json().claims[0].reach.climbs > 0]).toEqual([1, true]);
  expect(gomory([...args, "--workers", "2"]).stdout).toBe(alone.stdout);
  for (const shard of ["1/2", "2/2"]) gomory([...args, "--shard", shard, "--out", out]);
  expect(gomory(["merge", out, "--json", "--junit", join(folder, "junit.xml")]).stdout).toBe(alone.stdout);
  expect(readFileSync(join(folder, "junit.xml"), "utf8")).toContain('<failure message="refuted (expected: holds)">');
});

test("--time is for each claim, and one that holds says how far the search got", () => {
  const args = trying({ one: "return true;", two: "return true;" }).slice(0, -2);
  const { status, stdout } = gomory([...args, "--time", "1"]);
  expect(stdout).toMatch(/one: holds\n +Reach +No counterexample in .* climbs?\.[\s\S]*two: holds/);
  expect(status).toBe(0);
});

test("--rules puts the textbook's claims to a variant, and refuses one that is about another", () => {
  const args = ["claims", "--rules", packageFile("fixtures/faults/deepest.mjs"), "--seed", "1", "--climbs", "0"];
  const { status, json } = gomory([...args, "level-objective-is-integer", "--json"]);
  expect([status, json().claims[0].verdict]).toEqual([1, "refuted"]);
  expect(gomory([...args, "pivot-is-minus-one"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot be put"),
  });
});

posixTest("a claim and a variant may be TypeScript, and may import a linked gomory", () => {
  const cwd = scratch({
    "limit.ts": "export const LIMIT: number = 2;",
    "claim.ts": `import { type Claim, defineClaim } from "gomory";
      import { createRequire } from "node:module";
      import { LIMIT } from "./limit.js";
      if (createRequire(import.meta.url)("gomory").defineClaim !== defineClaim) throw "a second copy of gomory";
      export default defineClaim({ id: "few-cuts", about: "run", holds: (run) => run.cuts <= LIMIT }) satisfies Claim;`,
    "rules.ts": 'export default { base: "fractional/drop" as const };',
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packageFile("."), join(cwd, "node_modules/gomory"));
  symlinkSync(packageFile("node_modules/vitest"), join(cwd, "node_modules/vitest"));
  const args = ["claims", "--module", "claim.ts", "--rules", "rules.ts", "--seed", "1", "--climbs", "0", "--json"];
  const { status, json } = gomory(args, { cwd });
  expect([status, json().claims[0].verdict]).toEqual([1, "refuted"]);
});
