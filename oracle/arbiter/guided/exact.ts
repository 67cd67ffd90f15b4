/** A node that doubles cannot settle is solved exactly, from the basis at which they stopped. */
import { floorDivide } from "../../../problem/integer.js";
import type { Effort } from "../effort.js";
import { AT_UPPER, BASIC } from "../floating/guide.js";
import { boundAt, isFractional, type Refutation, refuteBetter } from "../linear/dual-simplex.js";
import { type Ray, solveFrom } from "../linear/relaxation.js";
import { sparseBasis } from "../linear/sparse.js";
import type { Program, Ranges } from "../program.js";
import { above, BeyondDoubles, LARGEST_WHOLE } from "./doubles.js";

/** The relaxation's optimum has a variable between split and split + 1. */
export interface Fractional {
  readonly kind: "fractional";
  readonly variable: number;
  readonly split: number;
  readonly bound: number;
  /** That no point is above the bound. */
  readonly evidence: Refutation;
}

/** Records the optimum if it is a feasible point, which then refutes anything better. */
export function solveExactly(
  program: Program,
  ranges: Ranges,
  places: Int8Array,
  effort: Effort,
): Refutation | Fractional | Ray {
  const { n, objective } = program;
  const { cutoff, tick } = effort;
  const rows: number[] = [];
  const columns: number[] = [];
  for (let f = 0; f < objective; f++) if ((places[f] === BASIC) === f < n) (f < n ? columns : rows).push(f);
  const start = sparseBasis(program, rows, columns, tick);
  const result = solveFrom({ program, ranges, cutoff, tick }, start, (f) => places[f] === AT_UPPER);
  if (result.kind !== "optimum") return result;

  const { values, basis } = result;
  const evidence = refuteBetter(program, result);
  const variable = basis.columns.find((j) => isFractional(program, result, j));
  if (variable === undefined) {
    effort.record(values.slice(0, n), values[objective], basis.determinant);
    return evidence;
  }
  const split = Number(floorDivide(values[variable], basis.determinant));
  const bound = above(boundAt(program, result));
  if (!(Math.abs(split) < LARGEST_WHOLE && Number.isFinite(bound))) throw new BeyondDoubles();
  return { kind: "fractional", variable, split, bound, evidence };
}
