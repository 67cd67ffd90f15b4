/** A claim as a fast-check property: the search for a problem that breaks it, and then for the least such problem. */
import fc from "fast-check";
import { absolute } from "../../problem/integer.js";
import type { Model } from "../../problem/model.js";
import { modelOf } from "../../problem/standard-form.js";
import { times } from "../generators/draw.js";
import { modelsFrom, problems } from "../generators/problems.js";
import type { ModelHit } from "./claim-test.js";
import { recordingOf } from "./run.js";

/** Once `isOver` says so, shrinking ends with what it has. */
export type Attempt = ((model: Model) => ModelHit | null) & { readonly isOver?: () => boolean };

/** How many problems of each small size are tried, once a claim is known to be false. */
const SMALL_RUNS = 150;
const SMALL_VARIABLES = 3;
const SMALL_ROWS = 2;

/** The first hit among `numRuns` problems, as it was generated. */
export function firstHit(
  arbitrary: fc.Arbitrary<Model>,
  attempt: Attempt,
  parameters: fc.Parameters<[Model]>,
): ModelHit | null {
  return lastHit(arbitrary, attempt, { ...parameters, endOnFailure: true });
}

/** Shrinking stops at a local minimum. So it starts from each hit, and from hits among problems of smaller sizes. */
export function leastHit(hits: readonly ModelHit[], attempt: Attempt, seed: number): ModelHit {
  let least = hits.map((hit) => shrunk(hit, attempt)).reduce(lesser);
  for (let n = 1; n <= SMALL_VARIABLES; n++) {
    for (let m = 1; m <= SMALL_ROWS; m++) {
      const [variables, rows] = sizeOf(least).map(Number);
      if (n > variables || (n === variables && m > rows)) break;
      const hit = firstHit(smallProblems(n, m, least.run.variant === "mixed"), attempt, { seed, numRuns: SMALL_RUNS });
      if (hit !== null) least = lesser(least, shrunk(hit, attempt));
    }
  }
  return least;
}

/** First as it is stated, where an equation moves as one, and then in standard form, which the tableaux show. */
export function shrunk(hit: ModelHit, attempt: Attempt): ModelHit {
  const from = (model: Model): ModelHit | null => lastHit(problems(), attempt, { examples: [[model]], numRuns: 1 });
  const stated = from(hit.model) ?? hit;
  return from(modelOf(stated.run.form)) ?? stated;
}

function lastHit(
  arbitrary: fc.Arbitrary<Model>,
  attempt: Attempt,
  parameters: fc.Parameters<[Model]>,
): ModelHit | null {
  let last: ModelHit | null = null;
  // fast-check takes an exception for a counterexample. One that gets here is not the claim's, and must not pass for one.
  const errors: unknown[] = [];
  const property = fc.property(arbitrary, (model) => {
    if (attempt.isOver?.()) throw new fc.PreconditionFailure(true);
    try {
      const hit = attempt(model);
      last = hit ?? last;
      return hit === null;
    } catch (error) {
      errors.push(error);
      throw new fc.PreconditionFailure(true);
    }
  });
  fc.check(property, parameters);
  if (errors.length > 0) throw errors[0];
  return last;
}

function smallProblems(n: number, m: number, isMixed: boolean): fc.Arbitrary<Model> {
  return modelsFrom((draw) => {
    const most = draw.count(2, 5);
    const row = (length: number): bigint[] => draw.integers(length, -most, most);
    return modelOf({ c: row(n), A: times(m, () => row(n)), b: row(m), integers: isMixed ? draw.count(1, n) : n });
  });
}

/** Variables, rows, the sum of the entries' sizes, and the cycle. */
function sizeOf({ run, cycle }: ModelHit): bigint[] {
  const { form } = run;
  const sum = [form.c, ...form.A, form.b].flat().reduce((total, entry) => total + absolute(entry), 0n);
  return [form.c.length, form.b.length, sum, cycle?.t ?? recordingOf(run).made?.cycles ?? 0].map(BigInt);
}

function lesser(first: ModelHit, second: ModelHit): ModelHit {
  const [a, b] = [sizeOf(first), sizeOf(second)];
  const k = a.findIndex((size, i) => size !== b[i]);
  return k !== -1 && b[k] < a[k] ? second : first;
}
