import { expect, onTestFinished, test, vi } from "vitest";
import { DEEP_MIXED, DEEP_NAMES } from "../../properties/generators/deep.js";
import { sourceWords } from "../campaign/source.js";
import * as output from "../terminal/output.js";
import { sourceFor } from "./problems.js";

const PURE = DEEP_NAMES.filter((name) => !DEEP_MIXED.includes(name));
const spec = (kind, ...lacks) => ({ source: { kind }, capabilities: { exact: false, lacks } });
const [BUILT_IN, OWN, LACKING] = [spec("built-in"), spec("module"), spec("built-in", "continuous-variables")];

test.each([
  [BUILT_IN, undefined, DEEP_NAMES],
  [OWN, undefined, PURE],
  [OWN, ["all"], DEEP_NAMES],
  [OWN, ["mixed"], DEEP_MIXED],
  [OWN, ["lot-sizing", "knapsack"], ["knapsack", "lot-sizing"]],
  [LACKING, undefined, PURE],
  [LACKING, ["all"], PURE],
])("--deep for %j with the families %j, and its replay", (solver, family, families) => {
  const told = vi.spyOn(output, "tell").mockImplementation(() => {});
  onTestFinished(() => told.mockRestore());
  const source = sourceFor(solver, [], [], { deep: true, family });
  expect(told.mock.calls).toEqual(solver === OWN && !family ? [[expect.stringContaining("--family all")]] : []);
  expect(source).toEqual({ kind: "deep", families });
  const [, , again] = sourceWords(source);
  expect(sourceFor(solver, [], [], { deep: true, family: again.split(",") })).toEqual(source);
});

test.each([
  [OWN, [], { family: ["lot-sizing"] }, "needs --deep"],
  [OWN, [], { deep: true, family: ["dense"] }, "no family 'dense'. The choices are knapsack"],
  [OWN, ["a.lp"], { deep: true }, "takes no files"],
  [LACKING, [], { deep: true, family: ["mixed"] }, "has continuous variables"],
  [LACKING, [], { family: ["linear"] }, "has continuous variables"],
])("%j with %j and %j is refused", (solver, files, flags, message) => {
  expect(() => sourceFor(solver, files, [], flags)).toThrow(message);
});
