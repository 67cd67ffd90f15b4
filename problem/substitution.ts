/** From a model's variables to the nonnegative ones of its standard form. */
import type { Model, Variable } from "./model.js";
import { add, ceil, floor, isInteger, type Rational, rational, subtract, ZERO } from "./rational.js";

/**
 * How a model's variable is made of the standard form's: offset + x[plus] − x[minus]. One with a lower bound has only
 * `plus`, one with just an upper bound only `minus`, and a free one both.
 */
export interface Substitution {
  readonly offset: bigint;
  /** What has to be added to the offset, for a continuous variable whose bound is no integer. */
  readonly fraction?: Rational;
  readonly plus: number | null;
  readonly minus: number | null;
}

/** The standard form has n variables. The first p stand for the integer ones, and each group is in the model's order. */
export function substitutionsOf(
  { variables }: Model,
  isMixed: boolean,
): { readonly substitutions: Substitution[]; readonly n: number; readonly p: number } {
  let n = 0;
  const rounded = ({ lower, upper }: Variable): Substitution => {
    if (lower !== null) return { offset: ceil(lower), plus: n++, minus: null };
    if (upper !== null) return { offset: floor(upper), plus: null, minus: n++ };
    return { offset: 0n, plus: n++, minus: n++ };
  };
  if (!isMixed) return { substitutions: variables.map(rounded), n, p: n };

  const ofIntegers = variables.map((variable) => (variable.integer ? rounded(variable) : null));
  const p = n;
  const unrounded = (variable: Variable): Substitution => {
    const substitution = rounded(variable);
    const bound = variable.lower ?? variable.upper ?? ZERO;
    return isInteger(bound)
      ? substitution
      : { ...substitution, fraction: subtract(bound, rational(substitution.offset)) };
  };
  return { substitutions: variables.map((variable, j) => ofIntegers[j] ?? unrounded(variable)), n, p };
}

/** The variable's value where those of the standard form are 0. */
export function offsetOf({ offset, fraction }: Substitution): Rational {
  if (fraction !== undefined) return add(rational(offset), fraction);
  return offset === 0n ? ZERO : rational(offset);
}
