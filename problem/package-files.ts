import { fileURLToPath } from "node:url";

// Tests import the sources, and everything else the compiled files, which lie one folder deeper.
const root = new URL(import.meta.url.endsWith(".ts") ? ".." : "../..", import.meta.url);

/** The path of a file of this package, such as `dist/cli/main.js`. Workers always start from `dist/`. */
export function packageFile(relativePath: string): string {
  return fileURLToPath(new URL(relativePath, root));
}
