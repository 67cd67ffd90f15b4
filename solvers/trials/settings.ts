import type { Decided } from "../../problem/answer.js";
import type { Reading } from "../../problem/formats/conventions.js";
import type { Model } from "../../problem/model.js";
import type { Source } from "../../properties/generators/source.js";
import type { Choices, Options } from "../adapters/options.js";
import { isProgram, type SolverSource, type SolverSpec } from "../adapters/solver.js";
import { tolerancesOf } from "../adapters/tolerances.js";
import type { Baseline } from "./baseline.js";

export const SOLVER_JOB = "check-solver";

export const TOLERANCE = "1e-6";
export const MEGABYTES = 2048;
export const TIMEOUT_SECONDS = 10;
export const DEFAULT_RUNS = 1000;
/** For each file. A case of the corpus gets none. */
export const DEFAULT_TWINS = 3;

/** In seconds. `time` is that of the whole campaign, within which a hang has to be found, confirmed and shrunk. */
export function defaultTimeout(source: SolverSource, areTiny: boolean, time = Number.POSITIVE_INFINITY): number {
  if (!areTiny) return TIMEOUT_SECONDS;
  // Nothing is known of how long a user's solver takes to start. glpsol takes no time limit of its own below a second.
  if (source.kind !== "built-in") return Math.min(TIMEOUT_SECONDS, Math.max(2, Math.floor(time / 10)));
  return isProgram(source.name) ? 3 : 1;
}

/** How a solver is run and judged, as plain JSON. */
export interface Conditions {
  readonly solver: SolverSpec;
  /** An exact number, as text. */
  readonly tolerance: string;
  /** On rows and bounds, the tolerance is a share of their size. */
  readonly relative?: true;
  readonly timeoutMs: number;
  /** Given with every problem. */
  readonly options?: Options;
  /** With `--vary-options`. */
  readonly choices?: Choices;
}

export function isRelativeByDefault(source: SolverSource): boolean {
  return source.kind === "built-in" && tolerancesOf(source.name).isRelative === true;
}

/** A solver or a separator, and its problems, as plain JSON. */
export interface Tested extends Conditions {
  readonly version: string | null;
  /** A digest of a module's text, which keeps the shards of different versions of it apart. */
  readonly code: string | null;
  /** With N listed models, problems 0 to N − 1 are the models as they stand, and each later N a round of their twins. */
  readonly source: Source;
  readonly assumeInteger: boolean;
  readonly readAs?: Reading;
}

/** All that decides what `check solver` finds. */
export interface SolverSettings extends Tested {
  /** A digest of the baseline. */
  readonly baseline: string | null;
  /** For a new baseline: every failure counts as known, and the problems that pass are noted. */
  readonly remember: boolean;
}

/** A model from a file or from the corpus. Without an answer, the arbiter looks for one. */
export interface Listed {
  readonly model: Model;
  readonly answer?: Decided;
}

export interface SolverPayload {
  /** In the order of the source's files. */
  readonly listed: readonly Listed[];
  readonly baseline: Baseline | null;
}

/** The outcomes of a trial that are no failure. */
export const VERDICTS = ["right", "tolerated", "no-answer", "unjudged", "skipped"] as const;
