import type { Method } from "../../oracle/proof/certify.js";
import type { Derivation } from "../../oracle/proof/derivation.js";
import type { Answer } from "../../problem/answer.js";
import type { Rational } from "../../problem/rational.js";

export interface Solved {
  readonly answer: Answer;
  /** The one that ran last. */
  readonly method: Method;
  /** The variant whose unfinished run branch and bound took over from. */
  readonly begunBy?: Method;
  readonly work: { readonly cycles: number; readonly cuts: number; readonly nodes?: number };
  /** The M that the user gave, within which the answer holds. */
  readonly within?: bigint;
  readonly interrupted?: boolean;
  readonly warnings: readonly string[];
  /** Turns what the method recorded into a proof, if one was asked for. */
  readonly derive?: () => Derivation;
}

export type SolveProgress =
  | { readonly stage: "deriving" | "proving" }
  | { readonly stage: "cutting"; readonly cycles: number; readonly bound: Rational | null }
  | {
      readonly stage: "branching";
      readonly nodes: number;
      readonly bound: Rational | null;
      readonly best: Rational | null;
    };

export interface Phase<T> {
  /** Asks `expired` at every pivot. */
  work(expired: () => boolean): T;
  progress(): SolveProgress;
  /** How much of its limit on cycles or nodes it has used, from 0 to 1. */
  share?(): number;
}

export type CutShort = "interrupted" | "timed out";

/** Runs phases within one time limit, which they share. It may end a phase from outside, at any point. */
export type Clock = <T>(phase: Phase<T>) => T | CutShort;
