import { expect, test } from "vitest";
import { fastEngine } from "../../engine/engine.js";
import { form } from "../../problem/form.testkit.js";
import { rational, rationals } from "../../problem/rational.js";
import { modelOf } from "../../problem/standard-form.js";
import { referenceEngine } from "../../reference/engine.js";
import { noChecks } from "../invariants/statements.js";
import { examine } from "./examine.js";
import { implementationOf } from "./implementation.js";
import { judge } from "./judge.js";

const model = modelOf(form([7, 10], [-1, 3, 6], [7, 1, 35]));
const right = { status: "optimal", objective: rational(58n), point: rationals([4n, 3n]) };
const wrong = { status: "optimal", objective: rational(51n), point: rationals([3n, 3n]) };
const replying = ({ objective, point }) => ({ status: "optimal", objective, values: point });

test.each([
  [right, replying(right), "agreed", "unasked", undefined],
  [right, replying(wrong), "wrong", "decided", undefined],
  [right, { status: "infeasible" }, "wrong", "decided", undefined],
  [right, { status: "crash", message: "abort" }, "crashed", "decided", undefined],
  [right, { status: "hang" }, "hung", "decided", undefined],
  [right, { status: "undecided" }, "noAnswer", "decided", undefined],
  [right, null, "skipped", "unasked", undefined],
  [null, replying(right), "agreed", "decided", undefined],
  [wrong, replying(right), "agreed", "decided", "wrong-answer"],
  [wrong, { status: "hang" }, "hung", "decided", "wrong-answer"],
  [{ status: "infeasible" }, { status: "undecided" }, "noAnswer", "decided", "wrong-answer"],
])("the arbiter decides whenever glpk.js does not agree: case %#", (ours, reply, oracle, arbiter, kind) => {
  const judged = judge(model, ours, reply, false, { prover: fastEngine });
  expect([judged.oracle, judged.arbiter, judged.failure?.kind]).toEqual([oracle, arbiter, kind]);
});

test("a certificate settles what the arbiter cannot", () => {
  const large = modelOf(form([7, 10], [-1, 3, 6e9], [7, 1, 35e9]));
  const limits = { prover: fastEngine, maxNodes: 0 };
  const judged = judge(large, { status: "infeasible" }, { status: "unbounded" }, false, limits);
  expect(judged).toMatchObject({ oracle: "wrong", arbiter: "certified", failure: { kind: "wrong-answer" } });
  expect(judge(large, null, { status: "unbounded" }, false, limits)).toMatchObject({
    oracle: "unjudged",
    arbiter: "undecided",
  });
});

test("variants that end at different points are a failure, even if both are feasible", () => {
  const honest = implementationOf(referenceEngine);
  const answers = [right, right, wrong, right];
  const { failures } = examine(
    model,
    { ...honest, conclude: () => answers.shift() },
    { maxCycles: 99, checks: noChecks() },
  );
  expect(failures.map(({ kind }) => kind)).toEqual(["variants-disagree"]);
});
