import { expect, test } from "vitest";
import { absolute, ceilDivide, dot, floorDivide, gcd, lcm } from "./integer.js";
import { box } from "./models.testkit.js";

const upTo = (last: number) => box(1, 1, last).flat();

test("division rounds down or up, whatever the sign", () => {
  for (const [a, b] of box(2, -9, 9).filter(([, b]) => b > 0n)) {
    const quotient = Number(a) / Number(b);
    expect([floorDivide(a, b), ceilDivide(a, b)]).toEqual([BigInt(Math.floor(quotient)), BigInt(Math.ceil(quotient))]);
  }
  expect(floorDivide(-(2n ** 80n) - 1n, 2n ** 40n)).toBe(-(2n ** 40n) - 1n);
});

test("gcd and lcm are what a search finds", () => {
  for (const [a, b] of box(2, 1, 12)) {
    const divisor = upTo(12).findLast((d) => a % d === 0n && b % d === 0n);
    expect([gcd(a, b), gcd(-a, b), gcd(a, -b)]).toEqual([divisor, divisor, divisor]);
    expect(lcm(a, b)).toBe(upTo(144).find((m) => m % a === 0n && m % b === 0n));
  }
  expect([gcd(0n, 0n), gcd(0n, -4n), gcd(-4n, 0n)]).toEqual([0n, 4n, 4n]);
});

test("absolute and dot", () => {
  expect([absolute(-3n), absolute(3n), dot([2n, 0n, -3n], [5n, 7n, 1n]), dot([], [])]).toEqual([3n, 3n, 7n, 0n]);
});
