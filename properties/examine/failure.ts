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
  malformed:
    "each cycle is well formed: row and column numbers in range, rows of the right length, a start cycle only where one is due",
  throws: "the code under test throws no exception",
  hang: "the code under test finishes each step within the time allowed",
  crash: "the code under test does not end or crash the thread that runs it",
  "variants-disagree": "all variants end at the same point",
  "wrong-answer": "the status and objective agree with an independent exact solution",
  "twin-disagrees": "a transformed copy of the model gets the answer that follows from the original's",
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
