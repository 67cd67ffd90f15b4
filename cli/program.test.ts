import { expect, test } from "vitest";
import { posixTest, scratch } from "../problem/files.testkit.js";
import { gomory } from "./cli.testkit.js";
import { program } from "./program.js";

const leaves = (command) => (command.commands.length === 0 ? [command] : command.commands.flatMap(leaves));
const commands = async () => leaves(await program());
const takes = (command, flag) => command.options.some(({ long }) => long === flag);

test("a flag has one placeholder, and the same least value, in every command", async () => {
  const options = (await commands()).flatMap((command) => command.options.filter(({ hidden }) => !hidden));
  const takesZero = ({ parseArg }) => {
    try {
      return parseArg?.("0") !== null;
    } catch {
      return false;
    }
  };
  const kinds = new Set(options.map((option) => `${option.flags} ${takesZero(option)}`));
  const names = [...kinds].map((kind) => kind.split(" ")[0]);
  // `reduce` writes one file, and the others a folder.
  expect(names.filter((name, k) => names.indexOf(name) < k)).toEqual(["--out"]);
});

test("an older spelling sets the same thing, and is in no help", async () => {
  const all = await commands();
  const timed = all.filter((command) => takes(command, "--time"));
  expect(timed.map((command) => command.name())).toEqual(
    expect.arrayContaining(["verify", "solve", "mutants", "solver", "cut", "reduce"]),
  );
  for (const command of timed) {
    command.parseOptions(["--time-limit", "7"]);
    expect(command.opts().time).toBe(7);
  }
  for (const command of all)
    expect(command.helpInformation()).not.toMatch(/--time-limit|--cut-rows|--lambda|--problem <F/);
});

test("mutants that run out of time are undecided", () => {
  const { status, stdout } = gomory(["mutants", "--time", "0.01"]);
  expect(status).toBe(3);
  expect(stdout).toContain("UNDECIDED: timed out after");
});

posixTest.each([
  ["absent.mjs", "cannot be read: no such file or directory"],
  ["broken.mjs", "the module did not load: SyntaxError: Unexpected end of input"],
  ["leaving.mjs", "the module did not load: "],
])("every command says the same of the module %s", (file, message) => {
  const cwd = scratch({
    "broken.mjs": "export default {",
    "leaving.mjs": "process.exit(4);",
    "m.lp": "Maximize\n x\nSubject To\n x <= 1\nGeneral\n x\nEnd\n",
  });
  for (const words of ["verify --rules", "claims --module", "check solver --module", "reduce m.lp --module"]) {
    const { status, stderr } = gomory([...words.split(" "), file], { cwd });
    expect([status, stderr], words).toEqual([2, expect.stringContaining(`error: ${file}: ${message}`)]);
  }
});

posixTest.each([
  ["solve m.lp --trace f --certificate ./f", "--trace and --certificate name the same file"],
  ["verify --junit f --report f", "--report and --junit name the same file"],
  ["check solver yalps --baseline f --update-baseline --junit f", "--junit and --baseline name the same file"],
  ["check solver yalps --baseline known.json --report known.json", "known.json"],
])("no output takes another file's place in %s", (line, message) => {
  const cwd = scratch({ "known.json": '{"format": "gomory-baseline/1", "known": []}' });
  expect(gomory(line.split(" "), { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
