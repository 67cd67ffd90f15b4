import fc from "fast-check";
import { expect, test } from "vitest";
import { numberAt, positionsIn } from "./job.js";
import { mergeShards } from "./merge.js";
import { firstGap, sizeOf, withRange } from "./ranges.js";
import { freshResult } from "./result.js";
import { addTally, emptyTally } from "./tally.js";

function shard(index, changes = {}, state = "complete") {
  const plan = {
    job: "verify",
    settings: { maxCycles: 9 },
    seed: 1,
    from: 0,
    runs: 7,
    seconds: null,
    shard: { index, count: 3 },
    ...changes,
  };
  const size = positionsIn(plan);
  const tally = {
    counts: { problems: size, by: { [`shard ${index}`]: 1 } },
    findings: { kind: { count: 1, first: 9 - index, detail: index } },
    notes: {},
  };
  return { file: `${index}.json`, result: { ...freshResult(plan), state, covered: [[0, size]], tally } };
}

test("merging adds the counts and keeps the earliest finding of each kind", () => {
  expect(mergeShards([shard(2), shard(3), shard(1)]).tally).toEqual({
    counts: { problems: 7, by: { "shard 1": 1, "shard 2": 1, "shard 3": 1 } },
    findings: { kind: { count: 3, first: 6, detail: 3 } },
    notes: {},
  });
});

test.each([
  [[shard(2)], "missing shards 1/3, 3/3"],
  [[shard(1), shard(2), shard(2), shard(3)], "2.json: shard 2/3 is repeated"],
  [[shard(1), shard(2, {}, "running"), shard(3)], "2.json: shard 2/3 is cut off"],
  [[shard(1), shard(2), shard(3, { seed: 2 })], "3.json: mismatched shard: its seed is 2, but 1 in 1.json"],
  [[shard(1), shard(2, { settings: { maxCycles: 8 } })], "its maxCycles is 8, but 9"],
  [[shard(1), shard(2, { shard: { index: 2, count: 2 } })], "its number of shards is 2, but 3"],
])("merging refuses, and says which: %#", (shards, message) => {
  expect(() => mergeShards(shards)).toThrow(message);
});

test("shards of two builds do not merge", () => {
  const other = { ...shard(2), result: { ...shard(2).result, code: "0" } };
  expect(() => mergeShards([shard(1), other, shard(3)])).toThrow("its build of gomory is");
});

test("the least few are the same in whatever order tallies are added", () => {
  const property = fc.property(fc.uniqueArray(fc.nat(99), { minLength: 1 }), (ranks) => {
    const total = emptyTally();
    for (const rank of ranks)
      addTally(total, { ...emptyTally(), least: { kind: [{ rank: [0, rank], detail: rank }] } });
    expect(total.least.kind.map(({ detail }) => detail)).toEqual(ranks.toSorted((a, b) => a - b).slice(0, 3));
  });
  fc.assert(property, { seed: 1 });
});

test("shards divide the problems among them, each once", () => {
  const property = fc.property(fc.nat(40), fc.integer({ min: 1, max: 9 }), (runs, count) => {
    const numbers = Array.from({ length: count }, (_, i) => ({
      from: 0,
      runs,
      shard: { index: i + 1, count },
    })).flatMap((plan) => Array.from({ length: positionsIn(plan) }, (_, position) => numberAt(plan, position)));
    expect(numbers.sort((a, b) => a - b)).toEqual([...Array(runs).keys()]);
  });
  fc.assert(property, { seed: 1 });
});

test("filling the gaps of any ranges covers every position once", () => {
  const range = fc.tuple(fc.nat(30), fc.nat(30));
  const property = fc.property(fc.array(range), fc.integer({ min: 1, max: 5 }), (added, size) => {
    let ranges = added.reduce(withRange, []);
    let total = new Set(added.flatMap(([from, to]) => [...Array(to).keys()].slice(from))).size;
    expect(sizeOf(ranges)).toBe(total);
    for (let gap = firstGap(ranges, 30, size); gap !== null; gap = firstGap(ranges, 30, size)) {
      total += gap[1] - gap[0];
      ranges = withRange(ranges, gap);
    }
    expect([ranges, total]).toEqual([[[0, 30]], 30]);
  });
  fc.assert(property, { seed: 1 });
});
