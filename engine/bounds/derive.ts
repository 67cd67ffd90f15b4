import { dot, gcd } from "../../problem/integer.js";
import { type DerivedBounds, lowerBound, type Relaxation } from "../../problem/run.js";
import type { StandardForm } from "../../problem/standard-form.js";
import { claim, release } from "../doubles/slab.js";
import { sharedTableau } from "../first-tableau.js";
import { NONE, type Tableau } from "../tableau.js";
import { type Basis, findVertex, maximise, type Search, weightsOf } from "./basis.js";

/** Null if `expired` says yes first. */
export function deriveBounds(form: StandardForm, limit: number, expired?: () => boolean): DerivedBounds | null {
  const first = sharedTableau(form, limit);
  const search = { expired };
  claim(search);
  const bounds = derive(form, first, search);
  release(search);
  return bounds;
}

function derive(form: StandardForm, first: Tableau, search: Search): DerivedBounds | null {
  const nonbasic = new Array<number>(first.width);
  for (let j = 0; j < nonbasic.length; j++) nonbasic[j] = j;
  const vertex: Basis = { tableau: first.withObjective(-1), nonbasic };
  const stuckRow = findVertex(vertex, search);
  if (stuckRow === null) return null;
  if (stuckRow !== NONE) return { M: 0n, L: 0n, relaxation: { kind: "empty", weights: weightsOf(vertex, stuckRow) } };

  const sum: Basis = { tableau: vertex.tableau.withObjective(1), nonbasic: nonbasic.slice() };
  const openColumn = maximise(sum, search);
  if (openColumn === null) return null;
  if (openColumn === NONE) {
    return endingAt(sum, form, sum.tableau.floor(0) + 1n, { kind: "bounded", weights: weightsOf(sum, 0) });
  }

  const best: Basis = { tableau: vertex.tableau.withObjective(form.c), nonbasic };
  const rayColumn = maximise(best, search);
  if (rayColumn === null) return null;
  const M = hadamardBound(form);
  if (rayColumn === NONE) return endingAt(best, form, M, { kind: "open", weights: weightsOf(best, 0) });
  return endingAt(best, form, M, { kind: "improving", ray: primitiveRay(best.tableau, rayColumn) });
}

function endingAt({ tableau }: Basis, form: StandardForm, M: bigint, relaxation: Relaxation): DerivedBounds {
  return { M, L: lowerBound(form, M), relaxation, vertex: form.c.map((_, j) => tableau.entry(j + 1, 0)) };
}

function primitiveRay(tableau: Tableau, s: number): bigint[] {
  const ray: bigint[] = [];
  for (let i = 1; i < tableau.width; i++) ray.push(-tableau.scaledRow(i).entries[s]);
  const divisor = ray.reduce(gcd);
  return ray.map((entry) => entry / divisor);
}

/** n(n+1) times the rounded-up length of each column of [A b]. */
function hadamardBound({ c, A, b }: StandardForm): bigint {
  let M = BigInt(c.length * (c.length + 1)) * leastRootAbove(dot(b, b));
  for (let j = 0; j < c.length; j++) {
    let square = 0n;
    for (const row of A) square += row[j] * row[j];
    M *= leastRootAbove(square);
  }
  return M;
}

/** The least positive integer whose square is at least this. The double is only a guess, which Newton's method mends. */
function leastRootAbove(square: bigint): bigint {
  if (square <= 1n) return 1n;
  const below = square - 1n;
  const guess = Math.sqrt(Number(below));
  let root = Number.isFinite(guess) ? BigInt(Math.floor(guess)) : 1n << BigInt(below.toString(4).length);
  // A step from anywhere lands at or above the floor of the root.
  do root = (root + below / root) >> 1n;
  while (root * root > below);
  return root + 1n;
}
