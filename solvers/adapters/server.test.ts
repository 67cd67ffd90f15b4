import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, skipUnlessPosix } from "../../problem/files.testkit.js";
import { rational } from "../../problem/rational.js";
import { expectEnded, model, open } from "./solvers.testkit.js";

skipUnlessPosix();

const MODEL = model("max x + 10; x + y <= 3");
/** A server can tell it from the others by the word. */
const MARKED = model("max x; x + marked <= 3");
const RIGHT = { status: "optimal", objective: rational(13n), values: [rational(3n), rational(0n)] };
const ANSWER = '{"status": "optimal", "objective": 3, "values": {"x": 3}}';
const SAY = `echo '${ANSWER}'`;
const PATIENT = { timeoutMs: 60_000 };
const BRIEF = { timeoutMs: 250 };
const crash = (message) => ({ status: "crash", message: expect.stringMatching(message) });

const server = (command) => open({ kind: "server", command });
const loop = (onMarked) => `while read -r line; do case $line in *marked*) ${onMarked};; *) ${SAY};; esac; done`;

test("one process gets a line for each problem, with a module's fields", async () => {
  const log = join(scratch(), "log");
  const solver = await server(`while read -r line; do printf '%s %s\\n' $$ "$line" >> ${log}; ${SAY}; done`);
  expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
  await solver.ask(model("min 0.5x; x >= 1 | x free"), PATIENT);
  const [first, second, ...rest] = readFileSync(log, "utf8")
    .trim()
    .split("\n")
    .map((line) => /^(\d+) (.*)/.exec(line));
  expect([second[1], rest]).toEqual([first[1], []]);
  expect(JSON.parse(second[2])).toMatchObject({
    sense: "min",
    variables: [{ name: "x", cost: 0.5, lower: null, upper: null }],
    constraints: [{ name: "r1", coefficients: [1], lower: 1, upper: null }],
    model: { objective: { terms: [{ variable: 0, coefficient: "1/2" }] } },
    lp: expect.stringContaining("Minimize"),
    mps: expect.stringContaining("ENDATA"),
  });
});

test.each([
  [`echo '[info] {'; echo '{"log": 1}'; echo noise >&2; echo '{"status": "infeasible"}'`, { status: "infeasible" }],
  [`printf '{"status": '; sleep 0.02; printf '"infeasible"}\\r\\n'`, { status: "infeasible" }],
  ["echo 'ValueError: no' >&2; exit 1", crash("^it exited with code 1: ValueError: no$")],
  ["kill -SEGV $$", crash("SIGSEGV")],
  ["exit 0", crash("exited with code 0")],
  [`echo '{"status": "opt'`, crash('not one line of JSON: {"status": "opt$')],
  [`echo "{'status': 'infeasible'}"`, crash("not one line of JSON")],
  [`printf '{"status": "opt'; exit 0`, crash("did not end the line")],
  [`printf '%s\\n%s\\n' '${ANSWER}' '${ANSWER}' | cat`, crash("more than one answer")],
  [`echo '{"status": "fine"}'`, crash('its status is "fine"')],
  [`echo '{"status": "busy"}'; read -r next; echo '{"status": "infeasible"}'`, crash('its status is "busy"')],
  ["yes $(printf %0999d 0)", { status: "undecided", cap: expect.stringContaining("printed more than") }],
])("after %s, the next problem is still answered", async (action, reply) => {
  const solver = await server(loop(action));
  for (let round = 0; round < 2; round++) {
    expect(await solver.ask(MARKED, PATIENT)).toEqual(reply);
    expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
  }
});

test("a hang ends all that it started, and half a line is no hang", async () => {
  const pids = join(scratch(), "pids");
  const solver = await server(loop(`trap '' TERM; sleep 600 & echo $$ $! >> ${pids}; wait`));
  expect(await solver.ask(MARKED, BRIEF)).toEqual({ status: "hang" });
  await expectEnded(pids);
  expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
  const halting = await server(loop(`printf '{"status": '`));
  await halting.ask(MODEL, PATIENT);
  expect(await halting.ask(MARKED, BRIEF)).toEqual(crash("did not end the line"));
});

test("one that retires after each answer has not failed", async () => {
  const solver = await server(`read -r line; ${SAY}`);
  for (const pause of [0, 0, 50, 0]) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    expect(await solver.ask(MODEL, PATIENT)).toEqual(RIGHT);
  }
});

test("a slow start is charged to no problem", async () => {
  const solver = await server(`sleep 0.4; ${loop("exit 1")}`);
  expect(await solver.ask(MODEL, BRIEF)).toEqual(RIGHT);
  solver.reset();
  expect(await solver.ask(MODEL, { ...BRIEF, hasty: true })).toEqual(RIGHT);
});

test.each([
  ["no-such-program-here", "ends before it is given a problem.*not found"],
  ["echo 'ImportError: scipy' >&2; exit 1", "ends before it is given a problem.*code 1: ImportError: scipy"],
  ["true", "ends before it is given a problem"],
  [`cat > /dev/null; ${SAY}`, "flush its output"],
  [`while read -r line; do printf '{\\n"status": "infeasible"\\n}\\n'; done`, "one whole line of JSON.*infeasible"],
])("%s is refused", async (command, message) => {
  await expect((await server(command)).ask(MODEL, BRIEF)).rejects.toThrow(new RegExp(message));
});
