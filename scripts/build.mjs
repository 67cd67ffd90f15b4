// Compiles the sources to dist/. Also vitest's global setup.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const root = join(dirname(script), "..");

export default function build() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  rmSync(join(root, "dist"), { recursive: true, force: true });
  // Standard output belongs to the command that is about to run.
  execFileSync(process.execPath, [tsc, "--project", root], { stdio: ["ignore", 2, 2] });
  const command = join(root, "dist", "cli", "main.js");
  if (existsSync(command)) chmodSync(command, 0o755);
}

if (process.argv[1] === script) build();
