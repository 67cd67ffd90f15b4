import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { posixTest, scratch } from "../files.testkit.js";
import { packageFile } from "../package-files.js";
import { checkOutputPath, ensureFolder, openAtomic, writeFileAtomic } from "./write.js";

const LONG = "x".repeat(200_000);
const contents = (folder) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]));
const script = (code) =>
  `import * as files from ${JSON.stringify(pathToFileURL(packageFile("dist/problem/files/write.js")))}; ${code}`;

posixTest("the old file stands until the new one is whole, and its permissions carry over", () => {
  const folder = scratch({ out: "old" });
  fs.chmodSync(join(folder, "out"), 0o660);
  const file = openAtomic(join(folder, "out"));
  file.write(LONG);
  file.write("end");
  expect(contents(folder).out).toBe("old");
  file.commit();
  file.discard();
  expect(contents(folder)).toEqual({ out: `${LONG}end` });
  expect(fs.statSync(join(folder, "out")).mode & 0o777).toBe(0o660);
});

test("a discarded file leaves nothing behind", () => {
  const folder = scratch({ out: "old" });
  const file = openAtomic(join(folder, "out"));
  file.write(LONG);
  file.discard();
  expect(contents(folder)).toEqual({ out: "old" });
});

test("nor does one that is open when the process ends", () => {
  const cwd = scratch({ out: "old" });
  const code = script('files.openAtomic("out").write("x".repeat(1e5)); process.exit(5)');
  expect(spawnSync(process.execPath, ["--input-type=module", "-e", code], { cwd }).status).toBe(5);
  expect(contents(cwd)).toEqual({ out: "old" });
});

posixTest("nor does a write that fails half way", () => {
  const cwd = scratch({ out: "old" });
  const code = script(
    'try { files.writeFileAtomic("out", "x".repeat(1e5)) } catch (error) { console.log(error.message) }',
  );
  const limited = ["-c", 'ulimit -f 8; exec "$0" --input-type=module -e "$1"', process.execPath, code];
  expect(spawnSync("sh", limited, { cwd, encoding: "utf8" }).stdout).toBe("out: cannot be written: file too large\n");
  expect(contents(cwd)).toEqual({ out: "old" });
});

test.skipIf(!fs.existsSync("/dev/full"))("a full disk is one line", () => {
  expect(() => writeFileAtomic("/dev/full", "text")).toThrow("/dev/full: cannot be written: the disk is full");
});

posixTest("a link is written through, even if its file is not there yet", () => {
  const folder = scratch();
  fs.symlinkSync("real", join(folder, "link"));
  writeFileAtomic(join(folder, "link"), "first");
  writeFileAtomic(join(folder, "link"), "second");
  expect(contents(folder)).toEqual({ link: "second", real: "second" });
});

posixTest("a named pipe is written through", () => {
  const pipe = join(scratch(), "pipe");
  spawnSync("mkfifo", [pipe]);
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  writeFileAtomic(pipe, "text");
  expect(fs.readFileSync(reader, "utf8")).toBe("text");
  fs.closeSync(reader);
});

posixTest("an output path is checked without a trace", () => {
  const folder = scratch({ input: "model" });
  const at = (name) => join(folder, name);
  fs.symlinkSync("input", at("soft"));
  fs.linkSync(at("input"), at("hard"));
  for (const name of ["input", "soft", "hard"])
    expect(() => checkOutputPath(at(name), [at("input")])).toThrow("would overwrite the input");
  expect(() => checkOutputPath(folder)).toThrow("it is a folder");
  expect(() => checkOutputPath(at("no/out"))).toThrow(`the folder ${at("no")} does not exist`);
  expect(() => checkOutputPath(at("input/out"))).toThrow("cannot be written");
  checkOutputPath(at("new"), [at("input"), at("absent")]);
  expect(fs.readdirSync(folder)).toEqual(["hard", "input", "soft"]);
});

test("a folder is made with its parents, unless a file is in the way", () => {
  const folder = scratch({ file: "" });
  ensureFolder(join(folder, "a/b"));
  ensureFolder(join(folder, "a/b"));
  expect(fs.readdirSync(join(folder, "a"))).toEqual(["b"]);
  expect(() => ensureFolder(join(folder, "file"))).toThrow("it is not a folder");
});
