/** Loads a user's JavaScript or TypeScript file. */
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { errorCode } from "../problem/files/io-error.js";

export type Exports = Readonly<Record<string, unknown>>;

/** `main` is the function of that name, or else the default one. */
export async function importModule(path: string, name: string): Promise<{ exports: Exports; main: unknown }> {
  const exported = await importFile(path).catch((error) => Promise.reject(`${error}`));
  // CommonJS has all its exports under the default one.
  const exports: Exports = { ...Object(exported.default), ...exported };
  const main = [exports[name], exports.default].find((candidate) => typeof candidate === "function");
  if (main === undefined) throw new Error(`it exports no function, as "${name}" or as its default`);
  return { exports, main };
}

/** TypeScript goes through the project's own vite, which vitest brings. Without one, it is left to Node. */
export async function importFile(file: string): Promise<Exports> {
  const path = resolve(file);
  const isTypeScript = /\.[cm]?ts$/.test(path);
  const entry = isTypeScript ? (findVite(path) ?? findVite(resolve("index.js"))) : null;
  if (entry !== null) return throughVite(await import(pathToFileURL(entry).href), path);
  return import(pathToFileURL(path).href).catch((error) => {
    if (!isTypeScript || errorCode(error) !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
    throw "TypeScript needs vitest 3 or later in your project (npm install --save-dev vitest), or Node 22.18 or later";
  });
}

/** Its ES module. What `require` would find in vite 5 and 6 is a wrapper with only some of the functions. */
function findVite(from: string): string | null {
  try {
    const vitest = createRequire(from).resolve("vitest/package.json");
    return join(dirname(createRequire(vitest).resolve("vite/package.json")), "dist/node/index.js");
  } catch {
    return null;
  }
}

interface Vite {
  createServer(config: object): Promise<{ ssrLoadModule(path: string): Promise<Exports> }>;
}

/** Every vite since 5 has this way. Its server listens nowhere, and stays for the module's later imports. */
async function throughVite(vite: Vite, path: string): Promise<Exports> {
  // Loaded here, so that a worker with no TypeScript to read does not pay for it.
  const { createServer } = await import("node:http");
  const server = await vite.createServer({
    configFile: false,
    envFile: false,
    appType: "custom",
    logLevel: "silent",
    // Vite would make a second copy of a linked package.
    ssr: { external: ["gomory"] },
    optimizeDeps: { noDiscovery: true, include: [] },
    // Without an HTTP server to attach to, vite 5 would open a port for its updates.
    server: { middlewareMode: true, watch: null, ws: false, hmr: { server: createServer() } },
  });
  return server.ssrLoadModule(path);
}
