import { expect, test } from "vitest";
import { parseRational } from "../../problem/number-text.js";
import { rationals, ZERO } from "../../problem/rational.js";
import { model } from "../../solvers/adapters/solvers.testkit.js";
import { arbitrate } from "../arbiter/arbiter.js";
import { DEFAULT_TOLERANCE, judgeAlone, judgeByPoint, judgeReply } from "./judge.js";

const says = (objective, ...values) => ({
  status: "optimal",
  objective: parseRational(objective),
  values: values.map((value) => parseRational(value)),
});
const word = (judgement) => judgement && (judgement.kind ?? judgement.verdict);

const MODELS = {
  small: model("max 7x + 10y; -x + 3y <= 6; 7x + y <= 35"),
  large: model("max 10000000x + y | x <= 1; y <= 20"),
  vast: model("min 1000000000000x + y | x >= 1"),
  thin: model("max x; x <= 0.9999999"),
  barely: model("max x; x >= 0.0000001; x <= 0.9999999"),
  infeasible: model("max x; 2x = 1"),
  unbounded: model("max x; x - y <= 0"),
};

test.each([
  // The model, the reply, the verdict at 10^-6, and the verdict at 0.
  ["small", says("58", "4", "3"), "right", "right"],
  ["small", says("58.00000000000001", "3.9999", "3.0001"), "right", "right"],
  ["small", says("58.00001", "4", "3"), "tolerated", "objective-mismatch"],
  ["small", says("58.0001", "4", "3"), "objective-mismatch", "objective-mismatch"],
  ["small", says("58", "3", "3"), "objective-mismatch", "objective-mismatch"],
  ["small", says("51", "3", "3"), "suboptimal", "suboptimal"],
  ["small", says("65", "5", "3"), "infeasible-point", "infeasible-point"],
  ["small", says("66.5", "4.5", "3.5"), "infeasible-point", "infeasible-point"],
  ["small", says("-7", "-1", "0"), "infeasible-point", "infeasible-point"],
  ["large", says("10000010", "1", "10"), "tolerated", "suboptimal"],
  ["large", says("10000009", "1", "9"), "suboptimal", "suboptimal"],
  ["vast", says("1000000000001", "1", "0"), "tolerated", "objective-mismatch"],
  ["vast", says("1000000000001", "1", "1"), "tolerated", "suboptimal"],
  ["thin", says("1", "1"), "tolerated", "infeasible-point"],
  ["thin", says("0.9999999", "0.9999999"), "tolerated", "infeasible-point"],
  ["thin", says("1.0000009", "1.0000009"), "tolerated", "infeasible-point"],
  ["thin", says("1.000001", "1.000001"), "infeasible-point", "infeasible-point"],
  ["barely", says("1", "1"), "tolerated", "wrong-status"],
  ["infeasible", says("0.5", "0.5"), "wrong-status", "wrong-status"],
  ["unbounded", says("1", "1", "1"), "wrong-status", "wrong-status"],
])("%s, case %#", (name, reply, ...verdicts) => {
  const judge = (tolerance) => word(judgeReply(MODELS[name], reply, arbitrate(MODELS[name]), tolerance));
  expect([DEFAULT_TOLERANCE, ZERO].map(judge)).toEqual(verdicts);
});

test.each([
  ["infeasible", "wrong-status", "right", "wrong-status"],
  ["unbounded", "wrong-status", "wrong-status", "right"],
  ["infeasible-or-unbounded", "wrong-status", "no-answer", "no-answer"],
  ["undecided", "no-answer", "no-answer", "no-answer"],
  ["crash", "crash", "crash", "crash"],
  ["hang", "hang", "hang", "hang"],
])("the status %s, against an optimum, no point and a ray", (status, ...verdicts) => {
  const judge = (one) => word(judgeReply(one, { status }, arbitrate(one), ZERO));
  expect([MODELS.small, MODELS.infeasible, MODELS.unbounded].map(judge)).toEqual(verdicts);
});

test("the evidence is the better point, or the violated row", () => {
  const evidence = (reply) => judgeReply(MODELS.small, reply, arbitrate(MODELS.small), ZERO).evidence;
  expect(evidence(says("51", "3", "3"))).toBe(
    "it answered 51 at (x = 3, y = 3), but (x = 4, y = 3) is feasible and gives 58",
  );
  expect(evidence(says("65", "5", "3"))).toBe("at its point (x = 5, y = 3), row r2 is 38 > 35");
});

test("without the truth, only what the reply shows by itself is a fault", () => {
  const replies = [says("51", "3", "3"), { status: "infeasible" }, says("65", "5", "3"), says("1", "4", "3")];
  expect(replies.map((reply) => word(judgeAlone(MODELS.small, reply, ZERO)))).toEqual([
    null,
    null,
    "infeasible-point",
    "objective-mismatch",
  ]);
});

test("a feasible point convicts a worse answer, and no other", () => {
  const replies = [
    says("41", "3", "2"),
    { status: "infeasible" },
    says("51", "2.9", "3"),
    says("58", "4", "3"),
    { status: "unbounded" },
  ];
  expect(replies.map((reply) => word(judgeByPoint(MODELS.small, reply, rationals([3n, 3n]), ZERO)))).toEqual([
    "suboptimal",
    "wrong-status",
    null,
    null,
    null,
  ]);
});
