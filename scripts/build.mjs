// Compiles the sources to dist/. Also vitest's global setup.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireSupportedNode } from "./node-version.mjs";

const script = fileURLToPath(import.meta.url);
const root = join(dirname(script), "..");

export default async function build() {
  requireSupportedNode();
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  rmSync(join(root, "dist"), { recursive: true, force: true });
  // Standard output belongs to the command that is about to run.
  execFileSync(process.execPath, [tsc, "--project", root], { stdio: ["ignore", 2, 2] });
  keepPublicDeclarations();
  await bundleBrowserCode();
  const command = join(root, "dist", "cli", "main.js");
  if (existsSync(command)) chmodSync(command, 0o755);
}

/** Removes the declaration files that no entry of the package leads to. */
function keepPublicDeclarations() {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const needed = new Set(Object.values(exports).flatMap(({ types }) => (types ? [join(root, types)] : [])));
  for (const file of needed) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/["'](\.\.?\/[^"']+)\.js["']/g)) {
      needed.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const name of readdirSync(join(root, "dist"), { recursive: true })) {
    const file = join(root, "dist", name);
    if (/\.d\.c?ts$/.test(name) && !needed.has(file)) rmSync(file);
  }
}

/** The reports' script, as one file to inline. The chart library is no part of it: a report takes that from node_modules. */
async function bundleBrowserCode() {
  // Not imported at the top, where an old Node would fail on it before its version is checked.
  const { build: bundle } = await import("rolldown");
  const [source, target] = [root, join(root, "dist")].map((base) => join(base, "report", "browser"));
  await bundle({
    input: join(source, "main.ts"),
    platform: "browser",
    external: ["chartist"],
    treeshake: { moduleSideEffects: false },
    // The terminal's text helpers are shared, and ask this when they load.
    transform: { define: { "process.stdout.isTTY": "false" } },
    output: { file: join(target, "main.js"), format: "iife", globals: { chartist: "Chartist" }, minify: true },
  });
  const sheets = ["page", "parts", "tables", "stepper", "tableau", "pictures", "media"];
  const styles = sheets.map((name) => readFileSync(join(source, "styles", `${name}.css`), "utf8"));
  writeFileSync(join(target, "style.css"), styles.join(""));
}

if (process.argv[1] === script) await build();
