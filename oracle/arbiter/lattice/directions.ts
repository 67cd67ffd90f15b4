/**
 * Branching on variables can take for ever in a region that is thin and oblique, as equations, large coefficients and
 * unbounded strips make it. Such a region has few integer values in some other direction, and lattice reduction finds it.
 * The choice of directions affects only the speed: any form in the integer variables may be branched on.
 */
import { floorDivide } from "../../../problem/integer.js";
import { subdeterminantBound } from "../box.js";
import type { Effort } from "../effort.js";
import { solveRelaxation } from "../linear/relaxation.js";
import { type Form, integerForm, type Program, withForms } from "../program.js";
import { reducedCoordinates } from "./reduce.js";

/** A swap costs about this much less than a node. */
const SWAPS_PER_NODE = 4;

/** Directions for the part of the region where the objective is at least `least`, the thinnest last. */
export function thinDirections(program: Program, least: bigint | null, effort: Effort): Form[] {
  const { n, forms, objective } = program;
  const region = { ...program, lower: program.lower.with(objective, least) };
  const widths = forms.map((_, f) => widthOf(region, f, effort));
  const widest = widths.reduce((most: bigint, width) => (width !== null && width > most ? width : most), 1n);
  // So long that the directions in which the region is bounded all come last. Branching on those ends.
  const reach =
    (widest *
      subdeterminantBound(
        forms.filter((_, f) => widths[f] !== null),
        n,
      )) <<
    BigInt(n + 4);
  const lengths = widths.map((width, f) => width ?? reach * forms[f].size);
  const unit = 4n * lengths.reduce((most, length) => (length > most ? length : most));

  // The ellipsoid Σ (form / its width)² ≤ 1 has roughly the region's shape.
  const gram = Array.from({ length: n }, () => new Array<bigint>(n).fill(0n));
  for (const [f, { support, coefficients }] of forms.entries()) {
    const weight = (unit / lengths[f]) ** 2n;
    for (const [k, i] of support.entries())
      for (const [l, j] of support.entries()) gram[i][j] += weight * coefficients[k] * coefficients[l];
  }
  const integers = [...gram.keys()].filter((j) => forms[j].integer);
  let swaps = 0;
  return reducedCoordinates(shadow(gram, integers), () => {
    effort.tick();
    if (++swaps % SWAPS_PER_NODE === 0) effort.countNode();
  }).map((entries) => integerForm(integers, entries));
}

/** The matrix of the ellipsoid's projection on the kept variables, up to a factor. The others are eliminated in place. */
function shadow(gram: bigint[][], kept: readonly number[]): bigint[][] {
  let previous = 1n;
  for (const [k, pivotRow] of gram.entries()) {
    if (kept.includes(k)) continue;
    for (const [i, row] of gram.entries())
      if (i > k || kept.includes(i))
        gram[i] = row.map((entry, j) => (entry * pivotRow[k] - row[k] * pivotRow[j]) / previous);
    previous = pivotRow[k];
  }
  return kept.map((i) => kept.map((j) => gram[i][j]));
}

/** About twice the number of integer values of a form over the relaxation, less one; null if they have no end. */
function widthOf(region: Program, f: number, effort: Effort): bigint | null {
  let width = 0n;
  for (const direction of [1n, -1n]) {
    const form = { ...region.forms[f], coefficients: region.forms[f].coefficients.map((entry) => direction * entry) };
    const objective = region.forms.length;
    effort.countNode();
    const extreme = solveRelaxation({ ...withForms(region, [form]), objective }, effort.tick);
    if (extreme.kind === "ray") return null;
    if (extreme.kind === "optimum") width += floorDivide(extreme.values[objective], extreme.basis.determinant);
  }
  return width > 0n ? 2n * width + 1n : 1n;
}
