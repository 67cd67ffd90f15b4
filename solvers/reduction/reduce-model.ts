/** A user's model, from its first trial to the report of the smallest one that fails in the same way. */
import type { Model } from "../../problem/model.js";
import type { Rational } from "../../problem/rational.js";
import { singleOptions } from "../adapters/options.js";
import type { Solver } from "../adapters/solver.js";
import { LISTED_PROOF_MS } from "../trials/problems.js";
import { type FailureReport, reportFailure, withoutNeedlessJson } from "../trials/report.js";
import { type Blameless, type Harness, truthOf, tryModel } from "../trials/trial.js";
import { reduceWithOptions } from "./options.js";
import type { Reduced, Reduction } from "./reduce.js";

/** With a point in hand, the arbiter only gets long enough for a model that is small after all. */
const BRIEF_PROOF_MS = 1000;

/**
 * GLPK refuses an MPS file that says it is a maximisation, and cbc minimises it. So a model that is to be saved as MPS
 * is given to them as a minimisation from the start.
 */
export function forMps(solver: Solver): Solver {
  const { builtIn, capabilities } = solver;
  if (builtIn !== "glpsol" && builtIn !== "glpk.js" && builtIn !== "cbc") return solver;
  return { ...solver, capabilities: { ...capabilities, lacks: [...capabilities.lacks, "maximize"] } };
}

/** `onBetter` gets the model itself first. Null if it was cancelled before the first verdict. */
export async function reduceModel(
  harness: Harness,
  model: Model,
  point: readonly Rational[] | null,
  reduction: Required<Omit<Reduction, "accepts">>,
): Promise<(Reduced & { readonly report: FailureReport }) | Blameless | null> {
  const cancelled = (): boolean => reduction.interrupted() || Date.now() > reduction.deadline;
  const proofMs = point === null ? LISTED_PROOF_MS : BRIEF_PROOF_MS;
  let start = await tryModel(harness, model, { point, proofMs }, { cancelled });
  // The fault may need one of the choices. The model is solved once for them all.
  const choices = start === null || start.verdict === "failure" ? [] : singleOptions(harness.choices);
  const answer = choices.length > 0 ? truthOf(model, proofMs, cancelled) : null;
  for (const choice of choices) {
    const options = { ...harness.options, ...choice };
    const trial = await tryModel(
      harness,
      model,
      { answer, point, proofMs: answer ? proofMs : 0 },
      { cancelled, options },
    );
    if (trial !== null && trial.verdict !== "failure") continue;
    start = trial;
    break;
  }
  if (start?.verdict !== "failure") return start;
  reduction.onBetter(start);
  const reduced = await reduceWithOptions(harness, start, reduction);
  const report = { ...reportFailure(reduced.failed, cancelled() ? 0 : BRIEF_PROOF_MS), cures: reduced.cures };
  return { ...reduced, report: await withoutNeedlessJson(harness, report, cancelled) };
}
