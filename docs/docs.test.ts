// In each page, blocks marked `file=NAME` are written to a folder, `sh` blocks are run there a line at a time, and an
// `output` block must be part of what the `sh` block before it printed. `$ gomory` lines in other blocks are only parsed.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { NODE_WORDS, runWarm } from "../cli/cli.testkit.js";
import { program } from "../cli/program.js";
import { shellCommand } from "../cli/shell.js";
import { isPosix, lacksProgram, scratch } from "../problem/files.testkit.js";
import { packageFile } from "../problem/package-files.js";
import { OTHER_FAILURES } from "../properties/examine/failure.js";
import { FAMILIES } from "../properties/generators/families.js";
import { STATEMENTS } from "../properties/invariants/statements.js";
import { SOLVER_NAMES } from "../solvers/adapters/solver.js";

const root = packageFile(".");
const DOCS = readdirSync(join(root, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const PAGES = ["README.md", "corpus/README.md", ...DOCS];

const textOf = (page) => readFileSync(join(root, page), "utf8");
const BLOCK = /^```(\w*)(?: file=(\S+))?\n([\s\S]*?)^```$/gm;
const blocksOf = (page) =>
  [...textOf(page).matchAll(BLOCK)].map(([, language, file, text]) => ({ language, file, text }));
const linesOf = (text) =>
  text
    .replaceAll("\\\n", "")
    .split("\n")
    .filter((line) => line.trim() !== "");

/** A user's project, in which the package is installed. */
function project() {
  const folder = scratch();
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/gomory"));
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  const command = shellCommand([process.execPath, ...NODE_WORDS]);
  writeFileSync(join(folder, "node_modules/.bin/gomory"), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  symlinkSync(join(root, "node_modules/vitest/vitest.mjs"), join(folder, "node_modules/.bin/vitest"));
  for (const name of ["fast-check", "vitest", "yalps", "highs"])
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
  return folder;
}

/** Programs that an example may need, and that npm does not install. */
const PROGRAMS = /\b(bash|python3|glpsol|cbc|scip|lp_solve)(?=\s)/g;

/** The shell splits every line. One that is only a gomory command then runs in the process that has it loaded. */
function runLine(line, cwd, env) {
  const shell = (script) => spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
  if (!/^gomory [^|&;<>`$]*$/.test(line.replace(/'[^']*'/g, ""))) return shell(line);
  return runWarm(shell(`printf '%s\\0' ${line}`).stdout.split("\0").slice(1, -1), cwd, env);
}

test.for(PAGES.filter((page) => blocksOf(page).some(({ language }) => language === "sh")))(
  "the examples in %s run",
  (page, { skip }) => {
    const needed = blocksOf(page).flatMap(({ language, text }) => (language === "sh" && text.match(PROGRAMS)) || []);
    skip(!isPosix || needed.some(lacksProgram));
    const cwd = project();
    const env = {
      PATH: `${join(cwd, "node_modules/.bin")}${delimiter}${process.env.PATH}`,
      HOME: cwd,
      NO_COLOR: "1",
      GOMORY_WORKERS: "1",
    };
    let printed = "";
    for (const { language, file, text } of blocksOf(page)) {
      if (file !== undefined) writeFileSync(join(cwd, file), text);
      else if (language === "output") expect(printed).toContain(text);
      else if (language === "sh") {
        printed = "";
        for (const line of linesOf(text)) {
          const { status, stdout, stderr } = runLine(line, cwd, env);
          expect(status, `${line}\n${stderr}${stdout.slice(-500)}`).toBe(Number(/# exit (\d+)/.exec(line)?.[1] ?? 0));
          printed += stdout;
        }
      }
    }
  },
);

test("commands that are too long to run name only flags that exist", async () => {
  const gomory = await program();
  const mentions = PAGES.flatMap((page) => [
    ...textOf(page)
      .replaceAll("\\\n", "")
      .matchAll(/(?:\$ |npx |`)gomory ([a-z][^`\n|]*)/g),
  ]);
  expect(mentions.length).toBeGreaterThan(20);
  for (const words of mentions.flatMap(([, line]) => line.split(" -- ")).map((line) => line.trim().split(/\s+/))) {
    let command = gomory;
    for (const word of words) command = command.commands.find((child) => child.name() === word) ?? command;
    expect(command, words.join(" ")).not.toBe(gomory);
    const flags = words.filter((word) => word.startsWith("--")).map((word) => word.split("=")[0]);
    expect(["--help", ...command.options.map(({ long }) => long)], words.join(" ")).toEqual(
      expect.arrayContaining([...new Set(flags)]),
    );
  }
});

/** Inline links and images, link definitions, and those in HTML. */
const LINK = /(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src)=")(?![a-z]+:)([^\s)"#]*)(?:#([^\s)"]*))?/gm;
const proseOf = (page) => textOf(page).replace(BLOCK, "");

function linksOf(page) {
  return [...proseOf(page).matchAll(LINK)].map(([link, path, anchor]) => {
    return { page, link, anchor, target: path === "" ? page : join(dirname(page), path) };
  });
}

function anchorsOf(page) {
  const titles = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase());
  return titles.map((title) => title.replace(/[^\p{L}\d_ -]/gu, "").replaceAll(" ", "-"));
}

/** What npm packs of these paths. It is given a copy, since here it would build again under the other tests. */
function packedAmong(paths) {
  const cwd = scratch();
  const present = new Set(paths.filter((path) => !/^\.(\.|\/?$)/.test(path) && existsSync(join(root, path))));
  for (const path of present) cpSync(join(root, path), join(cwd, path), { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...JSON.parse(textOf("package.json")), scripts: {} }));
  const { stdout } = spawnSync("npm pack --dry-run --json --no-update-notifier", {
    cwd,
    shell: true,
    encoding: "utf8",
  });
  return JSON.parse(stdout)[0].files.map(({ path }) => path);
}

describe("the manual is complete", () => {
  test("every relative link leads somewhere in the installed package", () => {
    const links = PAGES.flatMap(linksOf);
    const packed = packedAmong([...PAGES, ...links.map(({ target }) => target)]);
    const dead = links.filter(
      ({ target, anchor }) =>
        !packed.some((file) => join(file, "/").startsWith(join(target, "/"))) ||
        (anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor)),
    );
    expect(packed).toEqual(expect.arrayContaining(PAGES));
    expect(links.length).toBeGreaterThan(20);
    expect(dead.map(({ page, link }) => `${page}: ${link}`)).toEqual([]);
  });

  test.each(PAGES)("every source file that %s names exists", (page) => {
    const paths = [...textOf(page).matchAll(/`((?:[\w-]+\/)+[\w.-]*)`/g)].map(([, path]) => path);
    const ours = paths.filter((path) => existsSync(join(root, path.split("/")[0])));
    expect(ours.filter((path) => !existsSync(join(root, path)))).toEqual([]);
  });

  test("the records have a deep campaign for each built-in solver", () => {
    const rows = textOf("docs/solver-records.md").matchAll(/^\| (\S+) [\d.]+ +\| deep +\| +\d+ /gm);
    expect(Array.from(rows, ([, name]) => name)).toEqual(SOLVER_NAMES);
  });

  test("the README lists every page", () => {
    expect(DOCS.filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
  });

  test("every family and every kind of failure is described as the code describes it", () => {
    const families = Object.entries(FAMILIES).map(([name, { description }]) => [name, description]);
    const page = ["docs/verify.md", "docs/invariants.md"].map(textOf).join().replace(/ +/g, " ");
    for (const [name, text] of [...families, ...Object.entries({ ...STATEMENTS, ...OTHER_FAILURES })]) {
      expect(page).toContain(`| \`${name}\` | ${text} |`);
    }
  });

  test.each([
    ["index.ts", ["docs/library.md", "docs/conjectures.md"]],
    ["corpus/index.ts", ["corpus/README.md"]],
    ["vitest.ts", ["docs/solver-ci.md"]],
  ])("everything that %s exports is described", (entry, pages) => {
    const exports = [
      ...textOf(entry).matchAll(
        /^export (?:type )?\{([^}]*)\}|^export (?:async )?(?:function|interface|const|type) (\w+)/gm,
      ),
    ];
    const names = exports.flatMap(([, list, name]) =>
      (list ?? name).split(",").map((item) => item.trim().split(" ").at(-1)),
    );
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(pages.map(textOf).join()))).toEqual([]);
  });

  test("every command's help has an example", async () => {
    const leaves = (command) => (command.commands.length === 0 ? [command] : command.commands.flatMap(leaves));
    for (const command of leaves(await program())) {
      let help = "";
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      expect(help).toMatch(new RegExp(`Examples:\n  gomory (\\w+ )?${command.name()}`));
    }
  });
});
