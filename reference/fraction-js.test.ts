/** The ways of fraction.js that the reference relies on, or has to avoid. */
import Fraction from "fraction.js";
import { expect, test } from "vitest";

test("it holds bigints, and the sign apart from the numerator", () => {
  const value = new Fraction(-(2n ** 80n) - 1n, 2n);
  expect([value.s, value.n, value.d]).toEqual([-1n, 2n ** 80n + 1n, 2n]);
});

test("mod keeps the dividend's sign, so it is not the fractional part", () => {
  const value = new Fraction(-7n, 3n);
  expect(value.mod(1).toFraction()).toBe("-1/3");
  expect(value.sub(value.floor()).toFraction()).toBe("2/3");
});

test("floats lose digits on the way in and on the way out", () => {
  expect(new Fraction(1e-9).n).toBe(0n);
  expect(new Fraction(2n ** 53n + 1n).valueOf()).toBe(2 ** 53);
});

test("it rejects an exponent", () => {
  expect(() => new Fraction("1e3")).toThrow();
});

test("toString gives a repeating decimal, and toFraction a quotient", () => {
  const third = new Fraction(1n, 3n);
  expect([third.toString(), third.toFraction()]).toEqual(["0.(3)", "1/3"]);
});

test("JSON.stringify throws on it", () => {
  expect(() => JSON.stringify(new Fraction(1n, 3n))).toThrow(TypeError);
});
