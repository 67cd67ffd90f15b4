import fc from "fast-check";
import { expect, test } from "vitest";
import { absolute, dot } from "../../../problem/integer.js";
import { reducedCoordinates } from "./reduce.js";

test("the coordinates are unimodular, and the last is the normal of a very flat ellipsoid", () => {
  const entry = fc.bigInt(-(10n ** 6n), 10n ** 6n);
  for (const [p, q] of fc.sample(fc.tuple(entry, entry), { seed: 1, numRuns: 100 })) {
    const normal = [p, q, p * q + 1n];
    const gram = normal.map((a, i) => normal.map((b, j) => 10n ** 60n * a * b + (i === j ? 1n : 0n)));
    const [u, v, last] = reducedCoordinates(gram, () => {});
    const cross = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
    expect(absolute(dot(cross, last))).toBe(1n);
    expect([normal, normal.map((a) => -a)]).toContainEqual(last);
  }
});
