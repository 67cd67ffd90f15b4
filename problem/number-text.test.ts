import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDecimal, parseRational } from "./number-text.js";
import { formatRational, rational } from "./rational.js";

test.each([
  ["0.1", "1/10"],
  ["-.50", "-1/2"],
  ["+7.", "7"],
  ["-70/4", "-35/2"],
  ["1.5e3", "1500"],
  ["25D-2", "1/4"],
  ["9007199254740993", "9007199254740993"],
])("%s is exactly %s", (text, value) => expect(formatRational(parseRational(text))).toBe(value));

test("other text is no number", () => {
  for (const text of ["", ".", "-", "e5", "1e", "1/0", "1,5", "0x10", "1.2.3", " 1", "NaN", "Infinity"])
    expect(parseRational(text), text).toBeNull();
});

test.each([
  ["-1/8", 40, "-0.125"],
  ["1200", 40, "1200"],
  ["12.05", 40, "12.05"],
  ["-1200000", 6, "-12e5"],
  ["1e-50", 40, "1e-50"],
  ["1234567", 3, "1234567"],
])("%s within %d characters is written %s", (text, width, written) =>
  expect(formatDecimal(parseRational(text), width)).toBe(written),
);

test("a decimal is written without loss, and a third is refused", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(0n, 60n), fc.bigInt(0n, 60n), (numerator, twos, fives) => {
      const value = rational(numerator, 2n ** twos * 5n ** fives);
      expect(parseRational(formatDecimal(value))).toEqual(value);
    }),
    { seed: 1 },
  );
  expect(() => formatDecimal(rational(1n, 30n))).toThrow("no decimal holds 1/30");
});
