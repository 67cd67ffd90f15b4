/** Answers with their proofs. */

import type { Answer } from "../../problem/answer.js";
import { type DriveOptions, drive } from "../../problem/drive.js";
import { isMixed, type Model } from "../../problem/model.js";
import { type AnyVariant, type Engine, VARIANTS } from "../../problem/run.js";
import { fitsTableau } from "../../problem/standard-form.js";
import { blocksOf } from "../arbiter/blocks.js";
import { branchAndBound, type SearchOptions, type SearchResult } from "../arbiter/branch-and-bound.js";
import type { Derivation } from "./derivation.js";
import { RunRecorder } from "./from-run.js";
import { deriveFromTrees } from "./from-tree.js";
import { type Provable, viprLines } from "./vipr.js";

export type Method = AnyVariant | "branch-and-bound";

export interface CertifyOptions {
  /** The method to try first. */
  readonly method: Method;
  readonly engine: Engine;
  /** For each run. */
  readonly maxCycles?: number;
  readonly maxNodes?: number;
  readonly expired?: () => boolean;
  /** Null keeps to the purely rational search, whose certificates are the same in every release. */
  readonly guidance?: null;
  /** What the first method gave, if it has run already. */
  readonly made?: Attempt;
}

export interface Certified {
  readonly answer: Answer;
  /** VIPR, in lines without line ends. It can be read more than once. */
  readonly certificate: Iterable<string> | null;
  /** The one that gave the certificate, or else the answer. */
  readonly method: Method;
  /** Set exactly when there is no certificate. */
  readonly whyNone?: string;
}

export interface Attempt {
  readonly answer: Answer;
  readonly derivation: Derivation;
}

export const WHY_NOT_UNBOUNDED = "VIPR cannot state unboundedness, which the point and the ray prove";

/** Nodes times variables in a tree that is kept for a proof: some hundreds of MB. */
const MAX_TREE_CELLS = 30_000_000;

/**
 * Tries the given method, then branch and bound, then the textbook's variants if it is pure, until one has a proof. The answer is that of
 * the first that decides. Unbounded has no certificate, since its point and ray are its proof.
 */
export function certify(
  model: Model,
  { method: first, engine, maxCycles, maxNodes, expired, guidance, made }: CertifyOptions,
): Certified {
  let known: Certified | null = null;
  const reasons = new Map<string, Method[]>();
  const attemptBy = (method: Method): Attempt =>
    method === "branch-and-bound"
      ? attemptSearch(model, { maxNodes, expired, guidance })
      : attemptRun(model, engine, method, { maxCycles, expired });
  const variants = fitsTableau(model) && !isMixed(model) ? VARIANTS : [];
  for (const method of new Set<Method>([first, "branch-and-bound", ...variants])) {
    const attempt = method === first && made !== undefined ? made : attemptBy(method);
    const decided: Answer | null = known === null || known.answer.status === "undecided" ? null : known.answer;
    const result = certifiedBy(model, method, { ...attempt, answer: decided ?? attempt.answer });
    if (result.whyNone === undefined || result.answer.status === "unbounded") return result;
    if (known === null || (decided === null && result.answer.status !== "undecided")) known = result;
    reasons.set(result.whyNone, [...(reasons.get(result.whyNone) ?? []), method]);
    if (expired?.()) break;
  }
  const whyNone = Array.from(reasons, ([reason, methods]) => `${methods.join(", ")}: ${reason}`).join("; ");
  return { ...(known as Certified), whyNone };
}

/** One variant's run alone. */
export function certifyRun(model: Model, engine: Engine, variant: AnyVariant, options: DriveOptions = {}): Certified {
  return certifiedBy(model, variant, attemptRun(model, engine, variant, options));
}

function certifiedBy(model: Model, method: Method, { answer, derivation }: Attempt): Certified {
  const without = (whyNone: string): Certified => ({ answer, certificate: null, method, whyNone });
  if (answer.status === "unbounded") return without(WHY_NOT_UNBOUNDED);
  if ("whyNone" in derivation) return without(derivation.whyNone);
  return { answer, certificate: viprLines(model, answer as Provable, derivation, method), method };
}

function attemptRun(model: Model, engine: Engine, variant: AnyVariant, options: DriveOptions): Attempt {
  const recorder = new RunRecorder();
  const { answer, stop } = drive(model, engine, variant, {
    ...options,
    observers: [...(options.observers ?? []), recorder],
  });
  return { answer, derivation: stop === null ? stopped(answer) : recorder.conclude(stop) };
}

function attemptSearch(model: Model, options: SearchOptions): Attempt {
  const maxNodes = Math.min(options.maxNodes ?? Number.POSITIVE_INFINITY, proofNodes(model));
  const result = branchAndBound(model, { ...options, maxNodes, prove: true });
  return { answer: result.answer, derivation: deriveFromSearch(model, result) };
}

/** The nodes for which a tree may be kept. */
export function proofNodes(model: Model): number {
  return Math.floor(MAX_TREE_CELLS / ((blocksOf(model).at(-1)?.variables.length ?? 0) + 30));
}

export function deriveFromSearch(model: Model, { answer, proof }: SearchResult): Derivation {
  if (proof !== undefined) return deriveFromTrees(model, proof);
  const isProvable = answer.status === "optimal" || answer.status === "infeasible";
  return isProvable ? { whyNone: "the tree is too large to keep in memory" } : stopped(answer);
}

function stopped(answer: Answer): Derivation {
  return {
    whyNone:
      answer.status === "undecided" ? `it reached the limit on ${answer.limit}` : `it found the model ${answer.status}`,
  };
}
