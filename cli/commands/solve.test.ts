import { existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { drive } from "../../problem/drive.js";
import { readModelFile } from "../../problem/files/read.js";
import { hasSharedModels, posixTest, SHARED_MODELS, scratch } from "../../problem/files.testkit.js";
import { formatRational } from "../../problem/rational.js";
import { referenceEngine } from "../../reference/engine.js";
import { gomory, launch, SOON } from "../cli.testkit.js";

const lp = (objective, rows, rest) => `${objective}\nSubject To\n ${rows.join("\n ")}\n${rest}\nEnd\n`;
const FILES = {
  "example.lp": lp("Maximize\n 7 x1 + 10 x2", ["-x1 + 3 x2 <= 6", "7 x1 + x2 <= 35"], "Generals\n x1 x2"),
  "own.lp": lp(
    "Minimize\n 0.5 __proto__ - constructor + 0.25",
    ["__proto__ - 2 constructor >= -0.5", "constructor <= 3"],
    "Bounds\n __proto__ free\n constructor >= 1\nGenerals\n __proto__ constructor",
  ),
  "ray.lp": lp("Maximize\n x", ["2 x - 3 y = 1"], "Generals\n x y"),
  // Chvátal's triangle takes 10^12 cuts.
  "endless.lp": lp(
    "Maximize\n x",
    ["x - 1000000000000 y <= 0", "x + 1000000000000 y <= 1000000000000"],
    "Generals\n x y",
  ),
};
const solve = (...args) => gomory(["solve", ...args], { cwd: scratch(FILES) });

describe("solve", () => {
  test.each(["fast", "reference"])("prints the answer as JSON, on the %s engine", (engine) => {
    const { status, json } = solve("example.lp", "--json", "--engine", engine);
    expect(json()).toMatchObject({
      status: "optimal",
      objective: "58",
      values: { x1: "4", x2: "3" },
      cycles: 7,
      cuts: 3,
    });
    expect(status).toBe(0);
  });

  test.each(["fractional", "all-integer", "branch-and-bound"])(
    "answers in the user's names, sense and scale by %s",
    (algorithm) => {
      const { objective, values } = solve("own.lp", "--json", "--algorithm", algorithm).json();
      const [[first, x], [second, y]] = Object.entries(values);
      expect([objective, first, second, Number(x)]).toEqual(["1/4", "__proto__", "constructor", 2 * Number(y)]);
    },
  );

  test("with no bounding row, --bound is claimed only where it holds, and the trace proves no more", () => {
    const cwd = scratch({
      "below.lp": lp("Minimize\n x + y", ["x + y >= 10"], "Generals\n x y"),
      "beyond.lp": lp("Minimize\n x + 100 y", ["x + 20 y >= 10"], "Generals\n x y"),
    });
    const bounded = (file) => gomory(["solve", file, "--bound", "3", "--trace", "run.jsonl", "--json"], { cwd });
    expect(bounded("below.lp").json()).toMatchObject({ status: "infeasible", withinBound: "3" });
    expect(gomory(["check", "trace", "run.jsonl"], { cwd })).toMatchObject({
      status: 3,
      stdout: expect.stringContaining("only within Σx ≤ 3"),
    });
    const { stderr, json } = bounded("beyond.lp");
    expect([json().objective, json().withinBound, stderr]).toEqual([
      "10",
      undefined,
      expect.stringContaining("no effect"),
    ]);
  });

  test("counts the steps along a ray by a letter that is no variable's", () => {
    const cwd = scratch({ "k.lp": "Maximize\n k\nSubject To\n k >= 0\nEnd\n" });
    expect(gomory(["solve", "k.lp"], { cwd }).stdout).toMatch(/for k' = 0, 1, 2.*\n +k += +\d+ \+ 1 k'\n/);
  });

  test("gives a point and a ray if the model is unbounded, and says so if the answer holds within --bound", () => {
    expect(solve("ray.lp", "--json").json()).toMatchObject({ status: "unbounded", ray: { x: "3", y: "2" } });
    expect(solve("ray.lp", "--bound", "10").stdout).toMatch(/Optimal: 5\n[\s\S]*holds within the given bound, Σx ≤ 10/);
  });

  test.each([
    [["--max-cycles", "10"], "cycles"],
    [["--time-limit", "0.2", "--cut-rows", "drop"], "time"],
    [["--time", "0.2", "--algorithm", "fractional/drop"], "time"],
  ])("is undecided at %j, with the bound reached", (args, limit) => {
    const { status, json } = solve("endless.lp", "--json", ...args);
    expect(json()).toMatchObject({ status: "undecided", limit, bound: expect.stringMatching(/^\d+$/) });
    expect(status).toBe(3);
  });

  test("says that branch and bound finished, and proves its answer", () => {
    expect(solve("endless.lp", "--certificate", "proof.vipr")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Optimal: 0\n.*20,000 cycles.*branch and bound took over.*is checked/s),
    });
  });

  test("takes a variant's full name, unless another flag contradicts it", () => {
    expect(solve("example.lp", "--algorithm", "fractional/keep", "--json").json().method).toBe("fractional/keep");
    expect(solve("example.lp", "--algorithm", "all-integer/largest", "--lambda", "smallest").status).toBe(2);
  });

  test("shows every tableau, aligned, with its pivot", () => {
    const { stdout } = solve("example.lp", "--show", "text");
    expect(stdout.match(/^Cycle \d/gm)).toHaveLength(7);
    expect(stdout.match(/\[-?[\d/]+\]/g)).toHaveLength(7);
    expect(stdout).toContain("\n  z       0    -7   -10\n");
    expect(stdout).not.toContain("\u001b");
  });

  test("writes a trace that check trace accepts, and whose corruption it names", () => {
    const cwd = scratch(FILES);
    gomory(["solve", "example.lp", "--trace", "run.jsonl"], { cwd });
    expect(gomory(["check", "trace", "run.jsonl", "--textbook", "--json"], { cwd }).json()).toMatchObject({
      ok: true,
      cycles: 7,
    });
    const input = readFileSync(join(cwd, "run.jsonl"), "utf8").replace('"tableau":[["58"', '"tableau":[["57"');
    const { status, json } = gomory(["check", "trace", "-", "--json"], { input });
    expect(json().failures[0]).toMatchObject({
      kind: "pivot-arithmetic",
      cycle: 7,
      message: "row 0, column 0: expected 58, found 57",
    });
    expect(status).toBe(1);
  });
});

describe("faults", () => {
  test("an input is never overwritten", () => {
    const cwd = scratch(FILES);
    expect(gomory(["solve", "example.lp", "--trace", "./example.lp"], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, "example.lp"), "utf8")).toBe(FILES["example.lp"]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk gives one line", () => {
    const cwd = scratch(FILES);
    expect(gomory(["solve", "example.lp", "--trace", "/dev/full"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: .*full.*\n$/),
    });
    const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
    for (const args of [["solve", "example.lp"], ["check", "cut", "--help"], ["--version"]]) {
      expect(gomory(args, { cwd, stdio })).toMatchObject({
        status: 2,
        stderr: "error: cannot write to standard output: the disk is full\n",
      });
    }
  });

  test("a closed pipe is no fault, even if it took standard error with it", async () => {
    const { child, ended } = launch(["solve", "endless.lp", "--show", "text"], { cwd: scratch(FILES) });
    child.stderr.destroy();
    child.stdout.once("data", () => child.stdout.destroy());
    expect((await ended).status).toBe(2);
  });

  test("a closed pipe ends the run with one line", async () => {
    const { child, ended } = launch(["solve", "endless.lp", "--show", "text"], { cwd: scratch(FILES) });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toMatchObject({
      status: 2,
      stderr: "error: cannot write to standard output: the pipe was closed\n",
    });
  });

  posixTest("Ctrl-C prints the bound reached, and leaves no half-written file", async () => {
    const cwd = scratch(FILES);
    const { child, output, ended } = launch(["solve", "endless.lp", "--show", "text", "--trace", "run.jsonl"], { cwd });
    await vi.waitUntil(() => output.stdout.includes("Cycle 9"), SOON);
    child.kill("SIGINT");
    const { status, stdout } = await ended;
    expect(stdout.slice(-200)).toMatch(/Undecided: interrupted; the optimum, if any, is at most \d+/);
    expect(status).toBe(130);
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES).sort());
  });

  test("the time limit holds while M is being derived, and while numbers grow", () => {
    const names = Array.from({ length: 40 }, (_, j) => `x${j}`);
    const row = (i) =>
      `${names.map((name, j) => `${BigInt(i * 40 + j + 2) ** 500n} ${name}`).join(" + ")} = ${7n ** 2200n}`;
    const cwd = scratch({
      "long.lp": lp(
        "Maximize\n x0",
        names.map((_, i) => row(i)),
        `Generals\n ${names.join(" ")}`,
      ),
    });
    const { status, json } = gomory(["solve", "long.lp", "--engine", "reference", "--time-limit", "0.2", "--json"], {
      cwd,
      timeout: 60_000,
    });
    expect(json()).toMatchObject({ status: "undecided", limit: "time", bound: null, cycles: 0 });
    expect(status).toBe(3);
  });
});

test.skipIf(!hasSharedModels)("both algorithms give the known answer to every bug report and toy model", async () => {
  const known = readFileSync(join(SHARED_MODELS, "answers.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  const wanted = known.filter(([file]) => /^(reports\/|public\/toy_)/.test(file));
  expect(wanted.length).toBeGreaterThan(10);
  for (const [file, , expected] of wanted) {
    const { model } = await readModelFile(join(SHARED_MODELS, file));
    for (const variant of ["fractional/drop", "all-integer/smallest"]) {
      const { answer } = drive(model, referenceEngine, variant);
      expect(answer.status === "optimal" ? formatRational(answer.objective) : answer.status, `${file} ${variant}`).toBe(
        expected,
      );
    }
  }
});
