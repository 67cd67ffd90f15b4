/** That M and L make a run's status true of the whole problem. The evidence comes with them, so no LP is solved here. */
import { scaleRow } from "../../problem/cycle.js";
import { dot, lcm } from "../../problem/integer.js";
import { formatRational, type Rational } from "../../problem/rational.js";
import type { DerivedBounds } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";

export function invalidBounds(form: StandardForm, bounds: DerivedBounds): string | null {
  return unsound(form, bounds) ?? needlesslyLarge(form, bounds);
}

function unsound(form: StandardForm, { M, L, relaxation }: DerivedBounds): string | null {
  if (M < 0n) return `M = ${M} is negative`;
  if (L > 0n || form.c.some((cost) => cost * M < L)) return `a point with Σx ≤ M = ${M} may lie below L = ${L}`;
  if (relaxation.kind === "unexamined") return null;
  if (relaxation.kind === "improving") {
    const { ray } = relaxation;
    const isRay = ray.every((entry) => entry >= 0n) && form.A.every((row) => dot(row, ray) <= 0n);
    return isRay && dot(form.c, ray) > 0n ? belowHadamard(form, M) : `(${ray.join(", ")}) is no improving ray`;
  }

  const sum = combine(form, relaxation.weights);
  if (sum === null) return "the relaxation's weights are not one nonnegative number for each row";
  const { left, right, scale } = sum;
  switch (relaxation.kind) {
    case "empty":
      return left.every((entry) => entry >= 0n) && right < 0n ? null : "the relaxation is not shown to be empty";
    case "bounded":
      return left.every((entry) => entry >= scale) && right < M * scale
        ? null
        : `Σx is not shown to stay below M = ${M}`;
    case "open":
      return left.every((entry, j) => entry >= form.c[j] * scale)
        ? belowHadamard(form, M)
        : "the objective is not shown to be bounded";
  }
}

/** A wrong ratio test leaves the region, and still ends with valid weights. Only its vertex gives it away. */
function needlesslyLarge(form: StandardForm, { M, relaxation, vertex }: DerivedBounds): string | null {
  if (vertex === undefined) return null;
  const { entries: x, denominator } = scaleRow(vertex);
  if (x.some((entry) => entry < 0n) || form.A.some((row, i) => dot(row, x) > form.b[i] * denominator)) {
    return `the derivation of M ended at (${vertex.map(formatRational).join(", ")}), outside the region`;
  }
  const prescribed =
    relaxation.kind === "bounded" ? x.reduce((sum, entry) => sum + entry, 0n) / denominator + 1n : hadamard(form);
  return M === prescribed ? null : `M = ${M}, where ${prescribed} is prescribed`;
}

/** n(n+1)Δ, with each length rounded up. */
function hadamard({ c, A, b }: StandardForm): bigint {
  const columns = [b, ...c.map((_, j) => A.map((row) => row[j]))];
  return columns.reduce((M, column) => M * rootAbove(dot(column, column)), BigInt(c.length * (c.length + 1)));
}

/** The least positive integer whose square is at least this. Newton's steps fall towards it from above. */
function rootAbove(square: bigint): bigint {
  if (square <= 1n) return 1n;
  let root = 1n << BigInt(2 * square.toString(16).length);
  while (root * root >= square) root = (root + (square - 1n) / root) >> 1n;
  return root + 1n;
}

/** y A and y·b, both times `scale`. */
function combine(
  { c, A, b }: StandardForm,
  weights: readonly Rational[],
): { left: bigint[]; right: bigint; scale: bigint } | null {
  if (weights.length !== b.length || weights.some((weight) => weight.numerator < 0n)) return null;
  const scale = weights.reduce((multiple, weight) => lcm(multiple, weight.denominator), 1n);
  const left = c.map(() => 0n);
  let right = 0n;
  for (const [i, { numerator, denominator }] of weights.entries()) {
    if (numerator === 0n) continue;
    const y = numerator * (scale / denominator);
    for (let j = 0; j < left.length; j++) left[j] += y * A[i][j];
    right += y * b[i];
  }
  return { left, right, scale };
}

/** M ≥ n(n+1)Δ, compared in squares, so that no root is taken. */
function belowHadamard({ c, A, b }: StandardForm, M: bigint): string | null {
  const n = BigInt(c.length);
  let square = (n * (n + 1n)) ** 2n * (dot(b, b) || 1n);
  for (let j = 0; j < c.length; j++) square *= A.reduce((sum, row) => sum + row[j] * row[j], 0n) || 1n;
  return M * M >= square ? null : `M = ${M} is below Hadamard's bound for an unbounded region`;
}
