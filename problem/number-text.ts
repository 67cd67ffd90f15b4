import { InputError } from "./input-error.js";
import { absolute } from "./integer.js";
import { LIMITS } from "./limits.js";
import { formatRational, type Rational, rational } from "./rational.js";

const QUOTIENT = /^([+-]?\d+)\/(\d+)$/;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eEdD]([+-]?\d+))?$/;

/**
 * The exact value of `7`, `-35/2`, `0.1` or `1.5e3`; null if the text is no number.
 * Throws an InputError, without a place, for a number past the limits.
 */
export function parseRational(text: string, maxDigits: number = LIMITS.digits): Rational | null {
  const quotient = QUOTIENT.exec(text);
  if (quotient !== null) {
    const [numerator, denominator] = [quotient[1], quotient[2]].map((part) => readDigits(part, maxDigits));
    return denominator === 0n ? null : rational(numerator, denominator);
  }
  const decimal = DECIMAL.exec(text);
  if (decimal === null) return null;
  const [, sign, whole, decimals = "", exponent = "0"] = decimal;
  if (whole === "" && decimals === "") return null;
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    throw new InputError(`the exponent of ${text.slice(0, 40)} is past the limit of ±${LIMITS.exponent}`);
  }
  const digits = readDigits(sign + whole + decimals, maxDigits);
  const power = Number(exponent) - decimals.length;
  return power >= 0 ? rational(digits * 10n ** BigInt(power)) : rational(digits, 10n ** BigInt(-power));
}

function readDigits(text: string, maxDigits: number): bigint {
  const count = /^[+-]/.test(text) ? text.length - 1 : text.length;
  if (count > maxDigits) throw new InputError(`a number has ${count} digits, past the limit of ${maxDigits}`);
  return BigInt(text);
}

/** Whether a decimal holds the number exactly: 1/8 but not 1/3. */
export function isDecimal({ denominator }: Rational): boolean {
  return denominator === 1n || 10n ** BigInt(denominator.toString(2).length) % denominator === 0n;
}

/** `-7` or `0.125`. An exponent is used only where it helps to stay within `width` characters. */
export function formatDecimal(value: Rational, width = 40): string {
  const { numerator, denominator } = value;
  if (!isDecimal(value)) throw new InputError(`no decimal holds ${formatRational(value)} exactly`);
  if (numerator === 0n) return "0";
  const sign = numerator < 0n ? "-" : "";
  const places = denominator === 1n ? 0 : denominator.toString(2).length;
  const padded = `${(absolute(numerator) * 10n ** BigInt(places)) / denominator}`;
  let length = padded.length;
  while (padded[length - 1] === "0") length--;
  const digits = padded.slice(0, length);
  const power = padded.length - length - places;
  const plain =
    power >= 0
      ? digits + "0".repeat(power)
      : `${digits.slice(0, power) || 0}.${digits.slice(power).padStart(-power, "0")}`;
  const short = `${digits}e${power}`;
  return sign + (sign.length + plain.length > width && short.length < plain.length ? short : plain);
}
