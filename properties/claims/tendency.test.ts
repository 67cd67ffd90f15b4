import { expect, test } from "vitest";
import { standingOf } from "./tendency.js";

const exactly = (count) => ({ count, atLeast: false });
const atLeast = (count) => ({ count, atLeast: true });

test("an unfinished run loses only to a count that it has passed already", () => {
  const pairs = [
    [exactly(1), exactly(2)],
    [exactly(3), atLeast(4)],
    [exactly(2), exactly(2)],
    [exactly(5), exactly(1)],
    [exactly(4), atLeast(4)],
    [exactly(9), atLeast(4)],
    [atLeast(7), atLeast(8)],
  ];
  expect(standingOf("any", pairs)).toEqual({
    family: "any",
    wins: 2,
    ties: 1,
    losses: 1,
    undecided: 3,
    median: [exactly(4), atLeast(4)],
    percentile95: [atLeast(9), atLeast(8)],
    most: [atLeast(9), atLeast(8)],
  });
});
