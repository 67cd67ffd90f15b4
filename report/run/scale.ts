/** From exact numbers of any size to the doubles that a picture is drawn with. */
import { absolute } from "../../problem/integer.js";
import { ceil, floor, type Rational, rational, subtract } from "../../problem/rational.js";

/** A value is drawn at (value − base) / 10^exponent. */
export interface Scale {
  readonly base: string;
  readonly exponent: number;
}

const PRECISION = 10n ** 9n;
const DIGITS = 6;

/** For a value of moderate size, however long its numerator and denominator are. */
export function approximate({ numerator, denominator }: Rational): number {
  return Number((numerator * PRECISION) / denominator) / Number(PRECISION);
}

/** Keeps an axis's labels short, and values apart that differ only in their last digits. */
export function scaleFor(low: Rational, high: Rational): Scale {
  const [least, most] = [floor(low), ceil(high)];
  const digits = (value: bigint): number => `${absolute(value)}`.length;
  const size = Math.max(digits(least), digits(most));
  if (size <= DIGITS) return { base: "0", exponent: 0 };
  const spread = digits(most - least);
  if (size - spread <= 2) return { base: "0", exponent: size - 3 };
  return { base: `${least}`, exponent: spread <= DIGITS ? 0 : spread - 3 };
}

export function onScale(value: Rational, { base, exponent }: Scale): number {
  const { numerator, denominator } = subtract(value, rational(BigInt(base)));
  return approximate({ numerator, denominator: denominator * 10n ** BigInt(exponent) });
}
