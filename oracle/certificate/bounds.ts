/** The bounds on single variables that complete a `lin weak` step. They are only found here: steps.ts checks the sum. */
import { compare, divide, type Rational, rational } from "../../problem/rational.js";
import type { Row } from "./rows.js";

/** 1 for a lower bound and −1 for an upper one, as in a row's sense. */
export type Side = 1 | -1;

/** What a row in one variable says of it. */
export interface Bound {
  readonly variable: number;
  readonly coefficient: Rational;
  readonly sides: readonly Side[];
  readonly value: Rational;
}

/** Null unless the row has exactly one variable. */
export function boundIn({ left, sense, right }: Row): Bound | null {
  if (left.values.size !== 1) return null;
  const [[variable, numerator]] = left.values;
  const coefficient = rational(numerator, left.denominator);
  const sides: Side[] = sense === 0 ? [1, -1] : [numerator > 0n === sense > 0 ? 1 : -1];
  return { variable, coefficient, sides, value: divide(right, coefficient) };
}

/** The tightest row on each side of each variable. It outlives its last use, since a weak step does not cite it. */
export class TightestBounds<Kept extends Row> {
  readonly #known = new Map<string, { readonly row: Kept; readonly value: Rational }>();

  offer(row: Kept): void {
    const bound = boundIn(row);
    if (bound === null) return;
    const { variable, sides, value } = bound;
    for (const side of sides) {
      const known = this.#known.get(`${variable} ${side}`);
      if (known === undefined || compare(value, known.value) === side)
        this.#known.set(`${variable} ${side}`, { row, value });
    }
  }

  on(variable: number, side: Side): Kept | undefined {
    return this.#known.get(`${variable} ${side}`)?.row;
  }
}
