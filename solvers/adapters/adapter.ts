import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Reply } from "../../oracle/answers/reply.js";
import type { Model } from "../../problem/model.js";
import type { Capabilities } from "./capabilities.js";
import type { Options } from "./options.js";

/** A JavaScript solver, loaded in the host process. To throw anything but a RefusedOption is to crash. */
export interface Adapter {
  readonly version: string | null;
  readonly capabilities: Capabilities;
  /** It is sound again after it has thrown, so it needs no new process. */
  readonly recovers?: boolean;
  solve(model: Model, limitMs: number, options: Options): Reply | Promise<Reply>;
}

interface Installed {
  readonly version: string;
  readonly require: () => unknown;
}

/** The user's own copy goes first, so that the version tested is the one in their project. */
export function findPackage(name: string, places = [join(process.cwd(), "index.js"), import.meta.url]): Installed {
  for (const require of places.map((place) => createRequire(place))) {
    const manifests = (require.resolve.paths(name) ?? []).map((folder) => join(folder, name, "package.json"));
    const manifest = manifests.find((file) => existsSync(file));
    if (manifest) return { version: JSON.parse(readFileSync(manifest, "utf8")).version, require: () => require(name) };
  }
  throw new Error(`the solver ${name} is not installed. Install it with: npm install --save-dev ${name}`);
}
