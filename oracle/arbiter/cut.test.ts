import fc from "fast-check";
import { expect, test } from "vitest";
import { violation } from "../../problem/evaluate.js";
import { feasiblePoints } from "../../problem/models.testkit.js";
import { sign } from "../../problem/rational.js";
import { judgeCut } from "./cut.js";
import { models } from "./models.testkit.js";

test("a row is valid exactly when no enumerated point of the rest of its model breaks it", () => {
  const seen = { valid: 0, invalid: 0 };
  for (const whole of fc.sample(models({ variables: 3 }), { seed: 4, numRuns: 600 })) {
    const [cut, ...constraints] = whole.constraints;
    if (cut === undefined) continue;
    const model = { ...whole, constraints };
    const points = feasiblePoints(model, 3);
    const breaking = points.filter((point) => violation(whole, point) !== null);
    const verdict = judgeCut(model, cut);
    expect(verdict.status).toBe(breaking.length === 0 ? "valid" : "invalid");
    if (verdict.status === "invalid") {
      expect(breaking).toContainEqual(verdict.point);
      expect(sign(verdict.excess)).toBe(1);
    }
    if (points.length > 0) seen[verdict.status]++;
  }
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(20);
});
