/** The text assumes an M "large enough" and a lower bound. These are ones for which the run's status is true. */
import type Fraction from "fraction.js";
import { lcm } from "../../problem/integer.js";
import { type DerivedBounds, lowerBound, type Relaxation } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { toRational } from "../fractions.js";
import { blockingRow, findVertex, type Maximum, maximise } from "./linear-program.js";

export function deriveBounds(form: StandardForm): DerivedBounds;
/** Null if `expired` says yes first. */
export function deriveBounds(form: StandardForm, expired?: () => boolean): DerivedBounds | null;
export function deriveBounds(form: StandardForm, expired: () => boolean = () => false): DerivedBounds | null {
  return deriveBoundsBy(blockingRow, form, expired);
}

/** The same, by this ratio test. */
export function deriveBoundsBy(
  ratioTest: typeof blockingRow,
  form: StandardForm,
  expired: () => boolean,
): DerivedBounds | null {
  const bounds = (M: bigint, relaxation: Relaxation, end?: Maximum): DerivedBounds => ({
    M,
    L: lowerBound(form, M),
    relaxation,
    ...(end && { vertex: end.vertex.map(toRational) }),
  });

  const vertex = findVertex(form, expired);
  if (vertex === null) return null;
  if (vertex.kind === "empty") return bounds(0n, { kind: "empty", weights: vertex.weights.map(toRational) });

  const ones = form.c.map(() => 1n);
  const sum = maximise(ones, vertex.basis, expired, ratioTest);
  if (sum === null) return null;
  // Without the 1 the bounding row would be a cut itself, and would change the run.
  if (sum.kind === "finite") {
    return bounds(sum.value.floor().n + 1n, { kind: "bounded", weights: sum.weights.map(toRational) }, sum);
  }

  const objective = maximise(form.c, vertex.basis, expired, ratioTest);
  if (objective === null) return null;
  return bounds(
    hadamardBound(form),
    objective.kind === "finite"
      ? { kind: "open", weights: objective.weights.map(toRational) }
      : { kind: "improving", ray: primitive(objective.ray) },
    objective,
  );
}

/**
 * Δ, the product of the lengths of the columns of [A b], bounds every subdeterminant, and so the entries of vertices and
 * primitive rays. Taking whole rays off a feasible point leaves one with entries of at most (n+1)Δ, which is no worse
 * if the optimum is finite. So M = n(n+1)Δ.
 */
function hadamardBound({ c, A, b }: StandardForm): bigint {
  const columns = [...c.map((_, j) => A.map((row) => row[j])), b];
  const delta = columns.reduce((product, entries) => product * roundedUpLength(entries), 1n);
  const n = BigInt(c.length);
  return n * (n + 1n) * delta;
}

/** max(1, ⌈Euclidean length⌉). Newton's method, from above, ends at the floor of the root. */
function roundedUpLength(entries: readonly bigint[]): bigint {
  const square = entries.reduce((sum, entry) => sum + entry * entry, 0n);
  if (square === 0n) return 1n;
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) root = (root + square / root) / 2n;
  return root * root === square ? root : root + 1n;
}

/**
 * The shortest integer vector along a ray of the simplex method. Clearing denominators leaves no common factor, because
 * one variable or slack, an integer combination of the entries, grows by exactly 1 along the ray.
 */
function primitive(ray: readonly Fraction[]): bigint[] {
  const scale = ray.reduce((multiple, entry) => lcm(multiple, entry.d), 1n);
  return ray.map((entry) => entry.mul(scale).n);
}
