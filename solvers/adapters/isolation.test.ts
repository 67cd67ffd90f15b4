/** Solvers that misbehave in every way, as commands and as modules. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { rational } from "../../problem/rational.js";
import { expectEnded, model, open } from "./solvers.testkit.js";

skipUnlessPosix();

const MODEL = model("max x + 10; x + y <= 3");
const RIGHT = { status: "optimal", objective: rational(13n), values: [rational(3n), rational(0n)] };
const ANSWER = '{"status": "optimal", "objective": 3, "values": {"x": 3}}';
const PATIENT = { timeoutMs: 60_000 };
const capped = (text) => ({ status: "undecided", cap: expect.stringContaining(text) });
const crash = (message) => ({ status: "crash", message: expect.stringMatching(message) });

const command = (line) => open({ kind: "command", command: `${line} # {lp}` });
const module = (source, megabytes?, name = "solver.mjs") =>
  open({ kind: "module", path: join(scratch({ [name]: source }), name) }, megabytes);

describe("a command", () => {
  test.each([
    [`echo '${ANSWER}'`, RIGHT],
    [
      `echo '{log}'; printf '{\\n"status": "optimal",\\n"objective": "6/2",\\n"values":\\n{"x": "3"}}\\ndone\\n'`,
      RIGHT,
    ],
    [
      `echo '{"status": "optimal", "objective": 9007199254740993, "values": [3, 1e0]}'`,
      { status: "optimal", objective: rational(9007199254741003n), values: [rational(3n), rational(1n)] },
    ],
    [`echo '{"status": "undecided"}'; exit 3`, { status: "undecided" }],
    [`echo '${ANSWER}'; echo 'ValueError: no' >&2; exit 1`, crash("^it exited with code 1: ValueError: no$")],
    ["kill -SEGV $$", crash("SIGSEGV")],
    ["echo solved", crash("no JSON answer: solved")],
    [`echo '{"status": "fine"}'`, crash('its status is "fine"')],
    [`echo '{"status": "optimal", "objective": NaN, "values": {}}'`, crash("the objective is .NaN")],
    [`echo '{"status": "optimal", "objective": 1, "values": {"w": 1}}'`, crash('no variable "w"')],
    [`echo '{"status": "optimal", "objective": 1, "values": [1]}'`, crash("1 values for 2 variables")],
    ["yes", capped("printed more than 16 MB")],
    ["yes >&2", capped("printed more than 16 MB")],
  ])("%s", async (line, reply) => {
    expect(await (await command(line)).ask(MODEL, PATIENT)).toEqual(reply);
  });

  test("that hangs is tried twice, and nothing that it started is left", async () => {
    const pids = join(scratch(), "pids");
    const solver = await command(`trap '' TERM INT; sleep 600 & echo $$ $! >> ${pids}; wait`);
    expect(await solver.ask(MODEL, { timeoutMs: 300 })).toEqual({ status: "hang" });
    await expectEnded(pids);
  });

  test("that stalls only once has not hung", async () => {
    const mark = join(scratch(), "mark");
    const solver = await command(`mkdir ${mark} && sleep 600; echo '${ANSWER}'`);
    expect(await solver.ask(MODEL, { timeoutMs: 1000 })).toEqual(RIGHT);
  });

  test("that answers leaves no process and no file behind", async () => {
    const [pids, path] = ["pids", "path"].map((name) => join(scratch(), name));
    const solver = await command(`sleep 600 & echo $! > ${pids}; echo "{lp}" > ${path}; echo '${ANSWER}'`);
    expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
    await expectEnded(pids);
    await solver.close();
    expect(existsSync(dirname(dirname(readFileSync(path, "utf8"))))).toBe(false);
  });

  test("that is cancelled is not blamed", async () => {
    expect(await (await command("sleep 600")).ask(MODEL, { ...PATIENT, cancelled: () => true })).toBeNull();
  });

  test("never has a name of the model run by its shell", async () => {
    const mark = join(scratch(), "mark");
    const named = {
      ...MODEL,
      name: `$(touch ${mark})`,
      variables: MODEL.variables.map((one) => ({ ...one, name: `${one.name}'$(touch ${mark})` })),
    };
    const solver = await command(`cat {lp} {mps} {json} >&2; echo '${ANSWER.replace('"x"', '"x1"')}'`);
    expect(await solver.ask(named, PATIENT)).toEqual(RIGHT);
    expect(existsSync(mark)).toBe(false);
  });

  test("that cannot run is bad usage, not a fault of a solver", async () => {
    await expect(open({ kind: "command", command: "true" })).rejects.toThrow("needs {lp}, {mps} or {json}");
    await expect((await command("./no-such-solver")).ask(MODEL, PATIENT)).rejects.toThrow(
      /cannot be run.*no-such-solver/,
    );
  });
});

describe("a module", () => {
  test.each([
    [`export default async () => { console.log("noise"); return ${ANSWER}; }`, RIGHT],
    ["export const solve = () => ({ status: 'optimal', objective: 3n, values: Float64Array.of(3, 0) })", RIGHT],
    ["export default () => { throw new RangeError('no pivot') }", crash("^no pivot$")],
    ["export default () => new Promise(() => setTimeout(() => { throw new Error('late') }))", crash("^late$")],
    ["export default () => process.exit(0)", crash("exited with code 0")],
    ["export default () => {}", crash("status is missing")],
    ["export default () => { for (;;) console.log('x'.repeat(1e5)) }", capped("printed more")],
  ])("%s", async (source, reply) => {
    expect(await (await module(source)).ask(MODEL, PATIENT)).toEqual(reply);
  });

  test.each(["for (;;);", "return new Promise(() => {});"])("that hangs by %s is replaced", async (hang) => {
    const solver = await module(`export default ({ sense }) => { if (sense === "min") ${hang} return ${ANSWER}; }`);
    expect(await solver.ask(model("min x"), { timeoutMs: 100 })).toEqual({ status: "hang" });
    expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
  });

  test.runIf(process.platform === "linux")("that fills the memory is stopped at the limit", async () => {
    const solver = await module(
      "export default () => { const kept = []; for (;;) { if (kept.length < 40) kept.push(Buffer.alloc(1e7, 1)); } }",
      200,
    );
    expect(await solver.ask(MODEL, PATIENT)).toEqual(capped("out of memory, past the limit of 200 MB"));
  });

  test("gets dense rows, and declares what it takes, in CommonJS too", async () => {
    const source =
      "module.exports = { exact: true, lacks: ['bounds'], version: '2', solve(p) { throw Error(JSON.stringify([p.sense, p.variables[0], p.constraints])) } }";
    const solver = await module(source, undefined, "solver.cjs");
    expect(solver).toMatchObject({ version: "2", capabilities: { exact: true, lacks: ["bounds"] } });
    expect(JSON.parse((await solver.ask(MODEL, PATIENT)).message)).toEqual([
      "max",
      { name: "x", cost: 1, lower: 0, upper: null, integer: true },
      [{ name: "r1", coefficients: [1, 1], lower: null, upper: 3 }],
    ]);
  });

  test.each([
    ["export const other = 1", "solver.mjs: the module did not load: it exports no function"],
    ["export default (", "solver.mjs: the module did not load: SyntaxError: Unexpected end of input"],
    ["export default () => {}; export const lacks = ['luck']", '"lacks" must be a list of some of'],
  ])("%s is bad usage", async (source, message) => {
    await expect(module(source)).rejects.toThrow(message);
  });
});
