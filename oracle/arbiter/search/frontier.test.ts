import { expect, test } from "vitest";
import { LimitReached } from "../effort.js";
import { Frontier } from "./frontier.js";

function filled(size, ...bounds) {
  const frontier = new Frontier((a, b) => Number(a - b));
  for (const [position, bound] of bounds.entries()) frontier.push({ bound, size, position });
  return frontier;
}

test("gives the best bound first while there is room, then the newest, and loses no node", () => {
  const order = (frontier) => Array.from({ length: 6 }, () => frontier.pop()?.position);
  expect(order(filled(1, 1n, 3n, 3n, 9n, 2n))).toEqual([3, 1, 2, 4, 0, undefined]);
  const crowded = filled(800_000, 1n, 3n, 3n, 9n, 2n);
  expect(crowded.bound()).toBe(9n);
  expect(order(crowded)).toEqual([4, 3, 1, 2, 0, undefined]);
});

test("ends the search before it fills the memory", () => {
  expect(() => filled(3_000_000, 1n, 2n, 3n)).toThrow(LimitReached);
});
