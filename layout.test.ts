import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "./problem/package-files.js";

const MAY_IMPORT = {
  problem: [],
  reference: ["problem"],
  engine: ["problem"],
  oracle: ["problem"],
  properties: ["problem", "reference", "engine", "oracle"],
  solvers: ["problem", "reference", "engine", "oracle", "properties"],
  corpus: ["problem", "reference", "engine", "oracle", "properties", "solvers"],
  cli: ["problem", "reference", "engine", "oracle", "properties", "solvers", "corpus"],
};

const root = packageFile(".");

function sourcesIn(folder) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return names.filter((name) => /(?<!\.test|\.testkit)\.ts$/.test(name)).map((name) => join(folder, name));
}

/** Files by their path from the root, packages by their name. */
function importsOf(file) {
  const found = readFileSync(join(root, file), "utf8").matchAll(/(?:from|import)\s*\(?"([^"]+)"/g);
  return [...found].map(([, name]) =>
    name.startsWith(".") ? relative(root, join(root, dirname(file), name)).replace(/\.js$/, ".ts") : name,
  );
}

const layerOf = (path) => path.split("/")[0];

test.each(Object.keys(MAY_IMPORT))("%s imports only from the layers below it", (layer) => {
  const used = new Set(
    sourcesIn(layer)
      .flatMap(importsOf)
      .filter((path) => path.endsWith(".ts"))
      .map(layerOf),
  );
  expect(used).toContain(layer);
  expect([...used].filter((other) => other !== layer && !MAY_IMPORT[layer].includes(other))).toEqual([]);
});

test.each(["problem", "oracle", "properties/invariants"])(
  "%s shares nothing with the code that is judged",
  (folder) => {
    const shared = sourcesIn(folder)
      .flatMap(importsOf)
      .filter((path) => /^(reference|engine|fraction\.js)(\/|$)/.test(path));
    expect(shared).toEqual([]);
  },
);

test("only cli prints or exits, apart from the entries of workers and child processes", () => {
  const others = Object.keys(MAY_IMPORT)
    .filter((layer) => layer !== "cli")
    .flatMap(sourcesIn);
  const noisy = others.filter((file) =>
    /console\.\w+\(|process\.(exit\(|exitCode|std(out|err)\.write\()/.test(readFileSync(join(root, file), "utf8")),
  );
  expect(noisy.filter((file) => !/(worker|child|host)\.ts$/.test(file))).toEqual([]);
});

test("using and checking the corpus takes nothing but problem and oracle", () => {
  const reached = new Set(["corpus/index.ts", "corpus/check.ts"]);
  for (const file of reached) for (const path of importsOf(file)) if (path.endsWith(".ts")) reached.add(path);
  expect([...new Set([...reached].map(layerOf))].sort()).toEqual(["corpus", "oracle", "problem"]);
});
