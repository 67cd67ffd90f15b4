import { floorDivide } from "../../../problem/integer.js";
import type { Optimum } from "../linear/dual-simplex.js";
import type { Program, Ranges } from "../program.js";

/**
 * Ranges that hold an optimal integer point if there is any, so that the search of an unbounded region ends. By the
 * proximity theorem of Cook, Gerards, Schrijver and Tardos, one lies within nΔ of any optimum of the relaxation in every
 * coordinate, where Δ bounds the subdeterminants of the rows. The product of the n largest rows' sizes is such a Δ.
 */
export function provableBox({ n, forms, objective }: Program, { values, basis }: Optimum): Ranges {
  const sizes = forms
    .slice(n, objective)
    .map((form) => form.size)
    .sort((a, b) => Number(b - a));
  const radius = sizes.slice(0, n).reduce((product, size) => product * size, BigInt(n));
  const centre = values.map((value) => floorDivide(value, basis.determinant));
  return {
    lower: forms.map(({ size }, f) => centre[f] - size * radius),
    upper: forms.map(({ size }, f) => centre[f] + size * radius),
  };
}
