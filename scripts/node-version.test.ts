import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../problem/package-files.js";
import { isInRange } from "./node-version.mjs";

const read = (name) => JSON.parse(readFileSync(packageFile(name), "utf8"));
const range = read("package.json").engines.node;

test("the range of Node versions is the one that the build's tools ask for", () => {
  const { packages } = read("package-lock.json");
  expect(["rolldown", "vite"].map((name) => packages[`node_modules/${name}`].engines.node)).toEqual([range, range]);
});

test("a version is compared by its numbers", () => {
  const versions = ["18.20.8", "20.9.0", "20.17.0", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0.0"];
  expect(versions.filter((version) => isInRange(version, range))).toEqual(["20.19.0", "22.12.0", "24.0.0"]);
});
