// Installs the dependencies unless they are all there and work, so that `npm start` and `npm test` need no other step.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireSupportedNode } from "./node-version.mjs";

const INSTALL = "npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund";

const root = fileURLToPath(new URL("..", import.meta.url));
const modules = join(root, "node_modules");
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

function installedVersion(path) {
  try {
    return readJson(path, "package.json").version;
  } catch {
    return null;
  }
}

/** What is wrong with node_modules, or null. */
function fault() {
  for (const [path, { version, optional }] of Object.entries(readJson("package-lock.json").packages)) {
    if (path !== "" && !optional && installedVersion(path) !== version) return `${path} ${version} is missing`;
  }
  // The tools' native code is in optional packages. npm leaves those out without a word under an older Node, and does not
  // add them later. Only loading a tool shows whether the one for this machine is there.
  const { dependencies } = readJson("package.json");
  const names = ["rolldown", "vite", ...Object.keys(dependencies).filter((name) => name !== "glpk.js")];
  const succeeds = (...words) => spawnSync(process.execPath, words, { cwd: root }).status === 0;
  // Some packages export only subpaths.
  const load = (name) =>
    `await import("${name}").catch((e) => { if (e.code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw e; });`;
  const loads = (...some) => succeeds("--input-type=module", "-e", some.map(load).join(""));
  if (!loads(...names)) return `${names.find((name) => !loads(name))} does not load`;
  return succeeds(join(modules, "typescript", "bin", "tsc"), "--version") ? null : "tsc does not run";
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

requireSupportedNode();
const found = fault();
if (found !== null) {
  if (existsSync(modules)) {
    // npm would empty the folder that the link leads to, which is another project's.
    if (lstatSync(modules).isSymbolicLink())
      fail(`${found}, and node_modules is a link. Remove it, or mend its target.`);
    console.error(`Installing the dependencies again, because ${found}.`);
  }
  // Standard output belongs to the command that is about to run.
  const { status } = spawnSync(INSTALL, { shell: true, cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) fail(`'${INSTALL}' failed. Mend what it reports above, and run the same command again.`);
  const left = fault();
  if (left !== null)
    fail(`After a fresh install, ${left} on ${process.platform} ${process.arch}, Node ${process.versions.node}.`);
}
