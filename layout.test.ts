import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { expect, test } from "vitest";
import { packageFile } from "./problem/package-files.js";

/** Each may import the stages before its own. Those of one stage never import each other. */
const STAGES = [
  ["problem"],
  ["campaign"],
  ["reference", "engine", "oracle"],
  ["properties"],
  ["solvers"],
  ["corpus"],
  ["report"],
  ["cli"],
];
const LAYERS = STAGES.flat();
const JUDGES = [
  "oracle",
  "properties/invariants",
  "properties/screen",
  "properties/traces",
  "properties/examine/judge.ts",
];

const root = packageFile(".");

function sourcesIn(folder) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return names
    .filter((name) => /(?<!\.test|\.testkit)\.ts$/.test(name))
    .map((name) => join(folder, name.replaceAll("\\", "/")));
}

/** Files by their path from the root, packages by their name. */
function importsOf(file) {
  const found = readFileSync(join(root, file), "utf8").matchAll(/(?:from|import)\s*\(?"([^"]+)"/g);
  return [...found].map(([, name]) =>
    name.startsWith(".") ? join(dirname(file), name).replace(/\.js$/, ".ts") : name,
  );
}

const layerOf = (path) => path.split("/")[0];
const SOURCES = LAYERS.flatMap(sourcesIn);
const under = (...paths) =>
  SOURCES.filter((file) => paths.some((path) => file === path || file.startsWith(`${path}/`)));

/** The files, and all that they import, directly or not. */
function reachedFrom(files) {
  const reached = new Set(files);
  for (const file of reached) if (file.endsWith(".ts")) for (const path of importsOf(file)) reached.add(path);
  return [...reached];
}

const layersIn = (paths) => LAYERS.filter((layer) => paths.some((path) => layerOf(path) === layer));
const filesWith = (pattern) => SOURCES.filter((file) => pattern.test(readFileSync(join(root, file), "utf8")));

test.each(LAYERS)("%s imports only from the stages before it", (layer) => {
  const before = STAGES.slice(
    0,
    STAGES.findIndex((stage) => stage.includes(layer)),
  ).flat();
  const used = layersIn(under(layer).flatMap(importsOf));
  expect(used.filter((other) => !before.includes(other))).toEqual([layer]);
});

test("sibling folders, at any depth, import each other in no circle", () => {
  const edges = SOURCES.flatMap((file) =>
    importsOf(file).flatMap((path) => {
      const [from, to] = [file, path].map((one) => one.split("/").slice(0, -1));
      const depth = from.findIndex((name, k) => name !== to[k]);
      const isSibling = path.endsWith(".ts") && depth !== -1 && depth < to.length;
      return isSibling ? [[from, to].map((folders) => folders.slice(0, depth + 1).join("/"))] : [];
    }),
  );
  const isInCircle = ([from, to]) => {
    const reached = new Set([to]);
    for (const folder of reached) for (const edge of edges) if (edge[0] === folder) reached.add(edge[1]);
    return reached.has(from);
  };
  expect(edges.length).toBeGreaterThan(100);
  expect([...new Set(edges.filter(isInCircle).map((edge) => edge.join(" → ")))]).toEqual([]);
});

test.each([
  [["reference"], ["problem", "reference"]],
  [["engine"], ["problem", "engine"]],
  [["oracle/certificate"], ["problem", "oracle"]],
  [["oracle/arbiter"], ["problem", "oracle"]],
  [
    ["corpus/index.ts", "corpus/check.ts"],
    ["problem", "oracle", "corpus"],
  ],
])("%j reaches only %j", (paths, layers) => {
  expect(layersIn(reachedFrom(under(...paths)))).toEqual(layers);
});

test("the certificate checker reaches nothing else in oracle", () => {
  const others = reachedFrom(under("oracle/certificate")).filter((path) => /^oracle\/(?!certificate\/)/.test(path));
  expect(others).toEqual([]);
});

test.each(JUDGES)("%s reaches nothing of the code that is judged", (path) => {
  expect(under(path)).not.toEqual([]);
  expect(reachedFrom(under(path)).filter((path) => /^(reference|engine|fraction\.js)(\/|$)/.test(path))).toEqual([]);
});

test("the arbiter takes neither the algorithms' standard form nor their conclusion", () => {
  const reached = reachedFrom(under("oracle/arbiter"));
  expect(reached.filter((path) => /^problem\/(standard-form|conclusion|drive|follow)/.test(path))).toEqual([]);
});

test.each([
  ["a thread", /new (Piscina|Worker)\b/, ["campaign/isolation/thread.ts"]],
  ["a vm timeout", /"node:vm"/, ["campaign/isolation/timeout.ts"]],
  ["a process group", /detached: true/, ["campaign/isolation/sandbox.ts"]],
  ["a campaign's runner", /new Lane\(/, ["campaign/campaign.ts"]],
])("%s is made in one place", (_, pattern, files) => {
  expect(filesWith(pattern)).toEqual(files);
});

test("only cli prints, exits or knows flags, apart from the entries of workers and child processes", () => {
  const noisy = filesWith(
    /console\.\w+\(|process\.(exit\(|exitCode|std(out|err)\.write\()|(?<!function )writeAtOnce\(|"commander"/,
  );
  expect(noisy.filter((file) => !/^cli\/|(worker|host)\.ts$/.test(file))).toEqual([]);
});
