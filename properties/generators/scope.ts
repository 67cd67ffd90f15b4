/** Every standard form of one size, numbered. */
import type { Model } from "../../problem/model.js";
import { modelOf } from "../../problem/standard-form.js";
import { times } from "./draw.js";

/** Each entry of c, A and b runs from −entries to entries. */
export interface Scope {
  readonly variables: number;
  readonly rows: number;
  readonly entries: number;
}

export function scopeSize({ variables, rows, entries }: Scope): number {
  return (2 * entries + 1) ** (variables + rows * (variables + 1));
}

/** The digits of k are the entries, in the order 0, 1, −1, 2, …, so that simple problems come first. */
export function modelInScope({ variables, rows, entries }: Scope, k: number): Model {
  const base = 2 * entries + 1;
  let rest = k;
  const next = (): bigint => {
    const digit = rest % base;
    rest = (rest - digit) / base;
    return BigInt(digit % 2 === 1 ? (digit + 1) / 2 : -digit / 2);
  };
  return modelOf({ c: times(variables, next), A: times(rows, () => times(variables, next)), b: times(rows, next) });
}
