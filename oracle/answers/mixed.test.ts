import { expect, test } from "vitest";
import { parseModel } from "../../problem/formats/index.js";
import { rational, ZERO } from "../../problem/rational.js";
import { arbitrate } from "../arbiter/arbiter.js";
import { exactValue, forDoubles, needsRounding } from "./doubles.js";
import { DEFAULT_TOLERANCE, judgeAlone, judgeByPoint, judgeReply } from "./judge.js";

const lp = (text) => parseModel(`${text}\nend`).model;
const MODELS = {
  // 184/3 at (4, 10/3)
  small: lp("max 7x + 10y\nst\n a: -x + 3y <= 6\n b: 7x + y <= 35\ngeneral x"),
  // 105 at (1, 0.5)
  charge: lp("min 100 open + 10 x\nst\n link: x - 1000000 open <= 0\n need: x >= 0.5\nbinary open"),
  // 1 at (0, 1) and at (1, 0)
  tied: lp("max x + y\nst\n a: x + y <= 1\ngeneral x"),
  // Doubles near its optimum are 1/16 apart.
  large: lp("max y\nst\n a: 3y = 1000000000000000"),
  // x = 1 needs y ≥ 10^-7 and y ≤ 0.
  nearlyFeasible: lp("max x + y\nst\n a: y - 0.0000001 x >= 0\n b: y <= 0\n c: x >= 1\nbinary x"),
};
const optimal = (objective, ...values) => ({
  status: "optimal",
  objective: exactValue(objective),
  values: values.map(exactValue),
});
const judged = (name, reply, tolerance = DEFAULT_TOLERANCE) =>
  judgeReply(MODELS[name], reply, arbitrate(MODELS[name]), tolerance);
const word = (judgement) => judgement?.kind ?? judgement?.verdict ?? null;

test.each([
  ["the optimum in doubles", "small", optimal(184 / 3, 4, 10 / 3), "right"],
  ["noise in every value", "small", optimal(184 / 3 + 1e-9, 4 - 1e-9, 10 / 3 + 1e-8), "right"],
  ["the continuous value rounded", "small", optimal(58, 4, 3), "suboptimal"],
  ["the best for other integers", "small", optimal(51, 3, 3), "suboptimal"],
  ["the relaxation's optimum", "small", optimal(66.5, 4.5, 3.5), "infeasible-point"],
  ["the right integers, and a row broken", "small", optimal(61.4, 4, 3.34), "infeasible-point"],
  ["the right point, and another objective", "small", optimal(61, 4, 10 / 3), "objective-mismatch"],
  ["infeasible", "small", { status: "infeasible" }, "wrong-status"],
  ["one optimum", "tied", optimal(1, 0, 1), "right"],
  ["the other optimum", "tied", optimal(1, 1, 0), "right"],
  ["a big M that leaks within the tolerance", "charge", optimal(5.00005, 5e-7, 0.5), "tolerated"],
  ["a leak beyond it", "charge", optimal(5.001, 1e-5, 0.5), "infeasible-point"],
  ["a flow through a closed link", "charge", optimal(5, 0, 0.5), "infeasible-point"],
  ["the nearest double to a large value", "large", optimal(1e15 / 3, 1e15 / 3), "right"],
  ["a large value, wrong in its tenth digit", "large", optimal(1e15 / 3, 1e15 / 3 + 1e5), "infeasible-point"],
  ["a point within the tolerance of an infeasible model", "nearlyFeasible", optimal(1, 1, 0), "tolerated"],
  ["a point far from it", "nearlyFeasible", optimal(2, 1, 1), "wrong-status"],
])("%s", (_, name, reply, expected) => expect(word(judged(name, reply))).toBe(expected));

test("an objective within the tolerance is not right if its integers cannot reach the optimum", () => {
  const model = lp("max y\nst\n a: y + 0.0000001 x <= 1\nbinary x");
  const judge = (reply) => word(judgeReply(model, reply, arbitrate(model), DEFAULT_TOLERANCE));
  expect([judge(optimal(1, 1, 0)), judge(optimal(1 - 1e-7, 1 - 1e-7, 1))]).toEqual(["right", "tolerated"]);
});

test("with no tolerance, the last digit of a double is still no fault", () => {
  expect(word(judged("small", optimal(184 / 3, 4, 10 / 3), ZERO))).toBe("right");
  expect(word(judged("small", optimal(184 / 3, 4, 10 / 3 + 1e-9), ZERO))).toBe("infeasible-point");
});

test("the evidence says how far the worst miss is", () => {
  expect(judged("small", optimal(63, 4, 3.5)).evidence).toContain(
    "row a is 13/2 > 6: off by 0.5, which is 500000 times the tolerance",
  );
  expect(judged("small", optimal(58, 4, 3)).evidence).toContain(
    "(x = 4, y = 10/3) is feasible and gives 184/3: off by 3.33",
  );
  expect(judged("small", { status: "infeasible" }).evidence).toContain("(x = 4, y = 10/3)");
});

test("without the optimum, a reply is judged by itself and against a point", () => {
  const point = [rational(4n), rational(13n, 4n)];
  const replies = [optimal(184 / 3, 4, 10 / 3), optimal(58, 4, 3), optimal(68, 4, 4)];
  const { small } = MODELS;
  expect(replies.map((reply) => word(judgeAlone(small, reply, DEFAULT_TOLERANCE)))).toEqual([
    null,
    null,
    "infeasible-point",
  ]);
  expect(replies.map((reply) => word(judgeByPoint(small, reply, point, DEFAULT_TOLERANCE)))).toEqual([
    null,
    "suboptimal",
    "infeasible-point",
  ]);
});

test("a continuous variable's decimal bounds reach a solver in doubles exactly", () => {
  for (const sense of ["min", "max"]) {
    const model = lp(`${sense} x\nst\n x_bounds: x <= 9\nbounds\n 0.1 <= x <= 2.2`);
    const scaled = forDoubles(model).model;
    expect(needsRounding(scaled)).toBe(false);
    expect(new Set(scaled.constraints.map(({ name }) => name)).size).toBe(2);
    expect(arbitrate(scaled)).toEqual(arbitrate(model));
  }
});
