/**
 * Tools that work in doubles write infinity as 1e20 or 1e30. Whoever writes such a number in full digits means that
 * number, so the spelling is remembered until the limit's meaning is settled.
 */
import { absolute } from "../integer.js";
import { type Rational, sign } from "../rational.js";
import { type Convention, HUGE } from "./conventions.js";

const withExponent = new WeakSet<Rational>();

export function reaches({ numerator, denominator }: Rational, size: bigint = HUGE): boolean {
  return absolute(numerator) >= size * denominator;
}

export function noteExponent(value: Rational): void {
  if (reaches(value)) withExponent.add(value);
}

/** `result`, which counts as written with an exponent if a number that it was worked out from does. */
export function spelledLike(result: Rational, ...sources: Rational[]): Rational {
  if (sources.some((source) => withExponent.has(source))) noteExponent(result);
  return result;
}

interface Span {
  readonly lower: Rational | null;
  readonly upper: Rational | null;
}

/** The limits with those taken away that stand for infinity. `x >= 1e30` and `x = 1e30` can only mean the number. */
export function openLimits(
  span: Span,
  kind: "bound" | "right side",
  { infinity }: Convention,
  warn: (message: string) => void,
): Span {
  const settle = (limit: Rational | null, other: Rational | null, direction: number): Rational | null => {
    if (limit === null || !reaches(limit)) return limit;
    const isShort = withExponent.has(limit);
    const mayOpen = isShort && sign(limit) === direction && !(other && sign(other) === direction && reaches(other));
    if (mayOpen && infinity !== null && reaches(limit, infinity[kind])) {
      warn(`a huge ${kind} with an exponent stands for infinity (--read-as glpk keeps it finite)`);
      return null;
    }
    const otherwise = mayOpen ? " (--read-as cplex)" : "";
    if (isShort || kind === "bound")
      warn(`a ${kind} of 1e20 or more is finite here, though CPLEX and HiGHS take it as infinite${otherwise}`);
    return limit;
  };
  return { lower: settle(span.lower, span.upper, -1), upper: settle(span.upper, span.lower, 1) };
}

/** Whether the text has a number of 1e20 or more in the short form that `formatDecimal` gives. */
export function hasShortHugeNumber(text: string): boolean {
  for (const [, digits, exponent] of text.matchAll(/\s-?(\d+)e(\d+)(?=\s)/g)) {
    if (digits.length + Number(exponent) > 20) return true;
  }
  return false;
}
