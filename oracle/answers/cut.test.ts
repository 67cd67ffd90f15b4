import { expect, test } from "vitest";
import { parseModel } from "../../problem/formats/index.js";
import { parseInequality } from "../../problem/formats/lp/inequality.js";
import { parseRational } from "../../problem/number-text.js";
import { judgeCutWithin } from "./cut.js";

const modelOf = (rest) => parseModel(`max\n obj: x + y\nst\n${rest}\nend`).model;
const MODELS = {
  box: modelOf("r: 2x + 2y <= 7\ngeneral\nx y"),
  mixed: modelOf("r: 2x + y <= 3\nbounds\ny <= 2\ngeneral\nx"),
  line: modelOf("r: 2x - 2y <= 1\nbounds\nx free\ny free\ngeneral\nx y"),
  large: modelOf("r: 2x + 2y <= 13287891\ngeneral\nx y"),
};

test.each([
  ["box", "x + y <= 3", "valid"],
  ["box", "x + y <= 2.9999995", "tolerated"],
  ["box", "x + y <= 2.999998", "invalid"],
  ["box", "-x - y >= -2.999998", "invalid"],
  ["box", "1e-5 <= x + y <= 3", "invalid"],
  // The scale at which a cut is stated makes no difference.
  ["box", "1e-9 x + 1e-9 y <= 2e-9", "invalid"],
  ["box", "1e9 x + 1e9 y <= 2999999999", "tolerated"],
  ["mixed", "x + y <= 2", "valid"],
  ["mixed", "x + 1.0000001 y <= 2", "tolerated"],
  ["mixed", "x + 1.001 y <= 2", "invalid"],
  // Along a ray, in either direction, the last digits of a coefficient are allowed for, and no more.
  ["line", "x - 0.9999999999999999 y <= 0", "tolerated"],
  ["line", "x - 1.0000000000000002 y <= 0", "tolerated"],
  ["line", "x - 0.9999999999 y <= 0", "invalid"],
  ["line", "x - 1.0000000001 y <= 0", "invalid"],
  ["large", "x + y <= 6643944", "invalid"],
])("on the %s, %s is %s", (name, text, verdict) => {
  const model = MODELS[name];
  const judge = (tolerance, limits = {}) =>
    judgeCutWithin(model, parseInequality(text, model), parseRational(tolerance), limits);
  expect(judge("1e-6").verdict).toBe(verdict);
  expect(judge("0").verdict).toBe(verdict === "valid" ? "valid" : "invalid");
});

test("a search that reaches its limit proves nothing", () => {
  const cut = parseInequality("x + 1.001 y <= 2", MODELS.mixed);
  for (const tolerance of ["0", "1e-6"])
    expect(judgeCutWithin(MODELS.mixed, cut, parseRational(tolerance), { expired: () => true }).verdict).toBe(
      "undecided",
    );
});
