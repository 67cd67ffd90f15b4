import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../problem/files.testkit.js";
import { commandDigest, moduleDigest } from "./code.js";

function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const FILES = {
  "main.mjs": `import "./a.mjs"; import { x } from './typed.js'; import "node:fs"; import "pkg/sub"; await import("./late.mjs");`,
  "a.mjs": 'export * from "./lib/b.cjs"; import "./main.mjs";',
  "lib/b.cjs": 'require("../data");',
  "data.json": "1",
  "typed.ts": "",
  "late.mjs": "",
  "node_modules/pkg/package.json": '{ "version": "1.0.0" }',
  "unrelated.mjs": "",
};

test.each(Object.keys(FILES))("a module's digest covers what it imports, wherever the folder is: %s", (name) => {
  const digestOf = (files) => moduleDigest(join(folderWith(files), "main.mjs"));
  const changed = { ...FILES, [name]: name.endsWith("package.json") ? '{ "version": "1.0.1" }' : `${FILES[name]} ` };
  expect(digestOf(changed) === digestOf(FILES)).toBe(name === "unrelated.mjs");
});

test("a command's digest covers its scripts, and not its log", () => {
  const digestOf = (script, log) => {
    const folder = folderWith({ "my solver.py": script, "log.txt": log });
    return commandDigest(`python3 '${folder}/my solver.py' {json} 2>> ${folder}/log.txt`);
  };
  expect(digestOf("a", "1")).toBe(digestOf("a", "2"));
  expect(digestOf("a", "1")).not.toBe(digestOf("b", "1"));
});
