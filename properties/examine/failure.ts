import type { Scene } from "../../problem/scene.js";
import type { Breach } from "../invariants/watcher.js";

/** A broken rule and where it broke, as plain JSON. */
export interface Failure {
  /** An invariant's id, or one of the kinds in `OTHER_FAILURES`. */
  readonly kind: string;
  readonly message: string;
  /** The other invariants that broke at the same point. */
  readonly also: readonly string[];
  /** Null if it is no single run's. */
  readonly variant: string | null;
  readonly scene: Scene | null;
}

export const OTHER_FAILURES = {
  malformed: "a cycle has the shape of one",
  throws: "the code under test does not throw",
  hang: "the code under test returns from every step",
  crash: "the code under test does not take its thread down",
  "variants-disagree": "all variants end at the same point",
  "wrong-answer": "the answer is the exact arbiter's",
  "twin-disagrees": "an equivalent model gets the equivalent answer",
} as const;

export function plainFailure(
  kind: keyof typeof OTHER_FAILURES | Breach["kind"],
  message: string,
  variant: string | null = null,
): Failure {
  return { kind, message, also: [], variant, scene: null };
}

export function failureOf([first, ...others]: readonly Breach[], variant: string, scene: Scene): Failure {
  return { kind: first.kind, message: first.message, also: others.map(({ kind }) => kind), variant, scene };
}
