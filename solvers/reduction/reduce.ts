/** Makes a failing model smaller while the solver fails on it in the same way. */

import { violation } from "../../problem/evaluate.js";
import { isMixed, type Model } from "../../problem/model.js";
import { ZERO } from "../../problem/rational.js";
import { shrink } from "../../properties/generators/shrink.js";
import type { AskOptions, Solver } from "../adapters/solver.js";
import { TRIVIAL } from "../adapters/trivial.js";
import { type Failed, type Harness, type Knowledge, tryModel } from "../trials/trial.js";
import { excess } from "../trials/violation.js";
import { candidateLists, type Simplification } from "./candidates.js";

export interface Reduction {
  /** By `Date.now()`. */
  readonly deadline: number;
  readonly interrupted?: () => boolean;
  /** A further condition on a smaller model's fault. */
  readonly accepts?: (failed: Failed) => boolean;
  /** Called with each better result that is sure to fail. */
  readonly onBetter?: (failed: Failed) => void;
}

export interface Reduced {
  readonly failed: Failed;
  /** No single step leaves the fault in place. */
  readonly minimal: boolean;
  /** How many models the solver was given. */
  readonly trials: number;
}

/** Times what a solver allows itself. */
const PLAINLY = 10;
const LEAST_HASTE_MS = 40;
const PROOF_MS = 2000;
/** With more variables, a feasible point is the evidence if there is one: a proof at each step would take too long. */
const PROVED_VARIABLES = 20;
/** How much work may be at stake before its result is checked and handed on. */
const STINT_MS = 2000;

/**
 * The search is hasty: it takes a short silence for a hang, and keeps one process for many models. So each stint's result
 * is tried again with the full timeout, on a new process, and the search falls back if it does not hold.
 */
export async function reduceFault(harness: Harness, start: Failed, reduction: Reduction): Promise<Reduced> {
  const { deadline, interrupted = () => false, accepts = () => true, onBetter } = reduction;
  const { solver, timeoutMs } = harness;
  const cancelled = (): boolean => Date.now() > deadline || interrupted();
  const isHang = start.kind === "hang";
  const options = start.options ?? harness.options;
  let trials = 0;

  async function sameFault(model: Model, near: Failed, hasteMs?: number): Promise<Failed | null> {
    // Its file would be read as a pure program, with the fixed variables marked integer, which is another model.
    if (!isMixed(model) && model.variables.some(({ integer }) => !integer)) return null;
    trials++;
    if (hasteMs === undefined) solver.reset();
    const haste = hasteMs === undefined ? {} : { timeoutMs: hasteMs, hasty: true };
    const trial = await tryModel(harness, model, knowledge(model, near), { cancelled, options, ...haste });
    return trial?.verdict === "failure" && isSameFault(start, trial) && accepts(trial) ? trial : null;
  }

  /** The last step of the trail that holds, or one as good by bisection. */
  async function confirm(trail: readonly Simplification[]): Promise<number> {
    let [held, broken] = [-1, trail.length];
    for (let at = trail.length - 1; at > held; at = (held + broken) >> 1) {
      if (await sameFault(trail[at].model, trail[at].fault)) held = at;
      else broken = at;
    }
    return held;
  }

  // A solver may hang on everything, so it is not waited for in full.
  const usualMs = await answerTime(solver, isHang ? TRIVIAL : start.model, {
    timeoutMs: isHang ? timeoutMs / 4 : timeoutMs,
    options,
    cancelled,
  });
  let hasteMs = Math.min(timeoutMs, isHang ? LEAST_HASTE_MS + 3 * usualMs : 5 * (LEAST_HASTE_MS + usualMs));
  // A hang that uses no processor time is confirmed by two runs.
  const checkMs = isHang ? 2 * timeoutMs + 200 : 300 + 2 * usualMs;
  const searchEnd = deadline - Math.min(checkMs, 0.7 * (deadline - Date.now()));
  const candidates = candidateLists();
  let best: Simplification = { model: start.model, fault: start };
  while (Date.now() < searchEnd && !interrupted()) {
    const trail: Simplification[] = [];
    const stintEnd = Date.now() + Math.max(STINT_MS, 5 * checkMs);
    const { minimal } = await shrink(
      best,
      async (model) => {
        const fault = await sameFault(model, (trail.at(-1) ?? best).fault, hasteMs);
        if (fault !== null) trail.push({ model, fault });
        if (fault !== null && !isHang) onBetter?.(fault);
        return fault;
      },
      () => Date.now() > searchEnd || interrupted() || (trail.length > 0 && Date.now() > stintEnd),
      candidates,
    );
    // After an interruption nothing can be tried again. Any fault but a hang was at least seen in full.
    const held = interrupted() && !isHang ? trail.length - 1 : await confirm(trail);
    best = trail[held] ?? best;
    if (trail.length > 0) onBetter?.(best.fault);
    if (held === trail.length - 1) {
      if (minimal) return { failed: best.fault, minimal: !cancelled(), trials };
    } else if (hasteMs < timeoutMs) hasteMs = Math.min(timeoutMs, 4 * hasteMs);
    else break;
  }
  return { failed: best.fault, minimal: false, trials };
}

/** A plain fault must not be shrunk into one that the solver's tolerances cover, or nearly do. Nor the reverse. */
export function isSameFault(start: Failed, other: Failed): boolean {
  const [before, after] = [excess(start.violation), excess(other.violation)];
  return other.kind === start.kind && (before <= 1 ? after <= 1 : after >= Math.min(before, PLAINLY));
}

/** The point of a nearby model, if what is left of it is feasible for this one. */
export function knowledge(model: Model, near: Failed): Knowledge {
  const values = new Map(near.point?.map((value, j) => [near.model.variables[j].name, value]));
  const point = model.variables.map(({ name }) => values.get(name) ?? ZERO);
  const isFeasible = near.point !== null && violation(model, point) === null;
  const reliesOnPoint = near.truth === null && near.point !== null && model.variables.length > PROVED_VARIABLES;
  return { point: isFeasible ? point : null, proofMs: reliesOnPoint ? 0 : PROOF_MS };
}

/** 0 if there was no answer. */
async function answerTime(solver: Solver, model: Model, asking: AskOptions): Promise<number> {
  const once = async (): Promise<number> => {
    const started = performance.now();
    const reply = await solver.ask(model, { ...asking, hasty: true });
    return reply?.status === "hang" ? 0 : performance.now() - started;
  };
  const first = await once();
  // The first may have had to start a process.
  return first === 0 || first > STINT_MS ? first : Math.min(first, await once());
}
