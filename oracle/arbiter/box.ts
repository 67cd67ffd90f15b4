import { floorDivide } from "../../problem/integer.js";
import type { Optimum } from "./linear/dual-simplex.js";
import type { Form, Program, Ranges } from "./program.js";

/**
 * Ranges that hold an optimal point if there is any, so that the search of an unbounded region ends. By the
 * proximity theorem of Cook, Gerards, Schrijver and Tardos, one lies within nΔ of any optimum of the relaxation in every
 * coordinate, where Δ bounds the subdeterminants of the rows.
 */
export function provableBox({ n, forms, objective }: Program, { values, basis }: Optimum): Ranges {
  const radius = BigInt(n) * subdeterminantBound(forms.slice(n, objective), n);
  const centre = values.map((value) => floorDivide(value, basis.determinant));
  return {
    lower: forms.map(({ size }, f) => centre[f] - size * radius),
    upper: forms.map(({ size }, f) => centre[f] + size * radius),
  };
}

/** Hadamard's inequality, for rows of n coefficients: a row's size is at least its length. */
export function subdeterminantBound(rows: readonly Form[], n: number): bigint {
  const sizes = rows.map((row) => row.size).sort((a, b) => Number(b - a));
  return sizes.slice(0, n).reduce((product, size) => product * size, 1n);
}
